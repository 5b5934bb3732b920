package org.merq.profile;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;
import org.merq.kmer.Histogram;

/** Makes the spectrum of a genome with known properties, by none of the product's formulas. */
final class PlantedGenome {
  static final int K = 21;
  static final double LOCI = 2e7;
  private static final int SAMPLED_LOCI = 60_000;
  private static final int MAX_REPEAT_COPIES = 30;

  private final int ploidy;
  private final Map<String, Double> forms;
  private double duplication = 0.04;
  private double higherRepeats = 0;
  private double coverage = 30;
  private double overdispersion = 0.5;
  private double bias = 0;
  private double errorRate = 0.004;
  private long seed = 1;

  /** The forms, such as {@code aab}, map to their rates per base. */
  PlantedGenome(int ploidy, Map<String, Double> forms) {
    this.ploidy = ploidy;
    this.forms = new TreeMap<>(forms);
  }

  static PlantedGenome diploid(double heterozygosity) {
    return new PlantedGenome(2, Map.of("ab", heterozygosity));
  }

  /** The shares of two-copy loci, and of loci with more copies, which thin out as a power law. */
  PlantedGenome repeats(double twoCopy, double more) {
    duplication = twoCopy;
    higherRepeats = more;
    return this;
  }

  PlantedGenome coverage(double perHaplotype, double extraVariance) {
    coverage = perHaplotype;
    overdispersion = extraVariance;
    return this;
  }

  /** Lets coverage vary between loci by this share, which widens the higher peaks the most. */
  PlantedGenome bias(double variation) {
    bias = variation;
    return this;
  }

  PlantedGenome errorRate(double rate) {
    errorRate = rate;
    return this;
  }

  PlantedGenome seed(long value) {
    seed = value;
    return this;
  }

  double heterozygosity() {
    return forms.values().stream().mapToDouble(rate -> rate).sum();
  }

  double length() {
    double[] kmers = kmersByCopies();
    return LOCI * IntStream.range(0, kmers.length).mapToDouble(i -> i * kmers[i]).sum() / ploidy;
  }

  /** Distinct k-mers per locus by copy number, from drawing the haplotypes base by base. */
  double[] kmersByCopies() {
    SplittableRandom random = new SplittableRandom(seed);
    double[] kmers = new double[ploidy * MAX_REPEAT_COPIES + 1];
    for (int locus = 0; locus < SAMPLED_LOCI; locus++) {
      int shared = 0;
      for (int copy = repeatCopies(random); copy > 0; copy--) {
        int[] holders = drawHaplotypes(random);
        shared += holders[ploidy - 1];
        for (int i = 0; i < ploidy - 1; i++) {
          kmers[holders[i]] += holders[i] > 0 ? 1.0 / SAMPLED_LOCI : 0;
        }
      }
      kmers[shared] += 1.0 / SAMPLED_LOCI;
    }
    return kmers;
  }

  Histogram spectrum() {
    double[] kmers = kmersByCopies();
    double[] expected = new double[(int) (2 * kmers.length * coverage)];
    double occurrences = 0;
    for (int copies = 1; copies < kmers.length; copies++) {
      addPeak(expected, copies, LOCI * kmers[copies]);
      occurrences += LOCI * kmers[copies] * copies * coverage;
    }
    double errors = occurrences * (Math.pow(1 - errorRate, -K) - 1);
    expected[1] += 0.8 * errors;
    for (int x = 2; x < expected.length; x++) {
      // The sum of x times x^-3.5 from 2 on is 0.3415.
      expected[x] += 0.2 * errors / 0.3415 * Math.pow(x, -3.5);
    }
    return sample(expected);
  }

  /** One haplotype of a haploid or diploid, of which it may be unknown that it is just one. */
  AssemblyEvidence assembly(boolean mayHoldAllHaplotypes) {
    Histogram once = singleCopyInAssembly();
    return new AssemblyEvidence(
        once,
        0,
        List.of(new AssemblyEvidence.SingleCopySpectrum(once, mayHoldAllHaplotypes)),
        List.of());
  }

  /** Adds the k-mers of a haploid cobiont, which is read this deeply. */
  Histogram spectrumWith(double kmers, double depth) {
    double[] expected = new double[(int) (4 * depth)];
    addPeak(expected, depth / coverage, kmers);
    return new Histogram.Builder().addAll(spectrum()).addAll(sample(expected)).build();
  }

  private Histogram singleCopyInAssembly() {
    double shared = Math.pow(1 - heterozygosity(), K);
    double[] expected = new double[(int) (4 * ploidy * coverage)];
    addPeak(expected, 1, LOCI * (1 - shared));
    addPeak(expected, ploidy, LOCI * shared);
    return sample(expected);
  }

  private Histogram sample(double[] expected) {
    Random random = new Random(seed);
    Histogram.Builder builder = new Histogram.Builder();
    for (int x = 1; x < expected.length; x++) {
      builder.add(
          x, Math.max(0, Math.round(expected[x] + Math.sqrt(expected[x]) * random.nextGaussian())));
    }
    return builder.build();
  }

  private void addPeak(double[] expected, double copies, double kmers) {
    double mean = copies * coverage;
    double extra = overdispersion + bias * bias * mean;
    double size = mean / extra;
    double reach = 9 * Math.sqrt(mean * (1 + extra));
    for (int x = (int) Math.max(1, mean - reach);
        kmers > 0 && x < Math.min(expected.length, mean + reach);
        x++) {
      double choices = Gamma.logGamma(x + size) - Gamma.logGamma(size) - Gamma.logGamma(x + 1);
      expected[x] +=
          kmers * Math.exp(choices + x * Math.log(extra) - (x + size) * Math.log1p(extra));
    }
  }

  private int repeatCopies(SplittableRandom random) {
    double draw = random.nextDouble();
    if (draw < higherRepeats) {
      double rarest = Math.pow(MAX_REPEAT_COPIES / 3.0, -1 / 0.7);
      return (int) (3 * Math.pow(1 - (1 - rarest) * random.nextDouble(), -0.7));
    }
    return draw < higherRepeats + duplication ? 2 : 1;
  }

  /** How many haplotypes hold each distinct k-mer of one locus, in rising order. */
  private int[] drawHaplotypes(SplittableRandom random) {
    long[] words = new long[ploidy];
    for (int base = 0; base < K; base++) {
      double draw = random.nextDouble();
      for (Map.Entry<String, Double> form : forms.entrySet()) {
        draw -= form.getValue();
        if (draw < 0) {
          Arrays.setAll(
              words, haplotype -> words[haplotype] * 6 + form.getKey().charAt(haplotype) - 'a');
          break;
        }
      }
    }
    Arrays.sort(words);
    int[] holders = new int[ploidy];
    int kmer = 0;
    for (int haplotype = 0; haplotype < ploidy; haplotype++) {
      kmer += haplotype > 0 && words[haplotype] != words[haplotype - 1] ? 1 : 0;
      holders[kmer]++;
    }
    Arrays.sort(holders);
    return holders;
  }
}
