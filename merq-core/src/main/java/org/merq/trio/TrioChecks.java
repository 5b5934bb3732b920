package org.merq.trio;

import java.util.List;
import java.util.Locale;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Histogram;
import org.merq.run.Job;
import org.merq.run.MerqException;

/** Recognises the wrong samples among parents and child. */
final class TrioChecks {
  /** Two people differ in about 2% of their k-mers, and two read sets of one in almost none. */
  private static final double SAME_INDIVIDUAL = 1e-4;

  /** A true parent lacks few of the k-mers that the other cannot explain; a stranger about half. */
  private static final double LEAST_REMAINDER_EXPLAINED = 0.8;

  /** A child has about as many k-mers from one parent alone as from the other. */
  private static final double MOST_LOPSIDED = 200;

  private static final double LEAST_MARKER_SHARE = 2e-4;
  private static final long LEAST_MARKERS = 100;

  private TrioChecks() {}

  static void requireTwoIndividuals(
      List<KmerDatabase> parents, List<Histogram> parentOnly, HapmerCutoffs given) {
    for (Parent parent : Parent.values()) {
      Histogram all = parents.get(parent.index()).histogram();
      long cutoff = given.of(parent).orElse(all.leastReliable() - 1);
      if (parentOnly.get(parent.index()).distinctAbove(cutoff)
          > SAME_INDIVIDUAL * (double) all.distinctAbove(cutoff)) {
        return;
      }
    }
    throw new MerqException(
        "the mother and the father have the same k-mers, so one parent was given twice;"
            + " give each parent's own data");
  }

  static void checkParentage(Parentage parentage, Job job) {
    Parent weaker =
        parentage.motherOnly() < parentage.fatherOnly() ? Parent.MATERNAL : Parent.PATERNAL;
    Parent stronger = weaker.other();
    if ((double) (parentage.only(weaker) + parentage.neither()) * MOST_LOPSIDED
        < (double) parentage.only(stronger)) {
      throw new MerqException(
          String.format(
              Locale.ROOT,
              "the %s has %.3f%% of the child's k-mers, and so leaves none to the %s: it seems that"
                  + " the child was given as a parent; give the %s's own data",
              stronger.noun(),
              100 * parentage.explainedBy(stronger),
              weaker.noun(),
              stronger.noun()));
    }
    if (parentage.remainderExplainedBy(weaker) < LEAST_REMAINDER_EXPLAINED) {
      job.warn(
          "doubtful-parent",
          String.format(
              Locale.ROOT,
              "The %s explains too little of the child: only %.1f%% of the k-mers that the %s"
                  + " lacks, where a true parent has nearly all. Check for a swapped sample, and"
                  + " that both parents were sequenced deeply enough.",
              weaker.noun(),
              100 * parentage.remainderExplainedBy(weaker),
              stronger.noun()));
    }
  }

  static void checkDerivedCount(Parent parent, long markers, long genomeKmers, Job job) {
    checkCount(
        parent,
        markers,
        genomeKmers,
        "check that the samples are a trio and that the parents differ; add --parents-assembled if"
            + " they are assemblies, or set --"
            + parent.label()
            + "-min-count and --child-min-count",
        job);
  }

  static void checkCount(Parent parent, long markers, long genomeKmers, String remedy, Job job) {
    if (markers == 0) {
      throw new MerqException(
          "too few markers: there are no " + parent.label() + " hap-mers; " + remedy);
    }
    if (markers < Math.max(LEAST_MARKERS, LEAST_MARKER_SHARE * (double) genomeKmers)) {
      job.warn(
          "few-markers",
          String.format(
              Locale.ROOT,
              "Too few markers to judge the phasing: %,d %s hap-mers; %s.",
              markers,
              parent.label(),
              remedy));
    }
  }
}
