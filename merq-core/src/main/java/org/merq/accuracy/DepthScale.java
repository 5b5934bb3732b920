package org.merq.accuracy;

import org.merq.copies.Coverage;
import org.merq.eval.Evidence;

/** What a k-mer's read count says about the depth beside it, and about counts that lie within. */
final class DepthScale {
  /** The chance, at a heterozygous site, of taking a true allele's count for read errors. */
  private static final double MISTAKE_CHANCE = 1e-5;

  /** Read errors are not expected to repeat in more than one read of this many, and one more. */
  private static final int READS_PER_REPEATED_ERROR = 25;

  private static final int MOST_DEPTH = 10_000;

  private final int haplotypes;
  private final int alleles;
  private final int repeatDepth;
  private final double sameErrorRate;
  private final int[] noise;

  /**
   * Creates the scale of one assembly.
   *
   * @param readErrorRate per base
   * @param valley the read count up to which the histogram is mostly read errors
   */
  DepthScale(Coverage coverage, double readErrorRate, long valley) {
    haplotypes = coverage.haplotypes();
    alleles = Math.max(2, coverage.ploidy());
    sameErrorRate = readErrorRate / 3;
    repeatDepth = (int) Math.min(MOST_DEPTH, Math.ceil(coverage.perHaplotype() * (alleles - 1)));
    noise = new int[(int) Math.min(MOST_DEPTH, 2.5 * coverage.homozygous()) + 1];
    for (int depth = 1; depth < noise.length; depth++) {
      long most = Math.min(valley, 1 + depth / READS_PER_REPEATED_ERROR);
      int next = noise[depth - 1] + 1;
      noise[depth] = next <= most && chanceOfAtMost(next, depth) < MISTAKE_CHANCE ? next : next - 1;
    }
  }

  /**
   * The depth of the locus at which a k-mer lies. A repeat's count includes other loci, so it is
   * replaced by the depth at which a missed allele would be as likely in unique sequence.
   */
  int depth(long value) {
    long count = Evidence.readCount(value);
    boolean repeat = Evidence.ownCopies(value) > haplotypes || count >= noise.length;
    return (int) (repeat ? Math.min(count, repeatDepth) : count);
  }

  /** The highest count that, beside this depth, only read errors explain. */
  int noise(int depth) {
    return noise[Math.min(depth, noise.length - 1)];
  }

  int highestNoise() {
    return noise[noise.length - 1];
  }

  /** The chance that reads share an assembly's error more often than {@link #noise} allows. */
  double hiddenShare(int depth) {
    double mean = depth * sameErrorRate;
    double term = Math.exp(-mean);
    double visible = term;
    for (int count = 1; count <= noise(depth); count++) {
      term *= mean / count;
      visible += term;
    }
    return Math.max(0, 1 - visible);
  }

  /** The odds that a read comes from one given haplotype, rather than from another. */
  double alleleOdds() {
    return 1.0 / (alleles - 1);
  }

  /** That so few of a site's reads come from one given haplotype. */
  private double chanceOfAtMost(int count, int depth) {
    double logTerm = depth * Math.log1p(-1.0 / alleles);
    double sum = Math.exp(logTerm);
    for (int reads = 1; reads <= count; reads++) {
      logTerm += Math.log(alleleOdds() * (depth - reads + 1) / reads);
      sum += Math.exp(logTerm);
    }
    return sum;
  }
}
