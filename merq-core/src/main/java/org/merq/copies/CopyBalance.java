package org.merq.copies;

import org.merq.evidence.Evidence;

/**
 * Weighs one k-mer's read count against its copies. The assembly is judged alone, and where the
 * assemblies make up the whole genome also together with the others; the milder verdict stands,
 * since haplotypes may truly differ. Depths are in units of one haplotype's coverage.
 */
final class CopyBalance {
  /** One k-mer in this many is weighed. Neighbours share their reads, and would add little. */
  static final int STRIDE = 20;

  /** The vote of a k-mer that says nothing, so that a run of them ends a region in the end. */
  private static final double ABSTENTION = -0.1;

  /** One copy more or less is lost in the noise of a k-mer with this many for each haplotype. */
  private static final int MANY_COPIES = 4;

  /** In a repeat, the least change of depth that counts, as a share of the expected depth. */
  private static final double MIN_CHANGE_SHARE = 1.0 / 3;

  /**
   * A k-mer votes for a duplication once its depth lacks this share of a copy's. At a half lies a
   * true duplication that only this haplotype has.
   */
  private static final double MIN_DUPLICATION_SHARE = 0.6;

  /** It votes for a collapse once its depth is nearer to that of one more copy. */
  private static final double MIN_COLLAPSE_SHARE = 0.5;

  private final Coverage coverage;
  private final double depthPerCopy;

  CopyBalance(Coverage coverage) {
    this.coverage = coverage;
    depthPerCopy = (double) coverage.ploidy() / coverage.haplotypes();
  }

  /**
   * A k-mer's depth, given the {@link LocalDepth} factor at its place. A capped count can show that
   * copies are missing, but never that there are too many.
   */
  double depth(long value, double factor) {
    double perCopy = coverage.perHaplotype() * factor;
    return coverage.isCapped(value)
        ? Math.max((double) coverage.limits().cap() / perCopy, expected(value))
        : (double) Evidence.readCount(value) / perCopy;
  }

  /** The depth over that of a homozygous k-mer with as many copies. */
  double depthRatio(long value, double depth) {
    return depth / expected(value);
  }

  /** From -1 to 1, positive if the assembly has too many copies. */
  double duplicationVote(long value, double depth) {
    double expected = expected(value);
    double step = Math.min(expected / 2, Math.max(depthPerCopy, expected * MIN_CHANGE_SHARE));
    double vote = (expected - depth) / step;
    if (Evidence.ownCopies(value) == 1) {
      // At half the depth it may be a heterozygous site between two copies of the same locus.
      return clamp(value, Math.min(ABSTENTION, 2 * (vote - MIN_DUPLICATION_SHARE)));
    }
    if (coverage.joint()) {
      vote = Math.min(vote, -jointExcess(value, depth));
    }
    return clamp(value, 2 * (vote - MIN_DUPLICATION_SHARE));
  }

  /** From -1 to 1, positive if the assembly has too few copies. */
  double collapseVote(long value, double depth) {
    double expected = represented(value) * depthPerCopy;
    double step = Math.max(Math.min(coverage.ploidy(), expected), expected * MIN_CHANGE_SHARE);
    double vote = (depth - expected) / step;
    if (coverage.joint() && vote > 0) {
      vote = Math.min(vote, jointExcess(value, depth));
    }
    return clamp(value, 2 * (vote - MIN_COLLAPSE_SHARE));
  }

  /** Merfin's K* of a k-mer that the reads hold: above zero for too few copies. */
  double kStar(long value, double depth) {
    double alone = kStar(depth / depthPerCopy, (double) Evidence.ownCopies(value));
    if (alone > 0 && coverage.role() == Coverage.Role.ALTERNATE) {
      return Math.max(0, kStar(depth / depthPerCopy, represented(value)));
    }
    if (alone == 0 || !coverage.joint()) {
      return alone;
    }
    double together = kStar(depth, (double) Evidence.totalCopies(value));
    return alone * together <= 0 ? 0 : Math.abs(together) < Math.abs(alone) ? together : alone;
  }

  private static double kStar(double depthInCopies, double copies) {
    double supported = Math.max(1, Math.rint(depthInCopies));
    return (supported - copies) / Math.min(supported, copies);
  }

  /** By how many copies, or thirds of a repeat, the reads exceed all assemblies together. */
  private double jointExcess(long value, double depth) {
    double copies = (double) Evidence.totalCopies(value);
    return (depth - copies) / Math.max(1, copies * MIN_CHANGE_SHARE);
  }

  private double clamp(long value, double vote) {
    if (Evidence.isUnsupported(value)) {
      return ABSTENTION;
    }
    boolean many = Evidence.ownCopies(value) >= (long) MANY_COPIES * coverage.haplotypes();
    return Math.max(many ? ABSTENTION : -1, Math.min(1, vote));
  }

  /** An alternate need not hold a repeat's copies that lie where only the primary has sequence. */
  double represented(long value) {
    long own = Evidence.ownCopies(value);
    boolean alternate = coverage.role() == Coverage.Role.ALTERNATE;
    return (double) (alternate ? Math.max(own, Evidence.totalCopies(value) - own) : own);
  }

  private double expected(long value) {
    return (double) Evidence.ownCopies(value) * depthPerCopy;
  }
}
