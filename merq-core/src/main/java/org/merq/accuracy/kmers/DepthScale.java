package org.merq.accuracy.kmers;

import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.merq.copies.Coverage;
import org.merq.copies.GcBias;
import org.merq.evidence.CopySpectrum;
import org.merq.evidence.Evidence;

/** What a k-mer's read count says about the depth beside it, and about counts that lie within. */
public final class DepthScale {
  /** The chance, at a heterozygous site, of taking a true allele's count for read errors. */
  private static final double MISTAKE_CHANCE = 1e-5;

  /** The same chance at the lowest depths, where hardly any true k-mer has so low a count. */
  private static final double RARE_MISTAKE_CHANCE = 0.02;

  /** Read errors are not expected to repeat in more than one read of this many, and one more. */
  private static final int READS_PER_REPEATED_ERROR = 25;

  /** Below this depth, and without a valley, the reads show no step that an error would make. */
  private static final double MIN_USEFUL_DEPTH = 4;

  /** Half way between two homozygous copies and three. */
  private static final double MAX_RARE_FACTOR = 2.5;

  private static final int MAX_DEPTH = 10_000;
  private static final int MAX_COUNT = 1 << 28;

  public final GcBias bias;

  public final int fold;

  /** Whether the reads are so thin that any k-mer may be missing by chance. */
  public final boolean sparse;

  /** The most alleles that a site can have; at least two. */
  public final int alleles;

  /** The most reads that may hold a k-mer which the database lacks. */
  public final int maxUnlisted;

  /**
   * The least depth at which a k-mer that the database lacks is no allele that a filter dropped.
   */
  public final int minFilteredDepth;

  /** Whether some molecules were read twice, and others not. */
  private final boolean duplicated;

  /** Of a k-mer that every haplotype has once. */
  final double usualDepth;

  private final int haplotypes;
  private final int repeatDepth;

  private final int maxRareCount;
  private final int[] noise;
  private final double baseErrorRate;
  private double dispersion = 1;

  /**
   * Creates the scale of one assembly.
   *
   * @param readErrorRate per base
   * @param valley the read count up to which the reads' histogram is mostly read errors
   * @param fold how many times each read was counted
   */
  public DepthScale(
      Coverage coverage,
      CopySpectrum spectrum,
      double readErrorRate,
      long valley,
      int fold,
      boolean duplicated) {
    this.fold = fold;
    this.duplicated = duplicated;
    sparse = valley == 0 && coverage.homozygous() / fold < MIN_USEFUL_DEPTH;
    bias = coverage.bias();
    double perHaplotype = coverage.perHaplotype() / fold;
    usualDepth = coverage.homozygous() / fold;
    haplotypes = coverage.haplotypes();
    alleles = Math.max(2, coverage.ploidy());
    repeatDepth = (int) Math.min(MAX_DEPTH, Math.ceil(perHaplotype * (alleles - 1)));
    maxRareCount = (int) (MAX_RARE_FACTOR * usualDepth);
    maxUnlisted = distinct(coverage.limits().floor() - 1);
    minFilteredDepth = maxUnlisted == 0 ? 0 : depthToExceed(maxUnlisted);
    noise = new int[Math.min(MAX_DEPTH, maxRareCount) + 1];
    for (int depth = 1; depth < noise.length; depth++) {
      long maxNoise = Math.min(valley, 1 + depth / READS_PER_REPEATED_ERROR);
      int next = noise[depth - 1] + 1;
      boolean isNoise =
          next <= maxNoise
              && new BinomialDistribution(depth, 1.0 / alleles).cumulativeProbability(next)
                  < (fold == 1 ? allowedChance(spectrum, next) : MISTAKE_CHANCE);
      noise[depth] = isNoise ? next : next - 1;
    }
    // A third of the errors at a base make any one other base.
    baseErrorRate = readErrorRate / 3;
  }

  /** The distinct reads that hold a k-mer. */
  public int count(long value) {
    return distinct(Evidence.readCount(value));
  }

