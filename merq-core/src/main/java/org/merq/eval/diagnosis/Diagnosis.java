package org.merq.eval.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.merq.accuracy.dips.Disputes;
import org.merq.accuracy.estimate.AdjustedQv;
import org.merq.accuracy.kmers.Concordance;
import org.merq.accuracy.kmers.Identity;
import org.merq.kmer.BestK;
import org.merq.profile.GenomeModel;
import org.merq.profile.GenomeProfile;
import org.merq.profile.NuclearLength;
import org.merq.run.Claim;
import org.merq.run.Job;
import org.merq.run.Warning;
import org.merq.run.WarningCode;

/**
 * Looks for the mistakes that make an evaluation's numbers misleading. One mistake upsets many
 * numbers, so the checks go from causes to symptoms, and a cause silences the checks that rest on
 * it.
 */
public final class Diagnosis {

  private Diagnosis() {}

  /**
   * Raises the warnings of one evaluation.
   *
   * @param profile the fit to the reads' histogram
   * @param genomeSize haploid, if the user gave it
   */
  public static void check(
      GenomeProfile profile,
      List<Subject> subjects,
      Identity identity,
      OptionalLong genomeSize,
      Job job) {
    AssemblyChecks assemblyChecks = new AssemblyChecks(profile, job);
    List<Subject> reads = subjects.stream().filter(assemblyChecks::isReads).toList();
    List<Subject> assemblies =
        subjects.stream().filter(subject -> !reads.contains(subject)).toList();
    assemblyChecks.warnOfReads(reads, assemblies.isEmpty());
    if (checkK(profile, assemblies, genomeSize, job)) {
      ReadChecks readChecks = new ReadChecks(profile, assemblies, job);
      if (readChecks.checkAreReads()) {
        readChecks.checkNoise();
        readChecks.checkDepth();
      }
      assemblyChecks.checkAgreement(
          assemblies, reads.isEmpty(), readChecks.missedShare(), identity);
    }
    assemblies.forEach(assemblyChecks::checkContiguity);
    checkFit(profile, job);
  }

  /**
   * Warns if the reads' genotypes are not those of the assembled haplotypes. A pool has no
   * genotypes.
   */
  public static Identity checkIdentity(Concordance sites, Disputes disputes, Job job) {
    if (job.warns(WarningCode.POOLED_READS)) {
      return Identity.NOT_CHECKED;
    }
    if (sites.identity() == Identity.OTHER_INDIVIDUAL) {
      job.warn(
          WarningCode.OTHER_INDIVIDUAL,
          "The reads are of another individual than the assemblies. They have one allele at %.0f%% of the sites where the haplotypes differ,"
              + " and the haplotypes have one at %.0f%% of the reads' heterozygous sites. Look for a swapped sample, and use the assembled individual's reads.",
          100 * sites.homozygousInReads(),
          100 * sites.homozygousInAssemblies());
    } else if (disputes.showOtherIndividual()) {
      job.warn(
          WarningCode.OTHER_INDIVIDUAL,
          "The k-mers are of another individual than the assemblies. Of the %,d single bases that they lack, the reads of --check-with have %,d."
              + " Look for a swapped sample, and use the assembled individual's reads.",
          disputes.errors(),
          disputes.disputed());
      return Identity.OTHER_INDIVIDUAL;
    }
    return sites.identity();
  }

  /** Comes last, since it names a bound to quote. */
  public static void checkResolution(String assembly, AdjustedQv qv, Job job) {
    if (qv.isUnresolved()
        && !job.withholds(Claim.QV)
        && !job.warns(WarningCode.SINGLETONS_DROPPED)) {
      job.warnOf(
          assembly,
          WarningCode.QV_UNRESOLVED,
          "The reads are too thin to resolve the QV of %s: its errors are few beside the true"
              + " k-mers that the reads missed. The QV is at least %.1f and may be much higher."
              + " Report that bound, or add reads.",
          assembly,
          qv.quoted().value());
    }
  }

  /** Whether k is large enough. */
  private static boolean checkK(
      GenomeProfile profile, List<Subject> assemblies, OptionalLong given, Job job) {
    // A small k spoils the fit, and an assembly may be partial, so the larger size is the safer.
    long size =
        given.orElse(
            trusted(profile).map(unused -> Math.round(profile.nuclearLength())).orElse(1L));
    for (Subject assembly : assemblies) {
      size = Math.max(size, assembly.result().support().total());
    }
    Optional<Warning> tooSmall = BestK.warning(profile.k(), size, BestK.MAX_COLLISIONS);
    tooSmall.ifPresent(job::warn);
    return tooSmall.isEmpty();
  }

  private static void checkFit(GenomeProfile profile, Job job) {
    if (profile.status() == GenomeProfile.Status.FAILED) {
      job.warn(
          WarningCode.PROFILE_FAILED,
          "The genome fit failed, so there is no estimate of size or heterozygosity. %s",
          profile.reason());
    } else if (profile.status() == GenomeProfile.Status.UNCERTAIN) {
      job.warn(
          WarningCode.PROFILE_UNCERTAIN,
          "The genome fit is uncertain, and with it the size, the heterozygosity and the"
              + " copy-number results. %s",
          profile.reason());
    }
    NuclearLength.warning(profile)
        .filter(unused -> !job.withholds(Claim.GENOME_SIZE))
        .ifPresent(job::warn);
  }

  /** The fit's reading, if nothing casts doubt on it. */
  static Optional<GenomeModel> trusted(GenomeProfile profile) {
    return profile.reading().filter(unused -> profile.status() == GenomeProfile.Status.OK);
  }
}
