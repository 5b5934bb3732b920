package org.merq.trio;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.merq.db.MarkerBasis;
import org.merq.kmer.Histogram;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.WarningCode;

/** Recognises the wrong samples among parents and child, and those that are too thin. */
final class TrioChecks {
  /** Two people differ in about 2% of their k-mers, and two read sets of one in almost none. */
  private static final double MIN_OWN_SHARE = 1e-4;

  /**
   * A parent has half of the child's k-mers or more, unless most are of other organisms, which both
   * then lack.
   */
  private static final double MIN_EXPLAINED_RATIO = 0.25;

  private static final double MIN_EXPLAINED = 0.01;

  /** A child has about as many k-mers from one parent alone as from the other. */
  private static final double MAX_PARENT_RATIO = 200;

  private static final double MIN_MARKER_SHARE = 2e-4;
  private static final long MIN_MARKERS = 100;

  /**
   * With more of a haplotype missed, at a depth of about 2, most of the other parent's markers are
   * false.
   */
  private static final double MAX_USABLE_MISSED = 1.0 / 3;

  private static final String UNRELATED =
      "alleles of the child are lacking there. Check for a swapped sample; if a "
          + "relative or another of the same breed is meant, add --stand-in ";

  private TrioChecks() {}

  static void requireTwoIndividuals(
      List<ParentSample> parents, HapmerCutoffs given, Kinship kinship) {
    for (ParentSample sample : parents) {
      Histogram all = sample.database().histogram();
      long cutoff =
          given.of(sample.parent()).orElse(sample.haplotypes() > 0 ? 0 : all.leastReliable() - 1);
      if (sample.own().distinctAbove(cutoff) > MIN_OWN_SHARE * (double) all.distinctAbove(cutoff)
          && !kinship.isOneParentTwice()) {
        return;
      }
    }
    throw new MerqException(
        "the mother and the father have the same k-mers, so one parent was given twice;"
            + " give each parent's own data in place of %s or %s"
                .formatted(parents.get(0).file(), parents.get(1).file()));
  }

  /**
   * Refuses the child as a parent, and returns a message that names each parent who is not the
   * child's.
   */
  static Optional<String> judgeParents(
      Parentage parentage, Kinship kinship, List<ParentSample> parents, Set<Parent> standIns) {
    List<ParentSample> wrong =
        parents.stream()
            .filter(
                one ->
                    isForeign(one, parentage)
                        || (!standIns.contains(one.parent())
                            && one.haplotypes() != 1
                            && kinship.lacksAlleles(one.parent())))
            .toList();
    if (wrong.isEmpty()) {
      for (ParentSample one : parents) {
        long left = parentage.only(one.parent().other()) + parentage.neither();
        refuseTheChild(
            one, (double) left * MAX_PARENT_RATIO < (double) parentage.only(one.parent()));
      }
      boolean excused =
          !standIns.isEmpty() || parents.stream().anyMatch(one -> one.haplotypes() == 1);
      return excused || !kinship.hasNovelAlleles()
          ? Optional.empty()
          : Optional.of(
              "either "
                  + names(parents, " or ")
                  + " is not the child's parent: "
                  + UNRELATED
                  + "mother or father");
    }
    boolean both = wrong.size() == 2;

    String cause =
        wrong.stream().allMatch(one -> isForeign(one, parentage))
            ? "too few of the child's k-mers are there, as if of another species. Check for a"
                + " swapped sample"
            : UNRELATED + (both ? "both" : wrong.get(0).parent().noun());
    return Optional.of(
        names(wrong, " and ")
            + (both ? " are not the child's parents: " : " is not the child's parent: ")
            + cause);
  }

  private static String names(List<ParentSample> parents, String conjunction) {
    return parents.stream()
        .map(one -> "the " + one.parent().noun() + " (" + one.file() + ")")
        .collect(Collectors.joining(conjunction));
  }

  private static boolean isForeign(ParentSample sample, Parentage parentage) {
    // Without a shared k-mer, there is no depth to excuse it.
    double seen = sample.depth() > 0 ? 1 - sample.missed() : 1;
    double expected =
        Math.max(
            MIN_EXPLAINED, MIN_EXPLAINED_RATIO * parentage.explainedBy(sample.parent().other()));
    return parentage.explainedBy(sample.parent()) < seen * expected;
  }

  static void refuseTheChild(ParentSample sample, boolean hasAllAlleles) {
    Parent parent = sample.parent();
    if (hasAllAlleles) {
      throw new MerqException(
          ("the %s has all of the child's alleles, and so leaves none to the %s: it seems "
                  + "that the child was given as a parent; give the %s's own data in place of %s")
              .formatted(parent.noun(), parent.other().noun(), parent.noun(), sample.file()));
    }
  }

  static boolean isTooThin(MarkerBasis basis) {
    return !basis.standIn() && basis.missed() > MAX_USABLE_MISSED;
  }

  /** Warns of a stand-in or a thin parent, from whose {@code file} the markers are. */
  static void checkBasis(Parent parent, String file, MarkerBasis basis, Job job) {
    if (basis.standIn()) {
      job.warn(
          WarningCode.STAND_IN_PARENT,
          "%s only stands in for the %s, being another individual or one haplotype. "
              + "Alleles that it lacks pass for %s markers, and true %s ones are lost. Quote "
              + "the adjusted switch and Hamming errors, or give the %s's reads.",
          file,
          parent.noun(),
          parent.other().label(),
          parent.label(),
          parent.noun());
    } else if (basis.missed() > ParentSample.MAX_MISSED) {
      job.warn(
          WarningCode.THIN_PARENT,
          "The %s's reads (%s) cover the k-mers only %.1f times, and %.1f%% of a "
              + "haplotype's are not counted. Those pass for %s markers, and true %s ones are "
              + "lost. Quote the adjusted switch and Hamming errors. Add reads, to a depth of "
              + "20× or more, and keep the k-mers seen once.",
          parent.noun(),
          file,
          basis.parentDepth(),
          100 * basis.missed(),
          parent.other().label(),
          parent.label());
    }
  }

  static void checkCount(
      Parent parent, String file, long markers, long genomeKmers, String remedy, Job job) {
    if (markers == 0) {
      String lack = "there are no " + parent.label() + " hap-mers in " + file;
      throw new MerqException("too few markers: " + lack + "; " + remedy);
    }
    if (markers < Math.max(MIN_MARKERS, MIN_MARKER_SHARE * (double) genomeKmers)) {
      job.warn(
          WarningCode.FEW_MARKERS,
          "Too few markers to judge the phasing: %,d %s hap-mers in %s; %s.",
          markers,
          parent.label(),
          file,
          remedy);
    }
  }
}
