package org.merq.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;
import org.merq.db.PointLookup;
import org.merq.kmer.Kmers;

/** A database as a de Bruijn graph. Each step costs a few look-ups, so walks must be few. */
public final class KmerGraph {
  /** A step follows a k-mer on one strand. */
  record Node(long head, long tail, long count) {}

  /** Half of the longest transposons: from anywhere in one, an end lies within so many steps. */
  private static final int MAX_STEPS_TO_FLANK = 10_000;

  /** A branch with less of an element's depth may be a read error. */
  private static final double MIN_BRANCH_SHARE = 0.05;

  /** Of an element's depth: the least that its flanks make together, and the most that one has. */
  private static final double FLANK_SHARE = 1 / 3.0;

  private final KmerDatabase reads;
  private final PointLookup lookup;
  private final int k;

  /** The k-mers that a search for flanks has met, and what it found; by their canonical heads. */
  private final Map<Long, Boolean> judged = new HashMap<>();

  public KmerGraph(KmerDatabase reads) {
    this.reads = reads;
    this.lookup = reads.pointLookup();
    this.k = reads.spec().k();
  }

  /** At most so many k-mers with a count in a range, each from another partition. */
  List<Node> sample(long minCount, long maxCount, int most) {
    List<Node> found = new ArrayList<>();
    KmerCursor cursor = reads.cursor();
    for (int i = 1; i <= Kmers.PARTITIONS && found.size() < most; i++) {
      cursor.open(Kmers.scatteredPartition(i));
      find(cursor, minCount, maxCount).ifPresent(found::add);
    }
    return found;
  }

  private static Optional<Node> find(KmerCursor cursor, long minCount, long maxCount) {
    for (int size = cursor.nextBlock(); size > 0; size = cursor.nextBlock()) {
      // The first of a block tend to end in poly-A.
      for (int at = size - 1; at >= 0; at--) {
        long count = cursor.counts()[at];
        if (count >= minCount && count <= maxCount) {
          return Optional.of(new Node(cursor.heads()[at], cursor.tails()[at], count));
        }
      }
    }
    return Optional.empty();
  }

  /** Follows the most frequent successor, until there is none or the path meets itself. */
  Stream<Node> walk(Node start) {
    Set<Node> seen = new HashSet<>();
    return Stream.iterate(start, node -> node.count > 0 && seen.add(node), this::next);
  }

  /** The most frequent successor, or one that has most of this k-mer's reads. */
  Node next(Node node) {
    Node best = successor(node, 0);
    for (int base = 1; base < 4 && 2 * best.count <= node.count; base++) {
      Node other = successor(node, base);
      best = other.count > best.count ? other : best;
    }
    return best;
  }

  /**
   * Whether a deep sequence is a repeat of the nuclear genome: its reads fan out into the flanks of
   * dispersed copies, or it closes into a satellite's short unit. An organelle does neither.
   *
   * @param letters at least k, from within the sequence
   * @param coverage of one haplotype
   */
  public boolean isNuclearRepeat(byte[] letters, double coverage) {
    Node node = new Node(0, 0, 0);
    for (int i = 0; i < k; i++) {
      node = successor(node, Kmers.code(letters[i]) & 3);
    }
    return isNuclearRepeat(node, coverage);
  }

  boolean isNuclearRepeat(Node start, double coverage) {
    if (!judged.containsKey(canonical(start).head)) {
      List<Node> met = new ArrayList<>(List.of(start));
      boolean repeat =
          searchFlanks(start, coverage, met) || searchFlanks(reversed(start), coverage, met);
      met.forEach(node -> judged.put(canonical(node).head, repeat));
    }
    return judged.getOrDefault(canonical(start).head, false);
  }

  private boolean searchFlanks(Node start, double coverage, List<Node> met) {
    double depth = (double) start.count;
    Node before = start;
    int steps = 0;
    for (Node node : (Iterable<Node>) walk(start).limit(MAX_STEPS_TO_FLANK)::iterator) {
      if ((double) (before.count - node.count) > FLANK_SHARE * depth / 2
          && fansOut(before, depth, coverage)) {
        return true;
      }
      Boolean known = judged.get(canonical(node).head);
      if (known != null || (double) node.count < FLANK_SHARE * depth) {
        return Boolean.TRUE.equals(known);
      }
      met.add(node);
      before = node;
      steps++;
    }
    // Poly-G closes on itself at once.
    return steps > 1 && steps < ForeignSearch.MIN_PEAK_KMERS && next(before).equals(start);
  }

  /**
   * The branch of a variant or a slip rejoins within a few k, and that of an adapter is one read.
   */
  private boolean fansOut(Node node, double depth, double coverage) {
    LongSummaryStatistics flanks =
        IntStream.range(0, 4)
            .mapToObj(base -> successor(node, base))
            .filter(branch -> (double) branch.count >= MIN_BRANCH_SHARE * depth)
            .filter(
                branch ->
                    walk(branch)
                        .limit(3L * k)
                        .takeWhile(step -> (double) step.count >= Math.max(3, coverage / 3))
                        .skip(3L * k - 1)
                        .anyMatch(end -> (double) end.count < FLANK_SHARE * depth))
            .mapToLong(Node::count)
            .summaryStatistics();
    return flanks.getCount() > 1 && (double) flanks.getSum() >= FLANK_SHARE * depth;
  }

  private Node successor(Node node, long base) {
    long head = Kmers.shiftIn(node.head, node.tail, 2) | (k <= 32 ? base << (64 - 2 * k) : 0);
    long tail = node.tail << 2 | (k > 32 ? base << (128 - 2 * k) : 0);
    Node stored = canonical(new Node(head, tail, 0));
    return new Node(head, tail, lookup.count(stored.head, stored.tail));
  }

  private Node reversed(Node node) {
    return new Node(
        Kmers.reverseComplementHead(node.head, node.tail, k),
        Kmers.reverseComplementTail(node.head, k),
        node.count);
  }

  private Node canonical(Node node) {
    Node other = reversed(node);
    return Kmers.compare(node.head, node.tail, other.head, other.tail) <= 0 ? node : other;
  }
}
