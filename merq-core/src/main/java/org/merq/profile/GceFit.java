package org.merq.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.merq.kmer.ErrorRate;
import org.merq.kmer.Histogram;

/**
 * GCE's estimates. Its models cannot choose the homozygous peak, so they take that from a {@link
 * GenomeProfile}, and are as certain as it is.
 */
public final class GceFit implements ExpectedSpectrum {
  private static final int MAX_COPIES = 20;
  private static final int CONTINUOUS_STEPS = 8;
  private static final int ITERATIONS = 100;

  /** The depth is the mean over this many pairs of rows on each side of the peak. */
  private static final int PAIRS = 4;

  /**
   * The k-mers that the genome holds so many times per chromosome set.
   *
   * @param species GCE's a: their share of the genome's distinct k-mers
   * @param individuals GCE's b: their share of the genome's length
   */
  public record CopyClass(double copies, double species, double individuals) {}

  private final GceModel model;
  private final int k;
  private final int ploidy;
  private final ObservedSpectrum spectrum;
  private final double[] observed;
  private final int valley;
  private final double guess;
  private final PoissonMixture mixture;
  private final double depth;

  private GceFit(GenomeProfile profile, Mixture guide, GceModel model) {
    this.model = model;
    this.k = profile.k();
    this.ploidy = profile.ploidy();
    this.spectrum = ObservedSpectrum.of(profile.spectrum(), profile.options().maxMultiplicity());
    this.guess = ploidy * guide.coverage();
    this.observed = new double[spectrum.bins((MAX_COPIES + 0.5) * guess).last() + 1];
    Arrays.setAll(observed, x -> x == 0 ? 0 : (double) profile.spectrum().kmersAt(x));
    this.valley = extreme(x -> -observed[x], (double) spectrum.first(), 0.75 * guide.coverage());
    double start = floatDepth(x -> observed[x]);
    this.mixture = new PoissonMixture(observed, valley, startingMeans(start));
    this.depth = model == GceModel.CONTINUOUS ? fitContinuous() : fitDiscrete(start);
  }

  /** Fits a model; empty if the profile failed. */
  public static Optional<GceFit> of(GenomeProfile profile, GceModel model) {
    return profile.reading().map(reading -> new GceFit(profile, reading.mixture(), model));
  }

  /** The mean multiplicity of a k-mer that every haplotype holds once. */
  public double depth() {
    return depth;
  }

  /** The bases of one chromosome set. */
  public double haploidLength() {
    return (spectrum.occurrences() - errorOccurrences()) / depth;
  }

  public double uniqueLength() {
    return haploidLength()
        * classes().stream().filter(c -> c.copies() <= 1).mapToDouble(CopyClass::individuals).sum();
  }

  /** From the half-copy class of a diploid, which holds for a genome of few repeats; else NaN. */
  public double heterozygosity() {
    if (ploidy != 2 || classesPerCopy() != 2) {
      return Double.NaN;
    }
    double half = classes().get(0).species();
    return half / (k * (2 - half));
  }

  /** Per base; NaN if the counter dropped the rarest k-mers. */
  public double readErrorRate() {
    return spectrum.lacksRareKmers()
        ? Double.NaN
        : ErrorRate.perBase(errorOccurrences() / spectrum.occurrences(), k);
  }

  /** The repeat structure. What the shares lack of one lies in repeats of still more copies. */
  public List<CopyClass> classes() {
    double[] kmers = new double[classOf(mixture.peaks() - 1) + 1];
    double[] occurrences = new double[kmers.length];
    double allKmers = 0;
    for (int peak = 0; peak < mixture.peaks(); peak++) {
      int index = Math.min(classOf(peak), kmers.length - 1);
      kmers[index] += mixture.kmers(peak);
      occurrences[index] += mixture.kmers(peak) * mixture.mean(peak);
      allKmers += mixture.kmers(peak);
    }
    Histogram rows = spectrum.histogram();
    for (int row = 0; row < rows.rows(); row++) {
      long x = rows.multiplicity(row);
      allKmers +=
          x > reach() || (x >= valley && mixture.expected(x) == 0) ? (double) rows.kmers(row) : 0;
    }
    double allOccurrences = Math.max(haploidLength() * depth, Arrays.stream(occurrences).sum());
    List<CopyClass> classes = new ArrayList<>();
    for (int i = 0; i < kmers.length; i++) {
      classes.add(
          new CopyClass(
              (i + 1.0) / classesPerCopy(), kmers[i] / allKmers, occurrences[i] / allOccurrences));
    }
    return classes;
  }

