package org.merq.purge;

import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.merq.run.Scratch;
import org.merq.sort.LongSpill;

/**
 * What each window of an assembly holds that nothing else does, from a sample of its k-mers, in a
 * temporary file. Depths are multiples of the read count expected of one homozygous copy.
 */
final class LossWindows implements AutoCloseable {
  static final int WIDTH = 256;

  /** One k-mer in this many is sampled. Neighbours share their reads, and would add little. */
  static final int STRIDE = 16;

  /** Under this, a k-mer has only the reads that share an error. */
  private static final double MAX_ERROR_DEPTH = 0.1;

  /** Half way between a heterozygous and a homozygous k-mer. */
  private static final double FULL_DEPTH = 0.75;

  /** Half way between one homozygous copy and two. */
  private static final double MAX_SPARE_DEPTH = 1.5;

  /**
   * With fewer of its unique k-mers at full depth, sequence is in one haplotype alone. A diploid
   * has over a third there even if 3% of its bases are heterozygous.
   */
  private static final double MIN_FULL_SHARE = 0.25;

  /** One k-mer whose copies are all needed outweighs so many with a spare one. */
  private static final long SPARE_PER_NEEDED = 7;

  private static final int MIN_WINDOWS = 8;

  /** Bases that share most of their long reads with a place. */
  static final int NEARBY_BASES = 2000;

  // A window is a word, with a count of samples in each of these bytes.
  private static final int ERRORS = 0;
  private static final int UNIQUE = 8;
  private static final int FULL = 16;

  private static final int SPARE = 32;
  private static final int NEEDED = 40;

  // These bytes hold a mean depth, in which the unit stands for 1.
  private static final int UNIQUE_DEPTH = 48;
  private static final int SPARE_DEPTH = 56;
  private static final int DEPTH_UNIT = 100;

  private final LongSpill words;
  private double uniqueDepths;
  private double spareDepths;
  private long word;
  private long written;

  LossWindows(Scratch scratch) {
    words = new LongSpill(scratch);
  }

  /** Takes a sampled k-mer. Places only rise. */
  void add(long place, long copies, double depth) {
    advanceTo(place);
    if (depth < MAX_ERROR_DEPTH) {
      word += 1L << ERRORS;
    } else if (copies == 1) {
      uniqueDepths += Math.min(2, depth);
      word += (1L << UNIQUE) + (depth > FULL_DEPTH ? 1L << FULL : 0);
    } else if (copies <= DuplicateFinder.MAX_COPIES) {
      if (depth < MAX_SPARE_DEPTH) {
        word += 1L << SPARE;
        spareDepths += depth;
      } else if (depth > (double) copies - 1 + FULL_DEPTH) {
        word += 1L << NEEDED;
      }
    }
  }

  /** About how many k-mers here are not in the reads. */
  long errorKmers(long start, long end) {
    return STRIDE * sum(start, end, window -> count(window, ERRORS));
  }

  /** About how many k-mers here are in the reads, and nowhere else in the assembly. */
  long uniqueKmers(long start, long end) {
    return STRIDE * sum(start, end, window -> count(window, UNIQUE));
  }

  /**
   * Whether the unique k-mers are too deep to be a second allele. They are weighed against the
   * shared k-mers of a match beside them, since long reads are deep or thin for kilobases on end.
   */
  boolean isHomozygous(long start, long end, long matchStart, long matchEnd) {
    long from = Math.max(matchStart, start - NEARBY_BASES);
    long to = Math.min(matchEnd, end + NEARBY_BASES);
    long shared = sum(from, to, window -> count(window, SPARE));
    long depths = sum(from, to, window -> (long) count(window, SPARE) * count(window, SPARE_DEPTH));
    double beside = shared == 0 ? 1 : (double) depths / DEPTH_UNIT / (double) shared;
    return uniqueDepth(start, end) > FULL_DEPTH * beside;
  }

  /** All k-mers that no other sequence can stand in for. */
  long lostUnmatched(long start, long end) {
    return STRIDE * sum(start, end, window -> (long) count(window, UNIQUE) + count(window, NEEDED));
  }

  /**
   * Whether the reads need every copy of many k-mers here. The rest of a true duplication may look
   * spare, where its copies share variants that the other haplotype's lack.
   */
  boolean needsItsCopies(long start, long end) {
    return sum(
            start, end, window -> SPARE_PER_NEEDED * count(window, NEEDED) - count(window, SPARE))
        > 0;
  }

  /** The mean depth of the unique k-mers in these ranges, each a start and an end; or zero. */
  double uniqueDepth(long... ranges) {
    long kmers = sum(ranges, window -> count(window, UNIQUE));
    long depths = sum(ranges, window -> (long) count(window, UNIQUE) * count(window, UNIQUE_DEPTH));
    return (double) depths / DEPTH_UNIT / (double) Math.max(1, kmers);
  }

  /** Whether the unique sequence in these ranges, each a start and an end, is at half depth. */
  boolean isOneCopy(long... ranges) {
    long[] totals = new long[3];
    long windows =
        sum(
            ranges,
            window -> {
              if (count(window, SPARE) == 0 && count(window, UNIQUE) > WIDTH / STRIDE / 2) {
                totals[0]++;
                totals[1] += count(window, UNIQUE);
                totals[2] += count(window, FULL);
              }
              return count(window, SPARE) + count(window, UNIQUE) > 0 ? 1 : 0;
            });
    // Where other haplotigs cover nearly all, what is left unique is their alleles.
    return totals[0] >= Math.max(MIN_WINDOWS, windows / 4)
        && (double) totals[2] < MIN_FULL_SHARE * (double) totals[1];
  }

  @Override
  public void close() {
    words.close();
  }

  private static int count(long window, int field) {
    return (int) (window >>> field) & 0xff;
  }

  private long sum(long[] ranges, LongUnaryOperator term) {
    return IntStream.range(0, ranges.length / 2)
        .mapToLong(i -> sum(ranges[2 * i], ranges[2 * i + 1], term))
        .sum();
  }

  /** Sums over the windows that a range touches. */
  private long sum(long start, long end, LongUnaryOperator term) {
    long first = start / WIDTH;
    long last = end > start ? (end - 1) / WIDTH + 1 : first;
    long sum = 0;
    for (LongSpill.Reader in = words.reader(first, last); in.hasNext(); ) {
      sum += term.applyAsLong(in.next());
    }
    return sum;
  }

  /** Completes the windows before a place; last of all, before the assembly's end. */
  void advanceTo(long place) {
    for (; written < place / WIDTH; written++) {
      words.add(word == 0 ? 0 : word + depthFields());
      word = 0;
      spareDepths = 0;
      uniqueDepths = 0;
    }
  }

  private long depthFields() {
    return ((long) (DEPTH_UNIT * uniqueDepths / Math.max(1, count(word, UNIQUE))) << UNIQUE_DEPTH)
        + ((long) (DEPTH_UNIT * spareDepths / Math.max(1, count(word, SPARE))) << SPARE_DEPTH);
  }
}
