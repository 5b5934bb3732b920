package org.merq.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.merq.kmer.Histogram;

/**
 * What a spectrum alone says of the ploidy. A polyploid's peaks lie at the multiples of its 1n
 * coverage, and end at the ploidy.
 */
public final class SpectrumPloidy {
  /** Rows within this share of a peak's place are its top. */
  private static final double NEAR = 0.15;

  /** Real diploids have up to this many times their model's k-mers below the 1n peak. */
  private static final double MAX_EXCESS = 1.3;

  /** And this many more for each locus, from poorly covered places and traces of other DNA. */
  private static final double MAX_STRAY = 0.005;

  /** Of the spectrum; real diploids reach it, whatever the shape of their peaks. */
  private static final double MIN_EXPLAINED = 0.9;

  /** Repeats thin out gradually; after a polyploid's last peak, the next is this much smaller. */
  private static final double DROP = 2;

  /** Where duplications could explain the last peak: those too fall, up to threefold a copy. */
  private static final double DROP_PAST_DUPLICATIONS = 4;

  /** What remains of the last peak where the haplotypes differ at an eighth of their bases. */
  private static final double MIN_LAST_PEAK = 0.05;

  /** The factors by which one misfit is probably, and clearly, better than another. */
  private static final double BETTER = 1.5;

  private static final double CLEARLY_BETTER = 2;

  /** Real peaks are not quite negative binomials, so a closer fit proves nothing. */
  private static final double MISFIT_FLOOR = 0.01;

  /** A spectrum that every ploidy misses by more is of no even, whole genome. */
  private static final double MAX_MISFIT = 0.15;

  /** A further haplotype brings parameters, which alone cut the misfit by about this factor. */
  private static final double COST_OF_HAPLOTYPE = 1.1;

  /** A diploid has this much {@link #weight} once a third of it is a recent duplication. */
  private static final double DOUBTFUL_WEIGHT = 0.6;

  /**
   * A ploidy above 2 that the peaks show.
   *
   * @param sure if not, they only allow it
   */
  public record Polyploid(int ploidy, double coverage, boolean sure) {}

  /** {@code tallest} is the copy number of the tallest peak. */
  private record Reading(
      int ploidy, Mixture mixture, long tallest, double misfit, CopyShares peaks) {

    /** Whether the fall after the last peak is more than the misfit could make. */
    boolean endsClearly() {
      return peaks.at(ploidy) - peaks.at(ploidy + 1) > misfit * peaks.between(1, ploidy);
    }

    boolean endsAtPloidy() {
      double last = peaks.at(ploidy);
      double drop = weight(peaks, ploidy) > 1 ? DROP : DROP_PAST_DUPLICATIONS;
      return last > MIN_LAST_PEAK * peaks.between(1, ploidy)
          && IntStream.rangeClosed(ploidy + 1, 2 * ploidy)
              .allMatch(more -> last > drop * peaks.at(more));
    }

    /**
     * An allele of one haplotype leaves the other allele to the rest, and so fills the peaks
     * between. A contaminant's peak stands alone.
     */
    boolean sharesAlleles() {
      double alike = peaks.at(ploidy) / peaks.between(1, ploidy);
      return peaks.at(ploidy - 1) > alike * peaks.at(1)
          && peaks.between(2, ploidy - 1) > peaks.at(1) / (ploidy == 3 ? 2 : 1);
    }
  }

  private SpectrumPloidy() {}

  /** Whether a diploid reading leaves no sign of more haplotypes. This fits no model anew. */
  public static boolean isSound(GenomeProfile diploid) {
    if (diploid.status() != GenomeProfile.Status.OK) {
      return false;
    }
    GenomeModel reading = diploid.reading().orElseThrow();
    return reading.quality().full() > MIN_EXPLAINED
        && weight(shares(diploid.spectrum(), reading.mixture()), CopyShares.MAX_COPIES)
            < DOUBTFUL_WEIGHT
        && IntStream.rangeClosed(3, ProfileOptions.MAX_PLOIDY)
            .noneMatch(ploidy -> missesFirstPeak(diploid, reading.mixture(), ploidy));
  }

