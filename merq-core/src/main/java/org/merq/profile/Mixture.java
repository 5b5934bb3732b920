package org.merq.profile;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;

/**
 * The expected k-mer spectrum: a falling curve of read errors, and a peak at each multiple of the
 * 1n coverage. All numbers are of distinct k-mers.
 */
public final class Mixture implements ExpectedSpectrum {
  private static final int MAX_PEAKS = 96;

  /** With less overdispersion, all shapes of peak are close to Poisson's. */
  private static final double WIDENED = 0.25;

  private final WeightedSpectrum data;
  private final double[] parameters;
  private final Alleles alleles;
  private final double[] weights;
  private final double errorSlope;
  private final PeakShape shape;
  private final Map<Integer, Distribution> peaks = new ConcurrentHashMap<>();

  /** A mixture with peaks enough for the fitted rows. */
  Mixture(WeightedSpectrum data, PeakShape shape, double[] parameters) {
    this.data = data;
    this.shape = shape;
    this.parameters = parameters;
    this.alleles = data.topology.alleles(Parameter.rates(parameters), data.k);
    double highestMean = reach() + 4 * Math.sqrt((double) reach() * (1 + overdispersion()));
    int highestCopies = (int) Math.max(2 * ploidy(), Math.min(MAX_PEAKS, highestMean / coverage()));
    this.weights =
        alleles.weights(
            highestCopies,
            get(Parameter.DUPLICATION),
            get(Parameter.TRIPLICATION),
            get(Parameter.REPEAT_DECAY));
    this.errorSlope = Math.expm1(get(Parameter.ERROR_DROP) * get(Parameter.ERROR_TAIL));
  }

  public int ploidy() {
    return data.topology.ploidy();
  }

  /** The mean multiplicity of a k-mer that one haplotype holds once. */
  public double coverage() {
    return get(Parameter.COVERAGE);
  }

  /** The same of a k-mer that every haplotype holds once. */
  public double homozygousDepth() {
    return ploidy() * coverage();
  }

  /** A peak's variance is its mean times one more than this. */
  double overdispersion() {
    return get(Parameter.OVERDISPERSION);
  }

  boolean isWidened() {
    return overdispersion() > WIDENED;
  }

  /** Whether the 2n peak lies within two standard deviations of the 1n peak. */
  boolean peaksRunTogether() {
    return coverage() < 2 * Math.sqrt(coverage() * (1 + overdispersion()));
  }

  public PeakShape shape() {
    return shape;
  }

  /** The highest copy number that has a peak; at least twice the ploidy. */
  int peaks() {
    return weights.length - 1;
  }

  @Override
  public long reach() {
    return data.bins.last();
  }

  @Override
  public double errorKmers(double multiplicity) {
    if (multiplicity < data.spectrum.first() && data.spectrum.errorPeak().rows() > 0) {
      long row = Math.round(multiplicity);
      return Math.max(0, (double) data.spectrum.errorPeak().kmersAt(row) - genomicKmers(row));
    }
    double past = multiplicity - data.spectrum.first() - 1;
    if (past < 0) {
      return get(Parameter.FIRST_ERRORS);
    }
    return get(Parameter.ERRORS) * Math.pow(1 + errorSlope * past, -1 / get(Parameter.ERROR_TAIL));
  }

  /** Whether the reads are so deep that their errors form a peak, below the {@link #crossover}. */
  public boolean hasErrorPeak() {
    return data.spectrum.errorPeak().rows() > 0 && data.spectrum.repeats().fold() == 1;
  }

  /** The occurrences of the genome's k-mers below the fitted rows. */
  double occurrencesBelowFit() {
    long end = hasErrorPeak() ? 0 : data.spectrum.first();
    return LongStream.range(1, end).mapToDouble(x -> (double) x * genomicKmers(x)).sum();
  }

  /** The genome's k-mers with this many copies over all haplotypes, whatever their multiplicity. */
  double kmersWithCopies(int copies) {
    return copies < weights.length ? get(Parameter.LOCI) * weights[copies] : 0;
  }

  /** The genome's k-mers with this many copies and this multiplicity, which may be zero. */
  public double genomicKmers(int copies, long multiplicity) {
    return copies < 1 || copies > peaks()
        ? 0
        : kmersWithCopies(copies) * peak(copies).probability(multiplicity);
  }

  @Override
  public double genomicKmers(long multiplicity) {
    double sum = 0;
    for (int copies = 1; copies <= peaks(); copies++) {
      sum += genomicKmers(copies, multiplicity);
    }
    return sum;
  }

  @Override
  public double uniqueKmers(long multiplicity) {
    double sum = 0;
    for (int copies = 1; copies <= ploidy(); copies++) {
      sum += uniqueWithCopies(copies) * peak(copies).probability(multiplicity);
    }
    return sum;
  }

  /** The lowest multiplicity at which genomic k-mers are at least as common as errors. */
  public long crossover() {
    int fold = data.spectrum.repeats().fold();
    long multiplicity = fold > 1 ? fold : data.spectrum.first();
    while (multiplicity < homozygousDepth()
        && genomicKmers(multiplicity) < errorKmers((double) multiplicity)) {
      multiplicity += 1 + multiplicity / 200;
    }
    return multiplicity;
  }

  double get(Parameter parameter) {
    return parameter.of(parameters);
  }

  double[] parameters() {
    return parameters.clone();
  }

  double heterozygosity() {
    double sum = 0;
    for (double rate : Parameter.rates(parameters)) {
      sum += rate;
    }
    return sum;
  }

  double uniqueLoci() {
    return get(Parameter.LOCI) * (1 - get(Parameter.DUPLICATION));
  }

  double uniqueWithCopies(int copies) {
    return uniqueLoci() * alleles.unique(copies);
  }

  Distribution peak(int copies) {
    return peaks.computeIfAbsent(
        copies,
        n ->
            Distribution.mixed(
                data.levels,
                factor -> shape.distribution(n * coverage() * factor, overdispersion())));
  }
}