  /** The distinct reads behind a count of the database. */
  public int distinct(long count) {
    int capped = (int) Math.min(count, MAX_COUNT);
    return fold == 1 ? capped : (capped + fold - 1) / fold;
  }

  /** Whether there is a k-mer, and for all that can be told the genome has it at one locus. */
  public boolean isRare(long value) {
    return value != 0 && Evidence.ownCopies(value) <= haplotypes && count(value) <= maxRareCount;
  }

  /** Whether the assembly has a k-mer several times, though it has the reads of one locus. */
  boolean isFalseCopy(long value) {
    return Evidence.ownCopies(value) > haplotypes
        && count(value) > usualDepth / 2
        && count(value) < 1.5 * usualDepth;
  }

  /**
   * A depth for a k-mer deep within a repeat: that of its copies on average, but at most the depth
   * at which a missed allele would be as likely in unique sequence of that GC content.
   */
  int repeatDepth(long value, double gcFactor) {
    long copies = Math.max(haplotypes, Evidence.ownCopies(value));
    return (int)
        Math.min((long) (gcFactor * repeatDepth), (long) count(value) * haplotypes / copies);
  }

  /** From this depth on, reads do not all end together by chance. */
  public double minAbruptDepth() {
    return usualDepth / 4 + 2 * maxUnlisted;
  }

  /** The least depth for an edit, where the counts foretell the missed alleles too roughly. */
  public int minEditDepth() {
    return Math.max(minFilteredDepth, duplicated ? 2 * depthToExceed(0) : 0);
  }

  /** Takes what the scan showed of {@link AlleleSplits#dispersion}; until then it is 1. */
  public void setDispersion(double dispersion) {
    this.dispersion = dispersion;
  }

  /** So many reads tell as much as one independent read. */
  public double dispersion() {
    return dispersion;
  }

  /** The share of the molecules that are read twice, if that is what disperses the counts. */
  public double doubledShare() {
    return (dispersion - 1) / (3 - dispersion);
  }

  /** The highest count that, beside this depth, only read errors explain. */
  public int noise(int depth) {
    return noise[(int) (Math.min(depth, noise.length - 1) / dispersion)];
  }

  public int maxNoise() {
    return noise[noise.length - 1];
  }

  /** The chance that reads share an assembly's error more often than {@link #noise} allows. */
  public double hiddenShare(int depth) {
    return chanceAbove(
        Math.max(maxUnlisted, noise(depth)), Math.min(depth, noise.length - 1) * baseErrorRate);
  }

  /** The odds that a read comes from one given haplotype, rather than from another. */
  public double alleleOdds() {
    return 1.0 / (alleles - 1);
  }

  /** The least depth at which a true allele is all but sure to have more reads than these. */
  private int depthToExceed(int reads) {
    int depth = reads + 1;
    while (depth < MAX_DEPTH
        && new BinomialDistribution(depth, 1.0 / alleles).cumulativeProbability(reads)
            >= MISTAKE_CHANCE) {
      depth++;
    }
    return depth;
  }

  /**
   * The assembly's true k-mers grow commoner with their count. So there are hardly any at this
   * count if the next is rare, or if this one is much the commoner.
   */
  private static double allowedChance(CopySpectrum spectrum, int count) {
    long above = spectrum.foundAbove(count);
    long here = spectrum.foundAbove(count - 1L) - above;
    long next = above - spectrum.foundAbove(count + 1L);
    boolean rare = (double) next < MISTAKE_CHANCE * (double) above || 2 * next < here;
    return rare ? RARE_MISTAKE_CHANCE : MISTAKE_CHANCE;
  }

  /**
   * A Poisson tail. The scan needs one for each sampled site, and nearly all have one or two terms.
   */
  private static double chanceAbove(int count, double mean) {
    double term = Math.exp(-mean);
    double sum = term;
    for (int reads = 1; reads <= count; reads++) {
      term *= mean / reads;
      sum += term;
    }
    return Math.max(0, 1 - sum);
  }
}
