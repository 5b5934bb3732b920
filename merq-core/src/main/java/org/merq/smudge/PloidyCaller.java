package org.merq.smudge;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.merq.kmer.Histogram;
import org.merq.profile.CopyShares;
import org.merq.smudge.PloidyEstimate.Smudge;
import org.merq.smudge.PloidyEstimate.Status;

/** Chooses among the readings of a table of pairs, and judges the choice. */
final class PloidyCaller {
  /** One variant makes 2k pairs, so this is a few dozen variants. */
  private static final long MIN_PAIRS = 1000;

  /**
   * With less of the genome at its likeliest ploidy, the pairs are of paralogues. Haplotypes that
   * differ at 10% of their bases still have more.
   */
  private static final double MIN_GENOME_SHARE = 0.25;

  /**
   * Half the coverage always fits as well, with AABB in place of AB. It is believed only if it adds
   * this much to the log-likelihood of each pair, and some pairs have a single minor copy.
   */
  private static final double DECISIVE_GAIN = 0.05;

  /** The same, when the spectrum has a peak at the lower coverage. */
  private static final double DECISIVE_GAIN_AT_PEAK = 0.005;

  private static final double MIN_SINGLE_COPY_SHARE = 0.015;

  /**
   * An allotetraploid has so much AAAB even if its subgenomes differ thirty times as much as its
   * alleles.
   */
  private static final double MIN_LOPSIDED_SHARE = 0.04;

  /** Below this, most of a single copy's k-mers are lost among the errors. */
  private static final double MIN_COVERAGE = 6;

  private static final double MIN_REPORTED_FRACTION = 0.005;

  /** The share of the genome's pairs that smudges must explain. */
  private static final double MIN_EXPLAINED = 0.5;

  /** The factor by which a ploidy or a coverage must beat its rival. */
  private static final double CLEAR_LEAD = 1.5;

  private static final double WEAK_EVIDENCE = 0.3;

  private final PairTable table;
  private final Histogram spectrum;
  private final List<SmudgeMixture> readings;
  private final SmudgeMixture chosen;
  private final SmudgeMixture mixture;
  private final double genomicShare;

  /** The occurrences of the genome by copy number, a pair's two k-mers counted as one locus. */
  private final double[] loci = new double[SmudgeMixture.MAX_COPIES + 1];

  private PloidyCaller(
      PairTable table, double sampled, Histogram spectrum, List<SmudgeMixture> readings) {
    this.table = table;
    this.spectrum = spectrum;
    this.readings = readings;
    SmudgeMixture best = readings.get(0);
    for (SmudgeMixture reading : readings) {
      best = evidence(reading, best) > 1 ? reading : best;
    }
    chosen = best;
    mixture = best.refit(best.shape(), table, table.cells(), 1);
    genomicShare = 1 - mixture.errorShare();
    double coverage = mixture.shape().coverage();
    CopyShares peaks =
        new CopyShares(spectrum, table.minCount(), coverage, mixture.shape().overdispersion());
    Arrays.setAll(loci, peaks::at);
    for (HaplotypeStructure structure : SmudgeMixture.genomic().toList()) {
      // The table has each pair on both strands.
      double perCopy = coverage * (double) pairs(mixture.share(structure::equals)) / 2 / sampled;
      loci[structure.major()] -= structure.major() * perCopy;
      loci[structure.minor()] -= structure.minor() * perCopy;
      loci[structure.copies()] += structure.copies() * perCopy;
    }
  }

  /** {@code sampled} is the share of the genome whose pairs the table holds. */
  static PloidyEstimate call(PairTable table, double sampled, Histogram spectrum, int threads) {
    if (table.pairs() < MIN_PAIRS) {
      return new PloidyEstimate(Status.UNDETERMINED, tooFew(table.pairs()), Double.NaN);
    }
    return new PloidyCaller(table, sampled, spectrum, CoverageSearch.readings(table, threads))
        .call();
  }

  private PloidyEstimate call() {
    if (pairs(genomicShare) < MIN_PAIRS) {
      return undetermined(tooFew(pairs(genomicShare)));
    }
    if (mixture.share(structure -> structure.minor() > 0) < MIN_EXPLAINED * genomicShare) {
      return undetermined(
          "most pairs lie in no smudge; the coverage may be too low, or the sample mixed");
    }
    List<Smudge> smudges =
        SmudgeMixture.genomic()
            .map(this::smudge)
            .filter(smudge -> smudge.fraction() >= MIN_REPORTED_FRACTION)
            .sorted(Comparator.comparingDouble(smudge -> -smudge.fraction()))
            .toList();
    int ploidy = likeliest(this::isPaired);
    if (loci[ploidy] < MIN_GENOME_SHARE * sum(1, ploidy)
        || (ploidy > 2 && loci[ploidy] < loci[1])) {
      return undetermined(
          "so little of the genome is in pairs that they may be paralogues of a haploid or inbred one");
    }
    if (ploidy > 2 && isSpreadByBias(mixture)) {
      return undetermined(
          "the two k-mers of a pair are equally deep, as a diploid's are, but the depth is too uneven to be sure");
    }
    Optional<String> doubt = doubt(ploidy);
    return new PloidyEstimate(
        doubt.isEmpty() ? Status.OK : Status.UNCERTAIN,
        doubt.orElse(""),
        OptionalInt.of(ploidy),
        OptionalDouble.of(mixture.shape().coverage()),
        smudges,
        mixture.errorShare());
  }

