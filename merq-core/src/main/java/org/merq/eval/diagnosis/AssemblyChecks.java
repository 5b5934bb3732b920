package org.merq.eval.diagnosis;

import org.merq.evidence.Support;
import org.merq.kmer.Histogram;
import org.merq.profile.GenomeProfile;
import org.merq.run.Job;
import org.merq.run.WarningCode;

/** Is each assembly an assembly, and of the individual that the reads are from? */
final class AssemblyChecks {
  private static final int MIN_READS = 100;

  /** No assembly holds this many times more copies of the genome than the ploidy allows. */
  private static final double MAX_REDUNDANCY = 1.5;

  /** Where a larger share of all possible k-mers occurs, they repeat by chance. */
  private static final double MAX_SATURATION = 0.05;

  private static final double UNRELATED_SHARE = 0.5;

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

  /** Whether the subject is an assembly, and not a set of reads. */
  boolean checkIsAssembly(Subject subject) {
    if (subject.sequences() < MIN_READS || !(subject.readFormat() || isRedundant(subject))) {
      return true;
    }
    job.warnOf(
        subject.name(),
        WarningCode.READS_AS_ASSEMBLY,
        "%s looks like reads, not an assembly: its %,d sequences %s. Its QV and completeness say"
            + " nothing about a genome. Give the reads first, or with --reads, and then the"
            + " assembly.",
        subject.name(),
        subject.sequences(),
        subject.readFormat() ? "are in a format for reads" : "cover the genome many times over");
    return false;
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
   * Warns if the reads lack more of the assembly than their depth explains.
   *
   * @param missedShare the most of the genome's k-mers that reads of this depth would miss
   */
  void checkAgreement(Subject assembly, double missedShare) {
    double share = assembly.unsupportedShare();
    double unexplained = (share - missedShare) / (1 - missedShare);
    double divergent = (assembly.related().share() - missedShare) / (1 - missedShare);
    if (unexplained > UNRELATED_SHARE) {
      job.warnOf(
          assembly.name(),
          WarningCode.UNRELATED_READS,
          "The reads lack %.0f%% of the k-mers of %s. They are probably from another species, or"
              + " cover only part of the genome. Check that both files are of the same sample,"
              + " and that the assembly's homopolymers are compressed only if the reads' are.",
          100 * share,
          assembly.name());
    } else if (divergent > 0 && Support.qv(divergent, profile.k()) < MIN_QV) {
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
}