  /** Whether k-mers are left over where the 1n peak would be, if the 2n peak had this ploidy. */
  private static boolean missesFirstPeak(GenomeProfile diploid, Mixture mixture, int ploidy) {
    double place = mixture.homozygousDepth() / ploidy;
    long from = Math.max(diploid.spectrum().leastReliable(), Math.round((1 - NEAR) * place));
    long to = Math.round((1 + NEAR) * place);
    double expected =
        LongStream.rangeClosed(from, to)
            .mapToDouble(x -> mixture.genomicKmers(x) + mixture.errorKmers((double) x))
            .sum();
    double allowed = MAX_EXCESS * expected + MAX_STRAY * mixture.get(Parameter.LOCI);
    return (double) diploid.spectrum().between(from, to).distinct() > allowed;
  }

  /**
   * The peaks past the second, against the second. Odd ones count twice, since a diploid's
   * duplications hardly reach them.
   */
  private static double weight(CopyShares peaks, int last) {
    return IntStream.rangeClosed(3, last)
            .mapToDouble(copies -> (1 + copies % 2) * peaks.at(copies))
            .sum()
        / peaks.at(2);
  }

  /** The likeliest ploidy above 2 that the peaks allow. */
  public static Optional<Polyploid> of(GenomeProfile diploid) {
    List<Reading> readings = readings(diploid);
    return readings.stream()
        // Peaks that run together can fit any spectrum.
        .filter(it -> it.ploidy > 2 && !it.mixture.peaksRunTogether())
        .filter(it -> it.endsAtPloidy() && it.sharesAlleles())
        .filter(it -> weight(it.peaks, it.ploidy) > DOUBTFUL_WEIGHT)
        .filter(it -> it.misfit < MAX_MISFIT && lead(it, readings, other -> true) > 1 / BETTER)
        .filter(
            it ->
                lead(it, readings, other -> other.ploidy == 2 && other.tallest < it.tallest)
                    > BETTER)
        .min(Comparator.comparingDouble(it -> it.misfit * Math.pow(COST_OF_HAPLOTYPE, it.ploidy)))
        .map(best -> new Polyploid(best.ploidy, best.mixture.coverage(), isSure(best, readings)));
  }

  /** Closer peaks fit any smear somewhat better, as of a pool or a GC bias. */
  private static boolean isSure(Reading best, List<Reading> readings) {
    return best.endsClearly()
        && weight(best.peaks, best.ploidy) > 1
        && lead(best, readings, other -> other.tallest < best.tallest) > CLEARLY_BETTER;
  }

  /** How many times worse the best of some rivals fits. */
  private static double lead(Reading reading, List<Reading> readings, Predicate<Reading> isRival) {
    return readings.stream()
            .filter(isRival)
            .mapToDouble(Reading::misfit)
            .min()
            .orElse(Double.POSITIVE_INFINITY)
        / reading.misfit;
  }

  /** Each ploidy, with the tallest peak as each of its copy numbers. */
  private static List<Reading> readings(GenomeProfile diploid) {
    ProfileOptions options = diploid.options();
    ObservedSpectrum all = ObservedSpectrum.of(diploid.spectrum(), options.maxMultiplicity());
    ObservedSpectrum spectrum = all.without(ErrorPeak.of(all.histogram(), diploid.k(), options));
    if (spectrum.tallestPeak().isEmpty()) {
      return List.of();
    }
    ObservedSpectrum.Peak peak = spectrum.tallestPeak().get();
    // Multiplying by the multiplicity moves a peak up by about one.
    double top = Math.max(1, peak.multiplicity() - 1);
    List<Reading> readings = new ArrayList<>();
    for (int ploidy = 2; ploidy <= ProfileOptions.MAX_PLOIDY; ploidy++) {
      WeightedSpectrum data =
          new WeightedSpectrum(
              spectrum, peak, new Topology(ploidy, 0), diploid.k(), DepthLevel.EVEN, 0);
      for (int copies = 1; copies <= ploidy; copies++) {
        Optional<Fit> fit = Fit.from(data, top / copies, copies == ploidy ? 0.1 : 0.7);
        if (fit.isPresent()) {
          Mixture mixture = fit.get().mixture();
          readings.add(
              new Reading(
                  ploidy,
                  mixture,
                  Math.round(top / mixture.coverage()),
                  Math.hypot(fit.get().misfit(), MISFIT_FLOOR),
                  shares(spectrum.histogram(), mixture)));
        }
      }
    }
    return readings;
  }

  private static CopyShares shares(Histogram spectrum, Mixture mixture) {
    return new CopyShares(
        spectrum, mixture.crossover(), mixture.coverage(), mixture.overdispersion());
  }
}
