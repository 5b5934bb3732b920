package org.merq.eval.diagnosis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.merq.kmer.ErrorRate;
import org.merq.kmer.Histogram;
import org.merq.profile.GenomeModel;
import org.merq.profile.GenomeProfile;
import org.merq.profile.TypicalDepth;
import org.merq.run.Job;
import org.merq.run.WarningCode;

/**
 * Are the reads deep and accurate enough? A trusted fit answers. Without one, the assembly that
 * agrees best with the reads tells the genome's k-mers from the errors.
 */
final class ReadChecks {
  /** Per haplotype. Below it, over 1 in 3,000 of a haplotype's own k-mers is in no read. */
  private static final double MIN_DEPTH = 8;

  private static final double MAX_ERROR_RATE = 0.015;

  /**
   * An assembly with a smaller share of its k-mers in the reads says nothing about them, unless it
   * holds most of theirs.
   */
  private static final double MIN_GUIDE_SHARE = 0.1;

  /** Random sampling that finds half of the k-mers finds 6% of those three times or more. */
  private static final double MIN_THRICE_SHARE = 0.02;

  private final GenomeProfile profile;
  private final Optional<GenomeModel> fit;
  private final Optional<Subject> guide;
  private final Job job;

  ReadChecks(GenomeProfile profile, List<Subject> assemblies, Job job) {
    this.profile = profile;
    this.fit = Diagnosis.trusted(profile);
    this.guide =
        assemblies.stream()
            .filter(
                assembly ->
                    assembly.unsupportedShare() < 1 - MIN_GUIDE_SHARE
                        || assembly.lackedShare() < 0.5)
            .min(Comparator.comparingDouble(Subject::unsupportedShare));
    this.job = job;
  }

  /** Whether the reads are reads, and not an assembly. */
  boolean checkAreReads() {
    if (fit.isPresent() || guide.filter(ReadChecks::isHeldOnce).isEmpty()) {
      return true;
    }
    job.warn(
        WarningCode.ASSEMBLY_AS_READS,
        "The reads hold nearly every k-mer just once or twice, as an assembly does. The QV then"
            + " measures how two assemblies differ, not which is right. Give the sequencing reads"
            + " first, or with --reads, and then the assembly.");
    return false;
  }

  private static boolean isHeldOnce(Subject assembly) {
    Histogram single = assembly.singleCopy();
    return assembly.unsupportedShare() < 0.5
        && (double) single.distinctAbove(2) < MIN_THRICE_SHARE * (double) single.distinctAbove(0);
  }

  void checkNoise() {
    double rate =
        fit.map(reading -> reading.readErrorRate().value())
            .or(() -> guide.map(this::errorRate))
            .orElse(Double.NaN);
    if (rate > MAX_ERROR_RATE) {
      job.warn(
          WarningCode.NOISY_READS,
          "About %.1f%% of the reads' bases are wrong, which spoils %.0f%% of their k-mers. True"
              + " k-mers go missing and wrong ones find support, so the QV is unreliable. Use"
              + " accurate reads, such as Illumina or HiFi.",
          100 * rate,
          100 * (1 - Math.pow(1 - rate, profile.k())));
    }
  }

  /**
   * From the k-mers seen once that the assembly lacks. Some are real; those are seen twice as
   * readily as the assembly's own k-mers are, which tells their number.
   */
  private double errorRate(Subject assembly) {
    Histogram held = assembly.withCopies(1);
    Histogram lacking = assembly.lacking();
    double oncePerTwice = (double) held.kmersAt(1) / (double) Math.max(1, held.kmersAt(2));
    double errors = (double) lacking.kmersAt(1) - oncePerTwice * (double) lacking.kmersAt(2);
    return ErrorRate.perBase(
        Math.max(0, errors) / (double) profile.spectrum().total(), profile.k());
  }

  void checkDepth() {
    double least = MIN_DEPTH * haplotypes();
    double depth = depth();
    if (depth < least) {
      job.warn(
          WarningCode.LOW_COVERAGE,
          "The reads cover the genome's k-mers only %.1f times, where %.0f or more are needed."
              + " True k-mers that no read holds count as errors, so the plain QV is too low; prefer"
              + " the adjusted one. Add reads, to a depth of %d× or more.",
          depth,
          least,
          15 * haplotypes());
    }
  }

  /** The share of one haplotype's own k-mers that no read is expected to hold. */
  double missedShare() {
    double depth = depth();
    // The shallowest reads give a depth of zero, and still hold something.
    return Double.isNaN(depth) ? 0 : Math.min(1 - MIN_GUIDE_SHARE, Math.exp(-depth / haplotypes()));
  }

  /** An inbred or haploid genome is held to a diploid's depth: it too has poorly covered parts. */
  private int haplotypes() {
    return fit.filter(GenomeModel::homozygous).isPresent() ? 2 : Math.max(2, profile.ploidy());
  }

  /** The mean read count of a k-mer that all haplotypes share; NaN if nothing tells. */
  private double depth() {
    return fit.map(reading -> profile.ploidy() * reading.kmerCoverage().value())
        .or(() -> guide.map(assembly -> TypicalDepth.mean(assembly.withCopies(1))))
        .orElse(Double.NaN);
  }
}
