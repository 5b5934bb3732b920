package org.merq.trio;

import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.special.Gamma;
import org.merq.kmer.Histogram;
import org.merq.profile.TypicalDepth;
import org.merq.trio.SiteSurvey.Site;

/** Judges each parent by Mendel's rules, at the sites of a {@link SiteSurvey}. */
final class Kinship {
  /**
   * Alleles that were overlooked break the rules at under 1% of the child's heterozygous sites. In
   * an outbred population an uncle breaks them at about 10%, and a stranger at 20%.
   */
  private static final double MAX_BREACH_SHARE = 0.02;

  /**
   * In a hybrid, most sites part two lines and can break no rule; in deep reads of it, this is bar
   * enough.
   */
  private static final double MAX_HYBRID_BREACH_SHARE = 0.005;

  /** From this depth on, an allele of the child is overlooked at under 1 in 1,000 sites. */
  private static final long DEEP_CHILD = 20;

  /**
   * Read errors do not make so many of a child's heterozygous sites; a sibling as a parent leaves
   * about a quarter.
   */
  private static final double MAX_NOVEL_SHARE = 0.15;

  /** The chance that a true trio fails a test by luck. */
  private static final double SIGNIFICANCE = 1e-3;

  /** Once the trio has failed, less evidence tells which parent is at fault. */
  private static final double BLAME_SIGNIFICANCE = 0.02;

  /** Midway between a parent's and an uncle's. */
  private static final double MIN_RELATEDNESS = 0.75;

  /** True parents supply a like number of alleles, give or take this share. */
  private static final double SUPPLY_MARGIN = 0.15;

  /** Strays that cost the other parent fewer of its markers than this move no rate. */
  private static final double MIN_STRAY_SHARE = 0.01;

  private final SiteSurvey survey;
  private final long childDepth;

  Kinship(SiteSurvey survey) {
    this.survey = survey;
    Histogram sites =
        Histogram.sum(
            Stream.of(Parent.values()).map(parent -> survey.of(Site.INFORMATIVE, parent)));
    childDepth = sites.distinct() == 0 ? 0 : TypicalDepth.median(sites);
  }

  /** The child's count of a homozygous k-mer; 0 if unknown. */
  long childDepth() {
    return childDepth;
  }

  /** Whether the parent is seen to lack the alleles that the child has from that side. */
  boolean lacksAlleles(Parent parent) {
    // A son's X is opposite to his father's, and passes for homozygous where depth is uneven. But
    // it brings no novel alleles, of which a wrong parent leaves as many or more.
    double due = oppositeShare(parent) * all(Site.TRIO, parent) / 2;
    if (isOpposite(parent, SIGNIFICANCE)
        && !exceeds(due, all(Site.NOVEL, parent), BLAME_SIGNIFICANCE)) {
      return true;
    }
    if (!breaches(
        all(Site.NOVEL, parent), allowedShare(parent) * all(Site.TRIO, parent), SIGNIFICANCE)) {
      return false;
    }
    // Alleles of neither parent may also be the child's read errors, so the parent must stand out.
    double othersAlleles = all(Site.SUPPLIED, parent.other());
    double alleles = all(Site.SUPPLIED, parent);
    return standsOut(parent)
        || (!standsOut(parent.other())
            && exceeds(othersAlleles, (1 + SUPPLY_MARGIN) * alleles, BLAME_SIGNIFICANCE)
            && othersAlleles - alleles < 2 * all(Site.NOVEL, parent));
  }

  /**
   * Whether so many of the child's alleles are in neither parent that one of them must be wrong.
   */
  boolean hasNovelAlleles() {
    return breaches(
        all(Site.NOVEL, Parent.MATERNAL),
        MAX_NOVEL_SHARE * all(Site.TRIO, Parent.MATERNAL),
        SIGNIFICANCE);
  }

  /** Whether the parents differ at none of the sites where the child has a third party's allele. */
  boolean isOneParentTwice() {
    double supplied = all(Site.SUPPLIED, Parent.MATERNAL) + all(Site.SUPPLIED, Parent.PATERNAL);
    return supplied < MAX_BREACH_SHARE * all(Site.NOVEL, Parent.MATERNAL) - 1
        && Stream.of(Parent.values()).noneMatch(this::lacksAlleles);
  }

