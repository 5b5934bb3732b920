package org.merq.profile;

import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.merq.profile.GenomeProfile.Status;

/** Gathers the reasons to trust or doubt a reading. */
final class FitChecks {
  static final String CLEAR = "One reading of the peaks is clearly the most probable.";
  static final String NO_PEAK =
      "The spectrum has no peak apart from the read errors. The coverage is too low, or these are"
          + " not whole-genome reads; add reads, or count with a smaller k.";
  static final String NO_FIT =
      "The spectrum has too few rows, or too odd a shape, for the model. Give the whole histogram"
          + " of whole-genome reads.";

  static final String TOO_DEEP =
      "The k-mer depth is over 50,000, which is past the limit of the fit."
          + " Subsample them to a depth of about 100.";

  /** A contaminant with this share of the genome's length may itself be the genome. */
  private static final double MAX_CONTAMINANT_SHARE = 0.5;

  private static final double MIN_COVERAGE = 5;

  /** An overdispersion that widens the peaks by over two thirds. */
  private static final double UNEVEN = 2;

  private static final double MAX_MISFIT = 0.15;
  private static final double MAX_DUPLICATION = 0.5;
  private static final double MAX_ERROR_SHARE = 0.6;
  private static final double MAX_LENGTH_INTERVAL = 0.25;
  private static final double MAX_HINT_RATIO = 1.3;

  /** A reading that leads by this cost is four times as probable as its rival, and stands. */
  private static final double MIN_LEAD = 2 * Math.log(4);

  /** Of the length, an interval so wide says nothing. */
  private static final double USELESS_INTERVAL = 0.6;

  /** The overdispersion, as a share of the coverage, of a depth that varies by a fifth at 1n. */
  private static final double UNEVEN_VARIANCE = 0.04;

  /** Duplicates and a mild bias widen the peaks too, but the model then misses them by less. */
  private static final double UNEVEN_MISFIT = 0.05;

  /** An assembly's commonest depth within this factor of the homozygous peak bears the peak out. */
  private static final double MAX_ASSEMBLY_RATIO = 1.25;

  private final GenomeModel reading;
  private final List<String> doubts = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private boolean tentative;
  private boolean openRival;
  private boolean uneven;

  FitChecks(GenomeModel reading) {
    this.reading = reading;
  }

  /** {@code decision} says what chose between the two, if anything did; {@code lead} is in cost. */
  void weighRival(GenomeModel rival, Optional<String> decision, double lead) {
    openRival = decision.isEmpty();
    tentative |= openRival && lead < MIN_LEAD;
    add(
        decision.isPresent() ? remarks : doubts,
        "The reads allow two readings: %s, or %s. %s",
        describe(reading),
        describe(rival),
        decision.orElse(
            "The expected genome size, or an assembly of one haplotype, tells which is right."));
  }

  /** For a peak that only the reading's place sets aside, and no assembly. */
  void weighContaminant(ForeignKmers peak) {
    if (peak.depth() < reading.kmerCoverage().value()) {
      boolean large =
          (double) peak.kmers().distinct()
              > MAX_CONTAMINANT_SHARE * reading.modelledLength().value();
      tentative |= large;
      add(
          large ? doubts : remarks,
          "The fit takes %s for a contaminant's%s.",
          peak.describe(),
          large ? ", but they are enough to be the genome" : "");
    }
  }

