package org.merq.accuracy;

import java.util.Arrays;
import java.util.List;

/** Dips by length, level and flanking depth. Sizes are in errors, of k k-mers each. */
final class DipTally {
  static final int HIGHEST_LEVEL = 2;

  /** Depths from here on share a cell. */
  static final int DEEPEST = 100;

  /** Dips of up to k, 2k, 4k and 8k k-mers. Longer ones are judged one by one. */
  static final int LENGTH_CLASSES = 4;

  /** A flank this much above a dip is a step, which single reads that end do not make. */
  static final int LEAST_STEP = 3;

  /** Neighbouring sites share their long reads over about this many bases. */
  private static final int BLOCK = 20_000;

  final int k;
  final DepthScale scale;
  final double[][][] dips = new double[LENGTH_CLASSES][HIGHEST_LEVEL + 1][DEEPEST + 1];
  final double[][][] sizes = new double[LENGTH_CLASSES][HIGHEST_LEVEL + 1][DEEPEST + 1];

  /** Sampled places by the depth that an error there would have at its flanks. */
  final double[] sites = new double[DEEPEST + 1];

  /** The size of the dips that no hole can explain. */
  double foreign;

  /** The size of all dips of level zero. */
  double unsupported;

  private long steps;
  private long stepPairs;
  private long stepsInBlock;
  private long block = -1;
  private int sequence;

  DipTally(int k, DepthScale scale) {
    this.k = k;
    this.scale = scale;
  }

  /** The tally of several assemblies as one. */
  static DipTally sum(List<DipTally> parts) {
    DipTally sum = new DipTally(parts.get(0).k, parts.get(0).scale);
    for (DipTally part : parts) {
      for (int length = 0; length < LENGTH_CLASSES; length++) {
        for (int level = 0; level <= HIGHEST_LEVEL; level++) {
          addTo(sum.dips[length][level], part.dips[length][level]);
          addTo(sum.sizes[length][level], part.sizes[length][level]);
        }
      }
      addTo(sum.sites, part.sites);
      sum.foreign += part.foreign;
      sum.unsupported += part.unsupported;
      sum.steps += part.steps;
      sum.stepPairs += part.stepPairs;
    }
    return sum;
  }

  /** Whether a dip is judged alone: it has no flank, or is longer than any variant's. */
  boolean isBeyondTally(Dip dip) {
    return dip.depth() == Dip.NO_FLANK || lengthClass(dip) >= LENGTH_CLASSES;
  }

  /** Whether it is beyond the tally, and the reads do not fade out towards it. */
  boolean isForeign(Dip dip) {
    return isBeyondTally(dip) && dip.depth() >= LEAST_STEP;
  }

  void addSite(int depth) {
    sites[Math.min(depth, DEEPEST)]++;
  }

  void add(Dip dip) {
    double size = (double) dip.cost(k) / k;
    if (dip.level == 0) {
      unsupported += size;
      foreign += isForeign(dip) ? size : 0;
    }
    if (!isBeyondTally(dip)) {
      int depth = Math.min(dip.depth(), DEEPEST);
      dips[lengthClass(dip)][dip.level][depth]++;
      sizes[lengthClass(dip)][dip.level][depth] += size;
      if (dip.level == 1 && depth > LEAST_STEP) {
        addStep(dip);
      }
    }
  }

  /**
   * How many sites one thin stretch of reads touches, on average: the factor by which the number of
   * missed alleles varies more than that of independent events. It is near 1 with short reads.
   */
  double clumping(long kmers) {
    double byChance = (double) steps * Math.min(1, BLOCK / (double) kmers);
    return steps == 0 ? 1 : Math.max(1, 1 + 2.0 * stepPairs / steps - byChance);
  }

  private void addStep(Dip dip) {
    if (dip.sequence != sequence || dip.first / BLOCK != block) {
      sequence = dip.sequence;
      block = dip.first / BLOCK;
      stepsInBlock = 0;
    }
    steps++;
    stepPairs += stepsInBlock++;
  }

  private int lengthClass(Dip dip) {
    return Long.SIZE - Long.numberOfLeadingZeros((dip.length() - 1) / k);
  }

  private static void addTo(double[] sums, double[] terms) {
    Arrays.setAll(sums, i -> sums[i] + terms[i]);
  }
}