  @Override
  public long reach() {
    return observed.length - 1L;
  }

  @Override
  public double errorKmers(double multiplicity) {
    int x = (int) multiplicity;
    return multiplicity < valley ? Math.max(0, observed[x] - mixture.expected(x)) : 0;
  }

  @Override
  public double uniqueKmers(long multiplicity) {
    double sum = 0;
    for (int peak = 0; peak < mixture.peaks(); peak++) {
      sum += classOf(peak) < classesPerCopy() ? mixture.expected(peak, multiplicity) : 0;
    }
    return sum;
  }

  @Override
  public double genomicKmers(long multiplicity) {
    return mixture.expected(multiplicity);
  }

  private double errorOccurrences() {
    return IntStream.range(1, valley).mapToDouble(x -> x * errorKmers(x)).sum();
  }

  private int classesPerCopy() {
    return model == GceModel.BASIC || model == GceModel.STANDARD ? 1 : ploidy;
  }

  private int classOf(int peak) {
    return (int) Math.max(0, Math.round(mixture.mean(peak) / depth * classesPerCopy()) - 1);
  }

  private double[] startingMeans(double start) {
    int perCopy = model == GceModel.CONTINUOUS ? CONTINUOUS_STEPS : classesPerCopy();
    int peaks = model == GceModel.BASIC ? 1 : (int) Math.max(perCopy, perCopy * reach() / start);
    return IntStream.rangeClosed(1, peaks)
        .mapToDouble(step -> step * start / perCopy)
        .filter(mean -> model != GceModel.CONTINUOUS || mean >= Math.min(valley, start / 2))
        .toArray();
  }

  /** Takes turns at the peaks' sizes and at the depth of the k-mers that fall to the unique one. */
  private double fitDiscrete(double start) {
    double current = start;
    int unique = classesPerCopy() - 1;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      mixture.step(false);
      current = floatDepth(x -> mixture.attributed(unique, x));
      for (int peak = 0; peak < mixture.peaks(); peak++) {
        mixture.move(peak, (peak + 1) * current / classesPerCopy());
      }
    }
    return current;
  }

  /**
   * The depth is that of the largest peak, averaged with its neighbours since they are steps apart.
   */
  private double fitContinuous() {
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      mixture.step(true);
    }
    double top =
        IntStream.range(0, mixture.peaks())
            .filter(peak -> Math.abs(mixture.mean(peak) - guess) <= leeway())
            .boxed()
            .max(Comparator.comparingDouble(mixture::kmers))
            .map(mixture::mean)
            .orElse(guess);
    double kmers = 0;
    double occurrences = 0;
    for (int peak = 0; peak < mixture.peaks(); peak++) {
      if (Math.abs(mixture.mean(peak) - top) <= 1.5 * guess / CONTINUOUS_STEPS) {
        kmers += mixture.kmers(peak);
        occurrences += mixture.kmers(peak) * mixture.mean(peak);
      }
    }
    return kmers > 0 ? occurrences / kmers : top;
  }

  /**
   * A Poisson peak's mean is {@code (x + 1) P(x + 1) / P(x)} at any x; rows near its top are
   * surest.
   */
  private double floatDepth(IntToDoubleFunction curve) {
    int top = extreme(curve, guess - leeway(), guess + leeway());
    int pairs = Math.max(1, Math.min(PAIRS, top / 8));
    double above = 0;
    double below = 0;
    for (int x = Math.max(1, top - pairs); x < Math.min(top + pairs, reach()); x++) {
      above += (x + 1) * curve.applyAsDouble(x + 1);
      below += curve.applyAsDouble(x);
    }
    return above > 0 && below > 0
        ? Math.max(guess - leeway(), Math.min(guess + leeway(), above / below))
        : guess;
  }

  /** How far the homozygous peak may lie from the guess and still be no other peak. */
  private double leeway() {
    return guess / Math.max(4, 2 * ploidy);
  }

  /** The multiplicity at which a curve is highest within a range. */
  private int extreme(IntToDoubleFunction curve, double from, double to) {
    int best = (int) Math.max(1, Math.min(from, (double) reach()));
    for (int x = best; x <= Math.min(to, (double) reach()); x++) {
      best = curve.applyAsDouble(x) > curve.applyAsDouble(best) ? x : best;
    }
    return best;
  }
}
