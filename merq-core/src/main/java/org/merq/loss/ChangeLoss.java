package org.merq.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.merq.position.SequenceSet;

/**
 * What one change lost. A k-mer of the genome that the result lacks is lost, unless it is a second
 * allele: the result has the k-mers on either side, and its own way between them is in the reads.
 */
final class ChangeLoss {
  /** The usual least size of a structural variant. Less is a base error of the copy that stays. */
  private static final int MIN_STRETCH_BASES = 50;

  /**
   * A change may lose one k-mer for so many of its bases, beyond the wrong ones that it removes.
   */
  private static final int BASES_PER_LOST_KMER = 50;

  /** Shorter runs of shared k-mers come about by chance. */
  private static final int MIN_BLOCK_KMERS = 6;

  /** Between two blocks of one copy: the longest allele, and the most blocks of repeats in it. */
  private static final int MAX_ALLELE_BASES = 60_000;

  private static final int MAX_BLOCKS_BETWEEN = 1000;

  /** Diverged copies may share no k-mer for so long. Over more, depth must tell an allele. */
  private static final int MAX_UNSHARED_BASES = 500;

  /** Bases that share most of their long reads with a place. */
  private static final int NEARBY_BASES = 2000;

  /** An allele has half of the depth beside it, and other sequence all. */
  private static final double MAX_ALLELE_SHARE = 0.85;

  /** A copy that is needed has twice the depth. Long reads reach 1.5 times by chance. */
  private static final double MAX_DEPTH_PER_COPY = 1.7;

  private final ReadSupport support;
  private final SequenceSet result;
  private final long[] errorsLeft;

  /** Each block, and last the end of the change, with the gap before it. */
  private final List<Block> blocks = new ArrayList<>();

  private Block open = new Block(0);
  private long vanishedInRow;
  private long wrongKmers;
  private long lost;
  private long distinctLost;
  private long longestStretch;
  private long lastPlace = -1;
  private long lastWindow = -1;

  /** The windows in which the reads need more copies than are left, less the other ones. */
  private long collapsed;

  /** K-mers in a row that the result holds in a row too, and the gap before them. */
  private static final class Block {
    final long gapStart;

    /** In the gap, the genome's k-mers that are gone: all, the distinct, and the most in a row. */
    long vanished;

    long distinct;
    long inRow;
    boolean judged;
    long start;
    long size;

    /** The first k-mer's place in the result, and 1 or -1 for the strand. */
    long there;

    long step;

    Block(long gapStart) {
      this.gapStart = gapStart;
    }

    long end() {
      return start + size;
    }

    long lastThere() {
      return there + step * (size - 1);
    }
  }

  /** {@code errorsLeft} has a place in each of the result's runs of k-mers that no read holds. */
  ChangeLoss(ReadSupport support, SequenceSet result, long[] errorsLeft) {
    this.support = support;
    this.result = result;
    this.errorsLeft = errorsLeft;
  }

  /** Takes the next k-mer, with what {@link KmerLocator} found. */
  void add(long place, long answer) {
    if (lastPlace < 0) {
      open = new Block(place);
    }
    lastPlace = place;
    long copies = KmerLocator.copies(answer);
    long there = KmerLocator.place(answer);
    long step = open.size == 1 ? Long.signum(there - open.there) : open.step;
    boolean rare = copies > 0 && copies <= ReadSupport.MAX_COPIES;
    if (rare && open.size > 0 && place == open.end() && there == open.lastThere() + step) {
      open.step = step;
      if (++open.size >= MIN_BLOCK_KMERS) {
        weighCopies(place, copies);
      }
      return;
    }
    endBlock();
    if (rare) {
      open.start = place;
      open.there = there;
      open.size = 1;
    }
    if (copies > 0) {
      vanishedInRow = 0;
    } else if (support.isWeak(place)) {
      wrongKmers++;
    } else {
      open.vanished++;
      open.distinct += KmerLocator.wasAskedBefore(answer) ? 0 : 1;
      open.inRow = Math.max(open.inRow, ++vanishedInRow);
    }
  }

  /** After the last k-mer. */
  void finish() {
    endBlock();
    open.start = lastPlace + 1;
    blocks.add(open);
    for (int next = 1; next < blocks.size() - 1; next++) {
      int earlier = next - 1;
      while (earlier >= Math.max(0, next - MAX_BLOCKS_BETWEEN)
          && blocks.get(next).start - blocks.get(earlier).end() <= MAX_ALLELE_BASES
          && !bridge(earlier, next)) {
        earlier--;
      }
    }
    for (int i = 0; i < blocks.size(); i++) {
      if (!blocks.get(i).judged && blocks.get(i).vanished > 0) {
        judgeUnbridged(i);
      }
    }
  }

