package org.merq.purge;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.LongUnaryOperator;
import org.merq.kmer.Kmers;
import org.merq.kmer.RollingKmer;
import org.merq.run.Job;
import org.merq.run.Scratch;
import org.merq.sort.LongSpill;

/** A sample of the k-mers that an assembly holds a few times: the same ones in every copy. */
final class Anchors implements AutoCloseable {
  /** Deeper k-mers are no anchors. Half of a true duplication's are left, to outvote the rest. */
  static final double MAX_DEPTH = 2;

  private static final int SAMPLING_BITS = 4;

  /**
   * An anchor is its place, then six bits of depth, and one each for more than two copies, for a
   * haplotype that lacks it, and for its strand.
   */
  private static final int FLAG_BITS = 9;

  private static final int DEPTH_SHIFT = 3;
  private static final long FLAGS = (1 << FLAG_BITS) - 1;
  private static final double DEPTH_STEP = MAX_DEPTH / (1 << (FLAG_BITS - DEPTH_SHIFT));

  private final LongSpill found;

  /** Receives pairs of places that hold one k-mer, in rising order. */
  interface Pairs {
    void accept(long place, long partnerPlace, boolean reverse, Vote vote, double depth);
  }

  Anchors(Scratch scratch) {
    found = new LongSpill(scratch);
  }

  /** Takes the anchors of a stretch, whose sequence starts at this place. */
  void addAll(Batch batch, long origin) {
    for (int i = 0; i < batch.found.size(); i += 2) {
      found.add(batch.found.getLong(i)).add(batch.found.getLong(i + 1) + (origin << FLAG_BITS));
    }
  }

  /** Counts the anchors before a place and since the one that it was last asked about. */
  LongUnaryOperator counter() {
    LongSpill.Reader in = found.reader();
    long[] next = {nextPlace(in)};
    return place -> {
      long anchors = 0;
      for (; next[0] < place; next[0] = nextPlace(in)) {
        anchors++;
      }
      return anchors;
    };
  }

  /** Passes on each pair twice, once from either side. Every place is below {@code end}. */
  void forEachPair(long end, Pairs pairs, Job job) {
    long count = found.size() / 2;
    try (GroupSorter byPlace = new GroupSorter(GroupSorter.bitsOf(end), count, job)) {
      try (GroupSorter byKmer = new GroupSorter(GroupSorter.MAX_KEY_BITS, count, job)) {
        for (LongSpill.Reader in = found.reader(); in.hasNext(); ) {
          byKmer.add(in.next(), in.next());
        }
        byKmer.forEach((hash, anchors, size) -> pair(anchors, size, byPlace));
      }
      byPlace.forEach(
          (place, partners, size) -> {
            for (int i = 0; i < size; i++) {
              long partner = partners[i];
              double depth = (double) ((partner & FLAGS) >>> DEPTH_SHIFT) * DEPTH_STEP;
              Vote vote = Vote.of(depth, (partner & 4) != 0, (partner & 2) != 0);
              pairs.accept(place, partner >>> FLAG_BITS, (partner & 1) == 1, vote, depth);
            }
          });
    }
  }

  @Override
  public void close() {
    found.close();
  }

  private static long nextPlace(LongSpill.Reader in) {
    if (!in.hasNext()) {
      return Long.MAX_VALUE;
    }
    in.next();
    return in.next() >>> FLAG_BITS;
  }

  private static void pair(long[] anchors, int size, GroupSorter byPlace) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if (i != j) {
          // GC may make one copy seem deeper than the other, and that is the cautious reading.
          long deeper = Math.max(anchors[i] & FLAGS, anchors[j] & FLAGS) & ~1L;
          long reverse = (anchors[i] ^ anchors[j]) & 1;
          byPlace.add(anchors[i] >>> FLAG_BITS, (anchors[j] & ~FLAGS) | deeper | reverse);
        }
      }
    }
  }

  /** The anchors of one stretch. */
  static final class Batch {
    private final int k;
    private final byte[] letters;
    private final RollingKmer kmer;
    private final LongArrayList found = new LongArrayList();

    /** The index of the first letter that {@link #kmer} has not seen. */
    private int unseen;

    Batch(int k, byte[] letters) {
      this.k = k;
      this.letters = letters;
      kmer = new RollingKmer(k);
    }

    /** Moves on to the k-mer at a later index, and tells whether it is in the sample. */
    boolean isSampled(int index) {
      for (unseen = Math.max(unseen, index); unseen < index + k; unseen++) {
        kmer.push(Kmers.code(letters[unseen]));
      }
      return hash() >>> (Long.SIZE - SAMPLING_BITS) == 0;
    }

    /** Keeps the k-mer that {@link #isSampled} was last asked about. */
    void add(int index, long coordinate, long copies, double depth, boolean lackingElsewhere) {
      long steps = Math.min(FLAGS >>> DEPTH_SHIFT, Math.round(depth / DEPTH_STEP));
      long flags = (steps << DEPTH_SHIFT) | (copies > 2 ? 4 : 0) | (lackingElsewhere ? 2 : 0);
      for (int i = 0; i <= k / 2; i++) {
        int order = Kmers.code(letters[index + i]) + Kmers.code(letters[index + k - 1 - i]) - 3;
        // A palindrome has no strand, and is left out.
        if (order != 0) {
          found.add((hash() << SAMPLING_BITS) >>> (Long.SIZE - GroupSorter.MAX_KEY_BITS));
          found.add((coordinate << FLAG_BITS) | flags | (order > 0 ? 1 : 0));
          return;
        }
      }
    }

    private long hash() {
      return mix(kmer.head() ^ (k > 32 ? mix(kmer.tail()) : 0));
    }

    /** A k-mer fills its word from the top, and multiplying spreads bits only upward. */
    private static long mix(long word) {
      long mixed = (word ^ (word >>> 31)) * 0x9e3779b97f4a7c15L;
      return (mixed ^ (mixed >>> 29)) * 0xbf58476d1ce4e5b9L;
    }
  }
}
