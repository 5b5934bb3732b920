package org.merq.trio;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.WarningCode;

/** Recognises the wrong samples among parents and child. */
final class TrioChecks {
  /** Two people differ in about 2% of their k-mers, and two read sets of one in almost none. */
  private static final double MIN_OWN_SHARE = 1e-4;

  /** A true parent lacks few of the k-mers that the other cannot explain; a stranger about half. */
  private static final double MIN_REMAINDER_EXPLAINED = 0.8;

  /** A child has about as many k-mers from one parent alone as from the other. */
  private static final double MAX_PARENT_RATIO = 200;

  private static final double MIN_MARKER_SHARE = 2e-4;
  private static final long MIN_MARKERS = 100;

  /** One variant makes up to k markers; with fewer than this, a single one is 4% of them. */
  private static final long MIN_MARKERS_IN_ASSEMBLY = 500;

  /** False markers that add this much to the Hamming error can cost an assembly its grade. */
  private static final double MAX_EXCESS_HAMMING = 0.005;

  private TrioChecks() {}

  static void requireTwoIndividuals(List<ParentSample> parents, HapmerCutoffs given) {
    for (ParentSample sample : parents) {
      long cutoff = given.of(sample.parent()).orElse(sample.all().leastReliable() - 1);
      if (sample.own().distinctAbove(cutoff)
          > MIN_OWN_SHARE * (double) sample.all().distinctAbove(cutoff)) {
        return;
      }
    }
    throw new MerqException(
        "the mother and the father have the same k-mers, so one parent was given twice;"
            + " give each parent's own data in place of %s or %s"
                .formatted(parents.get(0).file(), parents.get(1).file()));
  }

  static void checkParentage(Parentage parentage, List<ParentSample> parents, Job job) {
    Parent weaker =
        parentage.motherOnly() < parentage.fatherOnly() ? Parent.MATERNAL : Parent.PATERNAL;
    Parent stronger = weaker.other();
    if ((double) (parentage.only(weaker) + parentage.neither()) * MAX_PARENT_RATIO
        < (double) parentage.only(stronger)) {
      throw new MerqException(
          String.format(
              Locale.ROOT,
              "the %s has %.3f%% of the child's k-mers, and so leaves none to the %s: it seems that"
                  + " the child was given as a parent; give the %s's own data in place of %s",
              stronger.noun(),
              100 * parentage.explainedBy(stronger),
              weaker.noun(),
              stronger.noun(),
              parents.get(stronger.index()).file()));
    }
    if (parentage.remainderExplainedBy(weaker) < MIN_REMAINDER_EXPLAINED) {
      job.warn(
          WarningCode.DOUBTFUL_PARENT,
          "The %s explains too little of the child: %s has only %.1f%% of the k-mers that the %s"
              + " lacks, where a true parent has nearly all. Check for a swapped sample, and"
              + " that both parents were sequenced deeply enough.",
          weaker.noun(),
          parents.get(weaker.index()).file(),
          100 * parentage.remainderExplainedBy(weaker),
          stronger.noun());
    }
  }

  static void checkTrustedCount(String assembly, long markers, Job job) {
    if (markers < MIN_MARKERS_IN_ASSEMBLY) {
      job.warn(
          WarningCode.FEW_MARKERS,
          "Too few markers to judge the phasing: %s holds %,d trusted ones. Check that it is"
              + " the child's assembly, and that the parents differ.",
          assembly,
          markers);
    }
  }

  static void checkFalseMarkers(
      Phasing plain, Phasing adjusted, MarkerTrust trust, Parents parents, Job job) {
    Parent worse =
        trust.homozygousShare(Parent.MATERNAL) > trust.homozygousShare(Parent.PATERNAL)
            ? Parent.MATERNAL
            : Parent.PATERNAL;
    // Leaving markers out by chance moves a high rate a little, too.
    double excess = plain.hammingErrorRate() - 1.25 * adjusted.hammingErrorRate();
    boolean explained = job.warns(WarningCode.THIN_PARENT);
    if (!explained
        && excess > MAX_EXCESS_HAMMING
        && trust.homozygousShare(worse) > MAX_EXCESS_HAMMING) {
      List<Path> files = parents.files().get((parents.ready() ? worse : worse.other()).index());
      job.warn(
          WarningCode.FALSE_MARKERS,
          "About %.0f%% of the %s hap-mers have the child's homozygous depth: the %s has them"
              + " too, in places that the %s's reads miss (see %s). They raise the plain switch and"
              + " Hamming errors and shorten the blocks. Quote the adjusted figures.",
          100 * trust.homozygousShare(worse),
          worse.label(),
          worse.other().noun(),
          worse.other().noun(),
          files.get(0).getFileName());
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
