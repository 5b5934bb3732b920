package org.merq.composition;

import java.util.function.IntToLongFunction;
import org.merq.kmer.MedianTally;

/**
 * What is usual in an assembly: medians over its bases, from the sequences that the reads support.
 *
 * @param gcSpread the standard deviation of GC content, estimated from the median absolute
 *     deviation
 */
record Baseline(Composition measured, double gc, double gcSpread, long coverage) {
  private static final double GC_STEPS = 10_000;
  private static final double DEVIATIONS_PER_MAD = 1.4826;

  /** Differences in GC content. A host's own chromosomes often reach the first. */
  private static final double MIN_GC_DIFFERENCE = 0.05;

  private static final double MIN_FAR_GC_DIFFERENCE = 0.10;

  /** Coverage as a multiple of the usual. Ploidy and sex chromosomes explain this range. */
  private static final double MIN_HOST_DEPTH = 0.35;

  private static final double MAX_HOST_DEPTH = 2.5;

  /** A factor by which coverage must differ, if the GC content is far off. */
  private static final double MIN_DEPTH_FACTOR = 1.4;

  /**
   * A contaminant deeper than its host, or an organelle, assembles into longer pieces than an rRNA
   * operon or most transposons.
   */
  private static final long MAX_REPEAT_BASES = 8_000;

  /**
   * A piece as long as a small plasmid is no such repeat if it is this deep, or this poor in GC.
   */
  private static final long MIN_PLASMID_BASES = 2_000;

  private static final double MAX_REPEAT_DEPTH = 30;
  private static final double MIN_REPEAT_GC = 0.4;

  private static final int MIN_REPEAT_COPIES = 3;

  /** An organelle is deep, short, seldom assembled many times, and not rich in GC. */
  private static final double MIN_ORGANELLE_DEPTH = 4;

  private static final int MAX_ORGANELLE_COPIES = 10;
  private static final long MAX_ORGANELLE_BASES = 2_000_000;
  private static final double MAX_ORGANELLE_GC = 0.55;

  static Baseline of(Composition measured) {
    double gc = median(measured, s -> Math.round(GC_STEPS * measured.gc(s))) / GC_STEPS;
    double deviation =
        median(measured, s -> Math.round(GC_STEPS * Math.abs(measured.gc(s) - gc))) / GC_STEPS;
    return new Baseline(
        measured, gc, DEVIATIONS_PER_MAD * deviation, median(measured, measured::coverage));
  }

  /** A sequence's coverage as a multiple of the usual. */
  double depth(int sequence) {
    return measured.hasKmers(sequence) && coverage > 0
        ? (double) measured.coverage(sequence) / coverage
        : Double.NaN;
  }

  /** See {@link Dosage#expectedDepth}. */
  Flag flag(int sequence, double expectedDepth) {
    if (!measured.hasKmers(sequence)) {
      return Flag.NONE;
    }
    if (measured.coverage(sequence) == 0) {
      return Flag.UNSUPPORTED;
    }
    double depth = unexplained(depth(sequence), expectedDepth);
    int copies = measured.copies(sequence);
    long length = measured.assembly().length(sequence);
    boolean gcOff = hasOtherGc(sequence);
    boolean noRepeat =
        length >= MAX_REPEAT_BASES
            || (length >= MIN_PLASMID_BASES
                && (depth / copies > MAX_REPEAT_DEPTH
                    || measured.gc(sequence) < Math.min(gc - MIN_GC_DIFFERENCE, MIN_REPEAT_GC)));
    if (depth / copies >= MIN_ORGANELLE_DEPTH
        && noRepeat
        && copies <= MAX_ORGANELLE_COPIES
        && length <= MAX_ORGANELLE_BASES
        && (!gcOff || measured.gc(sequence) <= MAX_ORGANELLE_GC)) {
      return Flag.ORGANELLE;
    }
    if (copies >= MIN_REPEAT_COPIES && depth > MIN_DEPTH_FACTOR) {
      return Flag.REPEAT;
    }
    boolean foreign = gcOff && (depth < 1 || noRepeat);
    if (depth < MIN_HOST_DEPTH || depth / copies > MAX_HOST_DEPTH) {
      return foreign ? Flag.CONTAMINANT : depth < 1 ? Flag.LOW_COVERAGE : Flag.HIGH_COVERAGE;
    }
    if (differs(measured.gc(sequence), length, MIN_FAR_GC_DIFFERENCE)) {
      // In a mix of repeats and other sequence, the two medians can be this far apart anyway.
      return foreign && (depth < 1 / MIN_DEPTH_FACTOR || (copies == 1 && depth > MIN_DEPTH_FACTOR))
          ? Flag.CONTAMINANT
          : Flag.UNUSUAL_GC;
    }
    return Flag.NONE;
  }

  boolean hasOtherGc(int sequence) {
    return differs(measured.gc(sequence), measured.assembly().length(sequence), MIN_GC_DIFFERENCE);
  }

  /** GC may excuse an odd depth, but the curve is too unsure at its ends to make one odd. */
  private static double unexplained(double depth, double expectedDepth) {
    double levelled = depth / expectedDepth;
    return depth < 1
        ? Math.min(1, Math.max(depth, levelled))
        : Math.max(1, Math.min(depth, levelled));
  }

  /** Allows for the assembly's own spread, and for chance in a short sequence. */
  private boolean differs(double otherGc, long length, double least) {
    double chance = Math.sqrt(gc * (1 - gc) / length);
    return Math.abs(otherGc - gc) > Math.max(least, 3 * gcSpread) + 2 * chance;
  }

  private static long median(Composition measured, IntToLongFunction value) {
    MedianTally tally = new MedianTally();
    for (int sequence = 0; sequence < measured.assembly().size(); sequence++) {
      if (measured.coverage(sequence) > 0) {
        tally.add(value.applyAsLong(sequence), measured.assembly().length(sequence));
      }
    }
    return tally.take();
  }
}