  /** The copy number that most of the genome has. Most pairs may be of a few paralogues. */
  private int likeliest(IntPredicate among) {
    return IntStream.rangeClosed(2, SmudgeMixture.MAX_COPIES)
        .filter(among)
        .boxed()
        .max(Comparator.comparingDouble(copies -> loci[copies]))
        .orElse(0);
  }

  /**
   * A cobiont may have a peak at some multiple, but then more pairs have the host's fewer copies.
   */
  private boolean isPaired(int copies) {
    return IntStream.range(2, copies).allMatch(fewer -> share(fewer) < CLEAR_LEAD * share(copies));
  }

  private double sum(int fewest, int most) {
    return Arrays.stream(loci).limit(most + 1L).skip(fewest).sum();
  }

  private Optional<String> doubt(int ploidy) {
    double coverage = mixture.shape().coverage();
    if (coverage < MIN_COVERAGE) {
      return say("at a 1n coverage of %.1f the smudges run together; add reads", coverage);
    }
    if (coverage * (ploidy + 2) > table.maxSum()) {
      return say("smudges may lie past the sum of %d; raise --max-sum", table.maxSum());
    }

    if (coverage / 2 < 1.1 * table.minCount() && hasPeakAt(coverage / 2)) {
      return say(
          "a peak of the spectrum lies below the minimum count of %d; lower --min-count",
          table.minCount());
    }
    for (SmudgeMixture rival : readings) {
      double other = rival.shape().coverage();
      boolean close =
          other < coverage
              ? evidence(rival, chosen) > WEAK_EVIDENCE
              : evidence(chosen, rival) < CLEAR_LEAD;
      if (close && !rival.shape().isNear(coverage)) {
        return say("a 1n coverage of %.1f fits nearly as well as %.1f", other, coverage);
      }
    }
    // In a minority of the genome, twice the ploidy is only its duplications.
    boolean majority = 2 * loci[ploidy] > sum(2, 2 * ploidy);
    int runnerUp = likeliest(other -> other != ploidy && !(majority && other == 2 * ploidy));
    if (loci[ploidy] < CLEAR_LEAD * loci[runnerUp]) {
      return say("nearly as much of the genome has %d copies as has %d", runnerUp, ploidy);
    }
    return Optional.empty();
  }

  /** Whether the spectrum is higher near a multiplicity than at some place on either side. */
  private boolean hasPeakAt(double multiplicity) {
    double top = heights(0.85 * multiplicity, 1.1 * multiplicity).max().orElse(0);
    double left = heights(0.2 * multiplicity, 0.7 * multiplicity).min().orElse(top);
    double right = heights(1.15 * multiplicity, 1.6 * multiplicity).min().orElse(top);
    return top > 1.05 * Math.max(left, right) + 10 * Math.sqrt(top);
  }

  private DoubleStream heights(double from, double to) {
    return LongStream.rangeClosed(Math.max(1, Math.round(from)), Math.round(to))
        .mapToDouble(spectrum::kmersAt);
  }

  /** How strongly the pairs favour a lower coverage over a higher one; above 1 is decisive. */
  private double evidence(SmudgeMixture lower, SmudgeMixture higher) {
    double genomic = 1 - lower.errorShare();
    if (lower.share(structure -> structure.minor() == 1) <= MIN_SINGLE_COPY_SHARE * genomic
        || isSpreadByBias(lower)) {
      return 0;
    }
    // A lower coverage has more smudges to fit noise with, and the more so the lower it is.
    double halvings = Math.log(higher.shape().coverage() / lower.shape().coverage()) / Math.log(2);
    boolean atPeak = halvings > 0.8 && hasPeakAt(lower.shape().coverage());
    double needed =
        (atPeak ? DECISIVE_GAIN_AT_PEAK : DECISIVE_GAIN) * Math.pow(Math.min(1, halvings), 2);
    return (lower.logLikelihood() - higher.logLikelihood()) / genomic / needed;
  }

  /**
   * Uneven depth moves a pair's counts together, and so spreads AB over AABB and its kin. Further
   * haplotypes also make lopsided pairs of as many copies, such as AAAB.
   */
  private static boolean isSpreadByBias(SmudgeMixture reading) {
    int copies =
        SmudgeMixture.genomic()
            .max(Comparator.comparingDouble(structure -> reading.share(structure::equals)))
            .orElseThrow()
            .copies();
    double lopsided =
        reading.share(structure -> structure.copies() == copies && structure.isLopsided());
    return copies > 2 && lopsided < MIN_LOPSIDED_SHARE * (1 - reading.errorShare());
  }

  private Smudge smudge(HaplotypeStructure structure) {
    double share = mixture.share(structure::equals);
    return new Smudge(structure, share / genomicShare, pairs(share));
  }

  private double share(int ploidy) {
    return mixture.share(structure -> structure.minor() > 0 && structure.copies() == ploidy);
  }

  private long pairs(double share) {
    return Math.round(share * (double) table.pairs());
  }

  private static String tooFew(long pairs) {
    return "only "
        + pairs
        + " pairs of the genome's k-mers differ at one base; it may be haploid or homozygous,"
        + " or the coverage too low";
  }

  private PloidyEstimate undetermined(String reason) {
    return new PloidyEstimate(Status.UNDETERMINED, reason, mixture.errorShare());
  }

  @FormatMethod
  private static Optional<String> say(String format, Object... values) {
    return Optional.of(String.format(Locale.ROOT, format, values));
  }
}
