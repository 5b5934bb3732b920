package org.merq.trio;

import java.util.List;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.merq.db.MarkerBasis;
import org.merq.kmer.Histogram;

/**
 * Tells true markers by their count in the child. A k-mer that one parent's reads merely missed
 * passes for the other's marker, but the child has it on both haplotypes, at twice the depth. The
 * two peaks overlap, so true markers are dropped as well: by chance alone, which changes no rate.
 */
final class MarkerTrust {
  /** The share of the markers that may be false and still be kept. */
  private static final double MAX_FALSE_SHARE = 5e-4;

  /** Markers that this child chose are all in its reads, but for chance in another library. */
  private static final double MAX_ABSENT_SHARE = 0.02;

  /** With an uncle for the father, at least this share of the maternal markers is homozygous. */
  private static final double MIN_UNCLE_SHARE = 0.1;

  private final List<Histogram> inChild;
  private final List<MarkerBasis> bases;
  private final double oneCopy;
  private final double dispersion;

  /** How far below the homozygous peak a marker must lie, in its standard deviations. */
  private final double margin;

  /**
   * Learns how strict to be from how many false markers there are.
   *
   * @param inChild each parent's hap-mers by the child's counts
   * @param oneCopy the child's mean count of a k-mer of one haplotype
   * @param overdispersion by how much a peak's variance exceeds its mean, as a share of the mean
   */
  MarkerTrust(
      List<Histogram> inChild, List<MarkerBasis> bases, double oneCopy, double overdispersion) {
    this.bases = bases;
    this.inChild = inChild;
    this.oneCopy = oneCopy;
    this.dispersion = 1 + overdispersion;
    double most = Math.max(homozygousShare(Parent.MATERNAL), homozygousShare(Parent.PATERNAL));
    this.margin =
        -new NormalDistribution()
            .inverseCumulativeProbability(MAX_FALSE_SHARE / Math.max(2 * MAX_FALSE_SHARE, most));
  }

  double homozygousShare(Parent parent) {
    return homozygousShare(inChild.get(parent.index()), oneCopy);
  }

  /** Judged by the upper half of the homozygous peak, which true markers hardly reach. */
  static double homozygousShare(Histogram markers, double oneCopy) {
    long upperHalf =
        markers.distinctAbove((long) (2 * oneCopy)) - markers.distinctAbove((long) (3 * oneCopy));
    return Math.min(1, 2.0 * (double) upperHalf / (double) Math.max(1, markers.distinctAbove(0)));
  }

  /**
   * The share of a parent's markers to use, so that both have lost alike, which changes no rate.
   */
  double balance(Parent parent) {
    double kept = bases.get(parent.index()).kept();
    double othersKept = bases.get(parent.other().index()).kept();
    return kept > othersKept ? othersKept / kept : 1;
  }

  /** Whether false markers come from holes in a parent's reads; those of a stand-in stand alone. */
  boolean expectsHoles() {
    return bases.stream().noneMatch(MarkerBasis::standIn);
  }

  /**
   * The most that a parent's trusted markers can have of false ones, which the child has from the
   * other parent alone.
   */
  double falseShare(Parent parent) {
    Histogram markers = inChild.get(parent.index());
    MarkerBasis other = bases.get(parent.other().index());
    boolean judged =
        other.childDepth() > 0
            && (double) markers.kmersAt(0) < MAX_ABSENT_SHARE * (double) markers.distinct();
    // Where this parent is heterozygous, it passes on either allele: there are as many such markers
    // as homozygous ones.
    double homozygous = homozygousShare(parent);
    return judged || homozygous < MIN_UNCLE_SHARE ? other.missed() / 2 : homozygous;
  }

  /** The count of a false marker, where the depth is this multiple of the mean. */
  double homozygous(double factor) {
    return 2 * oneCopy * factor;
  }

  /** The highest count of a trusted marker. */
  double ceiling(double factor) {
    double homozygous = homozygous(factor);
    return Math.max(homozygous / 2, homozygous - margin * Math.sqrt(homozygous * dispersion));
  }

  /** The count above which a marker is more likely of the homozygous peak, and not trusted. */
  double likelyFalseAbove(double factor) {
    return Math.max(ceiling(factor), 1.5 * oneCopy * factor);
  }

  /** The tolerance that spans as many variants with the trusted markers as this does with all. */
  Tolerance scaled(Tolerance tolerance) {
    double kept = 0;
    double all = 0;
    for (Parent parent : Parent.values()) {
      Histogram markers = inChild.get(parent.index());
      kept +=
          balance(parent)
              * (double) (markers.distinctAbove(0) - markers.distinctAbove((long) ceiling(1)));
      all += (1 - homozygousShare(parent)) * (double) markers.distinctAbove(0);
    }
    double share = kept < all ? kept / all : 1;
    return new Tolerance(
        (long) Math.ceil(share * (double) tolerance.maxSwitches()),
        tolerance.switchRange(),
        tolerance.breakAtGaps());
  }
}
