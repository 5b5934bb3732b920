package org.merq.eval.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.merq.accuracy.kmers.Identity;
import org.merq.evidence.Support;
import org.merq.kmer.Histogram;
import org.merq.profile.GenomeProfile;
import org.merq.profile.TypicalDepth;
import org.merq.run.Claim;
import org.merq.run.Job;
import org.merq.run.Warning;
import org.merq.run.WarningCode;

/** Is each assembly an assembly, and of the individual that the reads are from? */
final class AssemblyChecks {
  private static final int MIN_READS = 100;

  /** No assembly holds this many times more copies of the genome than the ploidy allows. */
  private static final double MAX_REDUNDANCY = 1.5;

  /** Where a larger share of all possible k-mers occurs, they repeat by chance. */
  private static final double MAX_SATURATION = 0.05;

  private static final double UNRELATED_SHARE = 0.5;

  /** A whole-genome library leaves less uncovered, even at extreme GC or of the other sex. */
  private static final double MIN_UNCOVERED_SHARE = 0.2;

  /** Transcripts, even a bacterium's, and captured targets are shorter than this on average. */
  private static final long MAX_PATCH_BASES = 20_000;

  /** Polished assemblies lie well above this QV, and another individual's often below. */
  private static final double MIN_QV = 29;

  private static final int MIN_FRAGMENTS = 100;
  private static final double MAX_SHORT_SHARE = 0.5;

  private final GenomeProfile profile;
  private final Job job;

  AssemblyChecks(GenomeProfile profile, Job job) {
    this.profile = profile;
    this.job = job;
  }

  /** Whether the subject is a set of reads, and not an assembly. */
  boolean isReads(Subject subject) {
    return subject.sequences() >= MIN_READS && (subject.readFormat() || isRedundant(subject));
  }

  void warnOfReads(List<Subject> sets, boolean all) {
    warnOfUnsuited(
        sets,
        all,
        subject ->
            WarningCode.READS_AS_ASSEMBLY.saying(
                "%s looks like reads, not an assembly: its %,d sequences %s. Give the reads first, or with --reads, and then the assembly.",
                subject.name(),
                subject.sequences(),
                subject.readFormat()
                    ? "are in a format for reads"
                    : "cover the genome many times over"));
  }

  /** Repeats make a genome redundant too, but even then most distinct k-mers have few copies. */
  private boolean isRedundant(Subject subject) {
    long errors = Diagnosis.trusted(profile).map(fit -> fit.mixture().crossover() - 1).orElse(0L);
    Histogram all = subject.withCopies(1);
    double reliable = (double) all.distinctAbove(errors);
    Support support = subject.result().support();
    double copies = (double) (support.total() - support.unsupported()) / reliable;
    return copies > MAX_REDUNDANCY * Math.max(2, profile.ploidy())
        && (double) subject.withCopies(3).distinctAbove(errors) > reliable / 2
        && (double) all.distinct() < MAX_SATURATION * Math.pow(4, profile.k());
  }

  /** Warns if most sequences are too short to show a fault of copy number. */
  void checkContiguity(Subject assembly) {
    if (assembly.sequences() >= MIN_FRAGMENTS && assembly.shortShare() > MAX_SHORT_SHARE) {
      job.warnOf(
          assembly.name(),
          WarningCode.FRAGMENTED_ASSEMBLY,
          "%.0f%% of %s is in sequences under %,d bases. False duplications and collapses are"
              + " seldom found in so short a sequence, so their totals are too low. Use"
              + " false_duplication_rate in copy-number.tsv and the spectra instead.",
          100 * assembly.shortShare(),
          assembly.name(),
          Subject.SHORT_BASES);
    }
  }

  /**
   * Warns if the reads lack more of the assemblies than their depth explains.
   *
   * @param missedShare the most of the genome's k-mers that reads of this depth would miss
   * @param all whether these are all the assemblies of the run
   */
  void checkAgreement(
      List<Subject> assemblies, boolean all, double missedShare, Identity identity) {
    List<Subject> unrelated = new ArrayList<>();
    for (Subject assembly : assemblies) {
      double unexplained = (assembly.unsupportedShare() - missedShare) / (1 - missedShare);
      // Differences cost the reads as many k-mers as the assembly. Holes cost the assembly alone.
      boolean inHoles =
          unexplained > MIN_UNCOVERED_SHARE && assembly.lackedShare() < unexplained / 2;
      // A filter makes holes too, and so do reads that seldom overlap.
      if (inHoles
          && (job.withholds(Claim.PLAIN_QV) || TypicalDepth.median(assembly.withCopies(1)) == 1)) {
        continue;
      }
      if (inHoles && isPatchy(assembly)) {
        job.warn(
            WarningCode.NOT_WHOLE_GENOME,
            "The reads cover short stretches of %s, and nothing of the %.0f%% between them. They are of RNA, restriction sites, amplicons or captured"
                + " targets, and not of the whole genome. Use whole-genome shotgun reads.",
            assembly.name(),
            100 * assembly.unsupportedShare());
        return;
      }
      if (unexplained > UNRELATED_SHARE) {
        unrelated.add(assembly);
      } else if (identity != Identity.SAME_INDIVIDUAL) {
        checkDivergence(assembly, missedShare);
      }
    }
    warnOfUnsuited(
        unrelated,
        all && unrelated.size() == assemblies.size(),
        assembly ->
            WarningCode.UNRELATED_READS.saying(
                "The reads lack %.0f%% of the k-mers of %s. %s",
                100 * assembly.unsupportedShare(),
                assembly.name(),
                assembly.lackedShare() < assembly.unsupportedShare() / 2
                    ? "They hold some of its sequences and none of the rest. Evaluate those sequences alone, or give the reads of all."
                    : "They are probably of another species. Check that both files are of the same sample, and that the assembly's homopolymers are compressed only if the reads' are."));
  }

  private static boolean isPatchy(Subject assembly) {
    Support support = assembly.result().support();
    return assembly.coverageEnds() < 0
        || support.total() - support.unsupported() < MAX_PATCH_BASES * assembly.coverageEnds();
  }

  private void checkDivergence(Subject assembly, double missedShare) {
    double divergent = (assembly.related().share() - missedShare) / (1 - missedShare);
    if (divergent > 0 && Support.qv(divergent, profile.k()) < MIN_QV) {
      job.warnOf(
          assembly.name(),
          WarningCode.DIVERGENT_READS,
          "%s differs from the reads at 1 base in %,.0f. Either the reads are from another"
              + " individual, whose variants then count as errors, or the assembly is unpolished or"
              + " holds foreign sequence. Check the sample; if it is right, look at the worst"
              + " sequences and polish.",
          assembly.name(),
          1 / assembly.related().errorRate());
    }
  }

  /**
   * One warning on the whole run if it concerns all assemblies, and else one on each. A sound fit
   * needs none of them.
   */
  private void warnOfUnsuited(
      List<Subject> subjects, boolean all, Function<Subject, Warning> wording) {
    for (Subject subject :
        subjects.subList(0, all ? Math.min(1, subjects.size()) : subjects.size())) {
      job.warn(
          wording
              .apply(subject)
              .about(all ? "" : subject.name())
              .sparingIf(
                  !all || Diagnosis.trusted(profile).isPresent(),
                  Claim.GENOME_SIZE,
                  Claim.HETEROZYGOSITY));
    }
  }
}
