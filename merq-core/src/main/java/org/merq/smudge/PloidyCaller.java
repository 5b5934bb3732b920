package org.merq.smudge;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.merq.kmer.Histogram;
import org.merq.smudge.PloidyEstimate.Smudge;
import org.merq.smudge.PloidyEstimate.Status;

/** Chooses among the readings of a table of pairs, and judges the choice. */
final class PloidyCaller {
  /** One variant makes 2k pairs, so this is a few dozen variants. */
  private static final long LEAST_PAIRS = 1000;

  /** Fewer pairs for each k-mer than this can come from paralogues alone. */
  private static final double LEAST_PAIRS_PER_KMER = 0.001;

  /**
   * Half the coverage always fits as well, with AABB in place of AB. It is believed only if it adds
   * this much to the log-likelihood of each pair, and some pairs have a single minor copy.
   */
  private static final double DECISIVE_GAIN = 0.06;

  private static final double LEAST_SINGLE_COPY_SHARE = 0.015;
  private static final double LEAST_COVERAGE = 10;
  private static final double LEAST_REPORTED_FRACTION = 0.005;

  /** The share of the genome's pairs that smudges must explain. */
  private static final double LEAST_EXPLAINED = 0.5;

  /** How many times as many pairs the ploidy must have as the next best. */
  private static final double CLEAR_LEAD = 1.5;

  private final PairTable table;
  private final Histogram spectrum;
  private final List<SmudgeMixture> readings;
  private final SmudgeMixture chosen;
  private final SmudgeMixture mixture;
  private final double genomicShare;

  private PloidyCaller(PairTable table, Histogram spectrum, List<SmudgeMixture> readings) {
    this.table = table;
    this.spectrum = spectrum;
    this.readings = readings;
    SmudgeMixture best = readings.get(0);
    for (SmudgeMixture reading : readings) {
      best = gain(reading, best) > DECISIVE_GAIN ? reading : best;
    }
    chosen = best;
    mixture = best.refit(best.shape(), table, table.cells(), 1);
    genomicShare = 1 - mixture.errorShare();
  }

  static PloidyEstimate call(PairTable table, Histogram spectrum, int threads) {
    if (table.pairs() < LEAST_PAIRS) {
      return undetermined(tooFew(table.pairs()), Double.NaN);
    }
    return new PloidyCaller(table, spectrum, CoverageSearch.readings(table, threads)).call();
  }

  private PloidyEstimate call() {
    if (pairs(genomicShare) < LEAST_PAIRS) {
      return undetermined(tooFew(pairs(genomicShare)), mixture.errorShare());
    }
    if (mixture.share(structure -> structure.minor() > 0) < LEAST_EXPLAINED * genomicShare) {
      return undetermined(
          "most pairs lie in no smudge; the coverage may be too low, or the sample mixed",
          mixture.errorShare());
    }
    List<Smudge> smudges =
        SmudgeMixture.genomic()
            .map(this::smudge)
            .filter(smudge -> smudge.fraction() >= LEAST_REPORTED_FRACTION)
            .sorted(Comparator.comparingDouble(smudge -> -smudge.fraction()))
            .toList();
    List<Integer> ploidies =
        IntStream.rangeClosed(2, SmudgeMixture.MAX_COPIES)
            .boxed()
            .sorted(Comparator.comparingDouble(ploidy -> -share(ploidy)))
            .toList();
    Optional<String> doubt = doubt(ploidies.get(0), ploidies.get(1));
    return new PloidyEstimate(
        doubt.isEmpty() ? Status.OK : Status.UNCERTAIN,
        doubt.orElse(""),
        OptionalInt.of(ploidies.get(0)),
        OptionalDouble.of(mixture.shape().coverage()),
        smudges,
        mixture.errorShare());
  }

  private Optional<String> doubt(int ploidy, int runnerUp) {
    double coverage = mixture.shape().coverage();
    if (coverage < LEAST_COVERAGE) {
      return say("at a 1n coverage of %.1f the smudges run together; add reads", coverage);
    }
    if (coverage * (ploidy + 2) > table.maxSum()) {
      return say("smudges may lie past the sum of %d; raise --max-sum", table.maxSum());
    }
    long kmers = spectrum.distinctAbove(table.minCount() - 1L);
    if ((double) pairs(genomicShare) < LEAST_PAIRS_PER_KMER * (double) kmers) {
      return Optional.of(
          "so few k-mers are in pairs that they may be paralogues of a haploid or inbred genome");
    }
    if (lowerPeakIsCutOff()) {
      return say(
          "a peak of the spectrum lies below the minimum count of %d; lower --min-count",
          table.minCount());
    }
    for (SmudgeMixture rival : readings) {
      double other = rival.shape().coverage();
      if ((other < 0.9 * coverage && gain(rival, chosen) > DECISIVE_GAIN / 2)
          || (other > 1.1 * coverage && gain(chosen, rival) < 2 * DECISIVE_GAIN)) {
        return say("a 1n coverage of %.1f fits nearly as well as %.1f", other, coverage);
      }
    }
    if (share(ploidy) < CLEAR_LEAD * share(runnerUp)) {
      return say("nearly as many pairs have %d copies as have %d", runnerUp, ploidy);
    }
    return Optional.empty();
  }

  /** Whether half the coverage was too low to be tried, although the spectrum has k-mers there. */
  private boolean lowerPeakIsCutOff() {
    long half = Math.round(mixture.shape().coverage() / 2);
    return half <= table.minCount()
        && spectrum.kmersAt(half) > 2 * spectrum.kmersAt(half / 2)
        && spectrum.kmersAt(half) > spectrum.kmersAt(half * 7 / 5);
  }

  /**
   * What a reading with a lower coverage adds to the log-likelihood of each of the genome's pairs.
   */
  private static double gain(SmudgeMixture lower, SmudgeMixture higher) {
    double genomic = 1 - lower.errorShare();
    boolean seen = lower.share(s -> s.minor() == 1) > LEAST_SINGLE_COPY_SHARE * genomic;
    return seen ? (lower.fit() - higher.fit()) / genomic : 0;
  }

  private Smudge smudge(Structure structure) {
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

  private static PloidyEstimate undetermined(String reason, double errorFraction) {
    return new PloidyEstimate(
        Status.UNDETERMINED,
        reason,
        OptionalInt.empty(),
        OptionalDouble.empty(),
        List.of(),
        errorFraction);
  }

  @com.google.errorprone.annotations.FormatMethod
  private static Optional<String> say(String format, Object... values) {
    return Optional.of(String.format(Locale.ROOT, format, values));
  }
}