  /** Whether the parent has all of the child's alleles, where the other does not. */
  boolean isTheChild(Parent parent) {
    double left = all(Site.SUPPLIED, parent.other()) + all(Site.NOVEL, parent);
    return left < MAX_BREACH_SHARE * all(Site.SUPPLIED, parent) - 1;
  }

  /**
   * For each site at which the child is heterozygous, those where it has no allele of the parent.
   */
  double oppositeShare(Parent parent) {
    return homozygous(Site.OPPOSITE, parent) / Math.max(1, homozygous(Site.JUDGED, parent));
  }

  /**
   * The parent's counts of the other's markers, if stray reads explain them and read errors do not.
   */
  Optional<Histogram> strays(Parent parent) {
    Histogram counts = survey.of(Site.STRAY, parent);
    double soiled = (double) survey.of(Site.SOILED, parent).distinct();
    // About two wrong alleles are listed at a site, which leaves room for errors that favour one.
    double errorShare = survey.of(Site.MISREAD, parent).mean();
    double sites = (double) counts.distinct();
    boolean found =
        exceeds(soiled, errorShare * sites, SIGNIFICANCE)
            && soiled > (errorShare + MIN_STRAY_SHARE) * sites;
    return found ? Optional.of(counts) : Optional.empty();
  }

  /** Of the alleles that the child owes to this parent, the share that are above a cutoff there. */
  double keptShare(Parent parent, long cutoff) {
    Histogram owed = survey.of(Site.OWED, parent);
    return (owed.distinctAbove(cutoff) + 1.0) / (owed.distinct() + 1.0);
  }

  /** An allele can be overlooked only where there are two. */
  private double allowedShare(Parent parent) {
    double own =
        homozygous(Site.HETEROZYGOUS, parent) / Math.max(1, homozygous(Site.JUDGED, parent));
    return childDepth < DEEP_CHILD
        ? MAX_BREACH_SHARE
        : Math.max(MAX_HYBRID_BREACH_SHARE, MAX_BREACH_SHARE * Math.min(1, own));
  }

  private boolean standsOut(Parent parent) {
    return isOpposite(parent, BLAME_SIGNIFICANCE) || isUnrelated(parent);
  }

  private boolean isOpposite(Parent parent, double significance) {
    return breaches(
        homozygous(Site.OPPOSITE, parent),
        allowedShare(parent) * homozygous(Site.JUDGED, parent),
        significance);
  }

  /**
   * By KING's estimator: a child has both alleles at half of a parent's heterozygous sites, and is
   * never opposite.
   */
  private boolean isUnrelated(Parent parent) {
    double shared = homozygous(Site.BOTH_ALLELES, parent) - 2 * homozygous(Site.OPPOSITE, parent);
    double sites = homozygous(Site.HETEROZYGOUS, parent);
    // An inbred parent has too few sites to tell.
    return shared < MIN_RELATEDNESS * sites / 2
        && exceeds(sites / 2, Math.max(0, shared), BLAME_SIGNIFICANCE);
  }

  /**
   * The sites in the upper half of the child's homozygous peak, which one haplotype alone hardly
   * reaches.
   */
  private double homozygous(Site site, Parent parent) {
    return from(childDepth, site, parent);
  }

  private double all(Site site, Parent parent) {
    return from(0, site, parent);
  }

  private double from(long depth, Site site, Parent parent) {
    return (double)
        survey
            .of(site, parent)
            .between(depth, (long) (AlleleCursor.MAX_SINGLE_COPY * (double) childDepth))
            .distinct();
  }

  /** A true trio has a third of what is allowed, at most. */
  private static boolean breaches(double observed, double allowed, double significance) {
    return observed > allowed && exceeds(observed, allowed / 3, significance);
  }

  /** By a Poisson test. */
  private static boolean exceeds(double observed, double expected, double significance) {
    return observed > expected
        && Gamma.regularizedGammaP(observed, Math.max(1, expected)) < significance;
  }
}