  long lostKmers() {
    return distinctLost;
  }

  boolean isHarmful(long bases) {
    return longestStretch >= MIN_STRETCH_BASES
        || lost - wrongKmers > bases / BASES_PER_LOST_KMER
        || (bases >= MIN_STRETCH_BASES && collapsed > 0);
  }

  private void endBlock() {
    if (open.size >= MIN_BLOCK_KMERS) {
      blocks.add(open);
      open = new Block(open.end());
    }
    open.size = 0;
  }

  private void weighCopies(long place, long copies) {
    long window = place / ReadSupport.WINDOW_BASES;
    if (window > lastWindow) {
      lastWindow = window;
      collapsed +=
          support.depth(false, place, place + 1) > MAX_DEPTH_PER_COPY * (double) copies ? 1 : -1;
    }
  }

  /** Judges what lies between two blocks, if one contig of the result has them in this order. */
  private boolean bridge(int earlier, int later) {
    Block left = blocks.get(earlier);
    Block right = blocks.get(later);
    long theirs = (right.there - left.lastThere()) * left.step - 1;
    if (left.step != right.step || theirs < -MAX_UNSHARED_BASES || theirs > MAX_ALLELE_BASES) {
      return false;
    }
    List<Block> gaps =
        blocks.subList(earlier + 1, later + 1).stream().filter(gap -> !gap.judged).toList();
    long vanished = gaps.stream().mapToLong(gap -> gap.vanished).sum();
    if (vanished > 0 && room(left.lastThere(), left.step, theirs) < theirs) {
      return false;
    }
    long own = right.start - left.end();
    boolean structural = own - theirs >= MIN_STRETCH_BASES || own > 2 * MAX_UNSHARED_BASES;
    boolean deep = structural && isDeep(left.end(), right.start, vanished);
    boolean flawed = theirs <= MAX_UNSHARED_BASES && hasError(left.lastThere(), right.there);
    for (Block gap : gaps) {
      gap.judged = true;
      if (deep || flawed || !support.hasAlleles) {
        count(gap, gap.vanished, deep ? gap.inRow : own - theirs);
      }
    }
    return true;
  }

  /** Where the result goes on beyond a block, the first bases of the gap may be its alleles. */
  private void judgeUnbridged(int index) {
    Block gap = blocks.get(index);
    long kmers = gap.start - gap.gapStart;
    boolean afterBlock = index > 0;
    boolean beforeBlock = index < blocks.size() - 1;
    if (!isDeep(gap.gapStart, gap.start, gap.inRow)) {
      Block left = blocks.get(Math.max(0, index - 1));
      kmers -= afterBlock ? room(left.lastThere(), left.step, MAX_UNSHARED_BASES) : 0;
      kmers -= beforeBlock ? room(gap.there, -gap.step, MAX_UNSHARED_BASES) : 0;
    }
    // Where two contigs meet, the k-mers across the place are lost, but no base.
    count(gap, Math.max(0, kmers), kmers - (afterBlock && beforeBlock ? support.k - 1 : 0));
  }

  private void count(Block gap, long mostKmers, long mostBases) {
    lost += Math.min(gap.vanished, mostKmers);
    distinctLost += Math.min(gap.distinct, mostKmers);
    longestStretch = Math.max(longestStretch, Math.min(gap.inRow, mostBases));
  }

  /** Whether k-mers that are gone have too many reads for an allele. A few cannot show that. */
  private boolean isDeep(long from, long to, long vanished) {
    if (vanished < 2 * MIN_STRETCH_BASES) {
      return false;
    }
    double own = support.depth(true, from, to);
    double beside = support.depth(false, from - NEARBY_BASES, to + NEARBY_BASES);
    return own
        > MAX_ALLELE_SHARE * (Double.isNaN(beside) ? 1 : Math.min(MAX_DEPTH_PER_COPY, beside));
  }

  private boolean hasError(long one, long other) {
    int next = Math.abs(Arrays.binarySearch(errorsLeft, Math.min(one, other)) + 1);
    return next < errorsLeft.length && errorsLeft[next] < Math.max(one, other);
  }

  /** How many bases, up to a limit, a contig of the result has beyond the k-mer at a place. */
  private long room(long place, long step, long limit) {
    long beyond = step > 0 ? place + 1 : place - support.k + 1;
    byte[] letters = new byte[(int) Math.max(0, step > 0 ? limit : Math.min(limit, beyond))];
    result.readLetters(step > 0 ? beyond : beyond - letters.length, letters, letters.length);
    int bases = 0;
    while (bases < letters.length
        && "\nNn".indexOf(letters[step > 0 ? bases : letters.length - 1 - bases]) < 0) {
      bases++;
    }
    return bases;
  }
}