  void check(WeightedSpectrum data, double misfit, double errorShare, ProfileOptions options) {
    double coverage = reading.kmerCoverage().value();
    Estimate length = reading.haploidLength();
    // An evaluation measures the depth along its assemblies instead.
    uneven = options.assemblies() == null && isUneven(data, misfit);
    if (uneven) {
      tentative = true;
      doubts.clear();
      doubts.add(
          "The reads' depth is uneven along the genome, as that of an amplified library is, so the peaks give no size or heterozygosity. Use reads of an unamplified library.");
      return;
    }
    boolean unconfirmed = !isConfirmed(options);
    boolean useless = unconfirmed && 4 * length.standardError() > USELESS_INTERVAL * length.value();
    tentative |= useless;
    if (coverage < MIN_COVERAGE) {
      add(
          doubts,
          "A 1n coverage of %.1f is too low to part the peaks from the errors; add reads.",
          coverage);
    } else if (reading.mixture().peaksRunTogether()) {
      add(
          doubts,
          "The peaks are so wide that they run together, which leaves the heterozygosity loose; add reads.");
    }
    if (!reading.quality().convergence().reached()) {
      tentative |= unconfirmed;
      add(
          doubts,
          "The fit did not converge in %d iterations.",
          reading.quality().convergence().iterations());
    }
    if (misfit > MAX_MISFIT && !useless) {
      // The few long reads of a small genome are lumpy too, but their peak is still plain.
      tentative |= coverage < MIN_COVERAGE && unconfirmed;
      add(
          doubts,
          "The model misses the spectrum by %.0f%%; check the ploidy, and look for contamination.",
          100 * misfit);
    } else if (4 * length.standardError() > MAX_LENGTH_INTERVAL * length.value()) {
      boolean biased = reading.overdispersion().value() > UNEVEN && coverage > 2 * MIN_COVERAGE;
      tentative |= biased && unconfirmed;
      add(
          doubts,
          "The spectrum fixes the length only loosely%s.",
          biased ? ", since the depth is uneven; merq eval allows for a GC bias" : "; add reads");
    }
    // Where the rows end before the duplicates' peak, nothing holds its size down.
    if (reading.duplication().value() > MAX_DUPLICATION
        && data.bins.last() > 2 * options.ploidy() * coverage) {
      tentative |= unconfirmed;
      add(
          doubts,
          "Most of the genome seems duplicated, so its ploidy is probably higher than %d.",
          options.ploidy());
    }
    if (errorShare > MAX_ERROR_SHARE) {
      tentative |= unconfirmed;
      add(
          doubts,
          "%.0f%% of the k-mers lie below the peaks: the reads are noisy, or the peak is an organelle's or a contaminant's.",
          100 * errorShare);
    }
    ProfileOptions.PloidyNote note = options.ploidyNote();
    if (!note.sentence().isEmpty()) {
      tentative |= note.doubtful();
      (note.doubtful() ? doubts : remarks).add(note.sentence());
    }
    double hint = options.coverageHint();
    if (hint > 0 && !reading.kmerCoverage().isNear(hint, MAX_HINT_RATIO)) {
      add(doubts, "No reading has its 1n peak near the hint of %.1f.", hint);
    }
    if (reading.homozygous()) {
      add(
          remarks,
          "There is no heterozygous peak, so the genome is haploid or inbred. Its main peak, at %.1f, is taken as %dn; the length is the same either way.",
          options.ploidy() * coverage,
          options.ploidy());
    }
  }

  private boolean isUneven(WeightedSpectrum data, double misfit) {
    Estimate overdispersion = reading.overdispersion();
    return overdispersion.value() - overdispersion.standardError()
            > UNEVEN_VARIANCE * reading.kmerCoverage().value()
        && misfit > Math.max(UNEVEN_MISFIT, data.samplingMisfit());
  }

  /** Whether the assemblies are of the sequence that the reading takes for the genome. */
  private boolean isConfirmed(ProfileOptions options) {
    if (options.assemblies() == null) {
      return false;
    }
    double coverage = TypicalDepth.commonest(options.assemblies().held()) / options.ploidy();
    return reading.kmerCoverage().isNear(coverage, MAX_ASSEMBLY_RATIO);
  }

  GenomeProfile.Caveats caveats() {
    return new GenomeProfile.Caveats(tentative, openRival, uneven, 0);
  }

  Status status() {
    return doubts.isEmpty() ? Status.OK : Status.UNCERTAIN;
  }

  String reason() {
    List<String> sentences = new ArrayList<>(doubts);
    sentences.addAll(remarks);
    return sentences.isEmpty() ? CLEAR : String.join(" ", sentences);
  }

  private static String describe(GenomeModel reading) {
    return String.format(
        Locale.ROOT,
        "%,.0f bp with %.2f%% heterozygosity at 1n coverage %.1f",
        reading.haploidLength().value(),
        100 * reading.heterozygosity().value(),
        reading.kmerCoverage().value());
  }

  @FormatMethod
  private static void add(List<String> sentences, String format, Object... values) {
    sentences.add(String.format(Locale.ROOT, format, values));
  }
}
