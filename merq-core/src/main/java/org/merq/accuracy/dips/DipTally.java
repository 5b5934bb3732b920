package org.merq.accuracy.dips;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.merq.accuracy.kmers.DepthScale;

/** An assembly's dips by length and flanking depth. Sizes are in errors, of k k-mers each. */
public final class DipTally {
  /** Dips of up to so many reads tell how many of level zero are missed alleles. */
  static final int MAX_LEVEL = 2;

  /** One for each depth; the last also takes the greater ones. */
  public static final int CELLS = 100;

  /** A flank this much above a dip is a step, which single reads that end do not make. */
  private static final int MIN_STEP_READS = 3;

  /** The least flanking depth at which a dip of level one is still a step. */
  public static final int MIN_DEPTH = 1 + MIN_STEP_READS;

  /** Dips of up to k, 2k, 4k and 8k k-mers. Longer ones are judged one by one. */
  private static final int LENGTH_CLASSES = 4;

  /** Neighbouring sites share their long reads over about this many bases. */
  private static final int BLOCK_BASES = 20_000;

  public final int k;
  public final DepthScale scale;
  private final List<LengthClass> classes;

  /** Sampled places, by the cell in which an error there would be seen. */
  private final double[] seenSites = new double[CELLS];

  private double hiddenSites;
  private long sites;
  private double foreign;
  private double unsupported;
  private long singles;
  private long singlePairs;
  private long singlesInBlock;
  private long block = -1;
  private int sequence;

  public DipTally(int k, DepthScale scale) {
    this.k = k;
    this.scale = scale;
    classes = Stream.generate(() -> new LengthClass(scale)).limit(LENGTH_CLASSES).toList();
  }

  /** The tally of several assemblies as one. */
  public static DipTally sum(List<DipTally> parts) {
    DipTally sum = new DipTally(parts.get(0).k, parts.get(0).scale);
    for (DipTally part : parts) {
      for (int length = 0; length < LENGTH_CLASSES; length++) {
        sum.classes.get(length).addAll(part.classes.get(length));
      }
      Arrays.setAll(sum.seenSites, cell -> sum.seenSites[cell] + part.seenSites[cell]);
      sum.hiddenSites += part.hiddenSites;
      sum.sites += part.sites;
      sum.foreign += part.foreign;
      sum.unsupported += part.unsupported;
      sum.singles += part.singles;
      sum.singlePairs += part.singlePairs;
    }
    return sum;
  }

  static int cell(int depth) {
    return Math.min(depth, CELLS - 1);
  }

  /** Takes a place with these depths at the flanks that an error there would have. */
  void addSite(int left, int right) {
    int depth = Math.min(left, right);
    double hidden = scale.hiddenShare(depth);
    sites++;
    hiddenSites += hidden;
    seenSites[cell(Math.max(left, right))] += depth >= minDepth() ? 1 - hidden : 0;
  }

  public void add(Dip dip) {
    double size = (double) dip.cost(k) / k;
    if (dip.level == 0) {
      unsupported += size;
      foreign += isForeign(dip) ? size : 0;
    }
    if (isTallied(dip)) {
      classes.get(lengthClass(dip)).add(dip, size);
      if (dip.level == 1) {
        addSingle(dip);
      }
    }
  }

  /** Takes k-mers that the reads lack in sequences of which they lack most. */
  public void addForeign(long kmers) {
    unsupported += (double) kmers / k;
    foreign += (double) kmers / k;
  }

  /** Whether a dip has steps at its flanks and a length that a variant may have. */
  public boolean isTallied(Dip dip) {
    return !isBeyondVariants(dip) && dip.depth() >= minDepth();
  }

  /** Whether no variant explains a dip, and the reads do not fade out towards it either. */
  public boolean isForeign(Dip dip) {
    return isBeyondVariants(dip) && dip.depth() >= Math.max(MIN_STEP_READS, scale.minAbruptDepth());
  }

  /** The dips that one wrong base can make. */
  public List<LengthClass> isolated() {
    return classes.subList(0, 1);
  }

  /** The dips that take several wrong bases close together. */
  public List<LengthClass> clustered() {
    return classes.subList(1, LENGTH_CLASSES);
  }

  /** The size of the foreign dips. */
  public double foreign() {
    return foreign;
  }

  /** However thin the reads, there are no more errors than dips, but for the hidden ones. */
  public double maxErrors() {
    return unsupported / (1 - hiddenSites / (sites + 1.0));
  }

  /** The share of all errors that are seen in a cell. One more site keeps it above zero. */
  public double share(int cell) {
    return (seenSites[cell] + 1.0 / CELLS) / (sites + 1.0);
  }

  /**
   * How many sites one thin stretch of reads touches, on average: the factor by which the number of
   * missed alleles varies more than that of independent events. It is near 1 with short reads.
   */
  public double clumping(long kmers) {
    double byChance = (double) singles * Math.min(1, BLOCK_BASES / (double) kmers);
    return singles == 0 ? 1 : Math.max(1, 1 + 2.0 * singlePairs / singles - byChance);
  }

  /** Without the rarest counts, the missed alleles cannot be predicted, and must be ruled out. */
  private int minDepth() {
    return Math.max(MIN_DEPTH, scale.minFilteredDepth);
  }

  private boolean isBeyondVariants(Dip dip) {
    return !dip.hasBothFlanks() || lengthClass(dip) >= LENGTH_CLASSES;
  }

  private void addSingle(Dip dip) {
    if (dip.sequence != sequence || dip.first / BLOCK_BASES != block) {
      sequence = dip.sequence;
      block = dip.first / BLOCK_BASES;
      singlesInBlock = 0;
    }
    singles++;
    singlePairs += singlesInBlock++;
  }

  private int lengthClass(Dip dip) {
    return Long.SIZE - Long.numberOfLeadingZeros((dip.length() - 1) / k);
  }
}
