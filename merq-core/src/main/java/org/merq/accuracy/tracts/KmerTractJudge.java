package org.merq.accuracy.tracts;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.merq.accuracy.kmers.DepthScale;

/**
 * Judges tracts by k-mers. Of the reads that enter a tract, nearly all have the assembly's length
 * if it is right, one haplotype's share if it is heterozygous, and only those that slip if it is
 * wrong. How many slip is learned for each class from the tracts that are plainly right.
 */
final class KmerTractJudge {
  /** Greater depths are scaled down to this: by then tracts differ more than chance makes them. */
  private static final int MAX_READS = 100;

  /** The concentrations of the beta-binomials: tracts of one class differ in how they slip. */
  private static final double SLIP_CONCENTRATION = 20;

  private static final double ALLELE_CONCENTRATION = 60;

  /** In a plainly right tract, neither neighbour has this share of its support. */
  private static final double MAX_SLIP_SHARE = 0.6;

  /** A class is taken to have this many more reads, which behave as in the next shorter class. */
  private static final double PRIOR_READS = 100;

  /**
   * A tract is checked if a rare k-mer of so many reads spans it, or errors are so sure to show.
   */
  private static final int MIN_CONFIRMING_READS = 3;

  private static final double MIN_CHECKED_SENSITIVITY = 0.9;

  private static final double MIN_SLIP_SHARE = 0.003;
  private static final double MAX_UNSLIPPED_SHARE = 0.95;

  private final int k;
  private final int alleles;
  private final int maxUnlisted;
  private final double dispersion;

  /** By class, the shares of the entering reads that show its length, one unit less, and more. */
  private final double[] unslipped = new double[Tract.CLASSES];

  private final double[] shortened = new double[Tract.CLASSES];
  private final double[] lengthened = new double[Tract.CLASSES];

  /** By {@link #group}, over the sampled tracts that are not weak. */
  private final double[] usualSensitivity = new double[2 * Tract.CLASSES];

  private final TractPriors priors;
  private final Map<ReadSupport, Double> posteriors = new ConcurrentHashMap<>();

  /** Of {@code reads}, so many show the length in question; the rival is one unit off. */
  private record ReadSupport(int tractClass, int rivalClass, int change, int support, int reads) {
    /** The default would give many of these small numbers one hash. */
    @Override
    public int hashCode() {
      return (((tractClass * 199 + rivalClass) * 3 + change) * 211 + support) * 211 + reads;
    }
  }

  /** The tracts have their neighbours' supports. */
  KmerTractJudge(Iterable<Tract> tracts, List<Tract> sample, int k, DepthScale scale) {
    this.k = k;
    alleles = scale.alleles;
    maxUnlisted = scale.maxUnlisted;
    dispersion = scale.dispersion();
    learnSlippage(sample);
    Multiset<ReadSupport> supports = LinkedHashMultiset.create();
    for (Tract tract : tracts) {
      if (tract.depth() > 0) {
        supports.add(supportOf(tract));
      }
    }
    priors = new TractPriors(supports, ReadSupport::tractClass, this::likelihoods);
    double[] sampled = new double[usualSensitivity.length];
    for (Tract tract : sample) {
      if (tract.depth() > 0 && !tract.isWeak()) {
        sampled[group(tract)]++;
        usualSensitivity[group(tract)] += sensitivity(tract);
      }
    }
    Arrays.setAll(usualSensitivity, i -> usualSensitivity[i] / Math.max(1, sampled[i]));
  }

  TractVerdict judge(Tract tract) {
    if (tract.depth() == 0) {
      return TractVerdict.UNCHECKED;
    }
    ReadSupport seen = supportOf(tract);
    double wrong = wrong(seen);
    if (wrong >= TractVerdict.MIN_CALL_POSTERIOR) {
      return new TractVerdict(wrong, seen.change, 1, true, Optional.empty());
    }
    double sensitivity = tract.isProbed() ? sensitivity(tract) : usualSensitivity[group(tract)];
    boolean confirmed =
        tract.spannedByRare()
            ? tract.support() >= MIN_CONFIRMING_READS
            : sensitivity >= MIN_CHECKED_SENSITIVITY;
    boolean checked = confirmed && wrong < 1 - TractVerdict.MIN_EDIT_POSTERIOR;
    return new TractVerdict(wrong, seen.change, sensitivity, checked, Optional.empty());
  }

  private static int group(Tract tract) {
    return 2 * tract.classWith(0) + (tract.spannedByRare() ? 1 : 0);
  }

  private double sensitivity(Tract tract) {
    return (wouldCall(tract, -1) ? 0.5 : 0) + (wouldCall(tract, 1) ? 0.5 : 0);
  }

  /** Plants an error: had the assembly a neighbour's length, that would be its support. */
  private boolean wouldCall(Tract tract, int units) {
    int support = units < 0 ? tract.shorter() : tract.longer();
    return tract.length() + (units - 1) * tract.unit() <= k
        && wrong(supportOf(tract, units, -units, support, tract.support()))
            >= TractVerdict.MIN_CALL_POSTERIOR;
  }

  private double wrong(ReadSupport seen) {
    Double known = posteriors.get(seen);
    if (known == null) {
      known = priors.posterior(seen.tractClass, likelihoods(seen), TractPriors.WRONG);
      posteriors.put(seen, known);
    }
    return known;
  }

  private ReadSupport supportOf(Tract tract) {
    int change = tract.longer() > tract.shorter() ? 1 : -1;
    return supportOf(tract, 0, change, tract.support(), tract.shorter() + tract.longer());
  }

  /** Where the depth is only an estimate, no more reads count than the lengths account for. */
  private ReadSupport supportOf(Tract tract, int units, int change, int listed, int others) {
    int support = Math.max(listed, maxUnlisted);
    int reads = tract.rareFlank() ? tract.depth() : Math.min(tract.depth(), support + others);
    double scale = Math.min(1 / dispersion, (double) MAX_READS / reads);
    return new ReadSupport(
        tract.classWith(units),
        tract.classWith(units + change),
        change,
        (int) Math.round(scale * Math.min(support, reads)),
        (int) Math.round(scale * reads));
  }

  private double[] likelihoods(ReadSupport seen) {
    double own = unslipped[seen.tractClass];
    double slipped = (seen.change > 0 ? shortened : lengthened)[seen.rivalClass];
    return new double[] {
      betaBinomial(seen, own, SLIP_CONCENTRATION),
      betaBinomial(seen, (own + (alleles - 1) * slipped) / alleles, ALLELE_CONCENTRATION),
      betaBinomial(seen, slipped, SLIP_CONCENTRATION)
    };
  }

  /** Its probability without the binomial coefficient, which all states share. */
  private static double betaBinomial(ReadSupport seen, double mean, double concentration) {
    double a = mean * concentration;
    double b = concentration - a;
    double chance = 1;
    for (int read = 0; read < seen.reads; read++) {
      chance *= (read < seen.support ? a + read : b + read - seen.support) / (concentration + read);
    }
    return chance;
  }

  private void learnSlippage(List<Tract> sample) {
    double[] reads = new double[Tract.CLASSES];
    for (Tract tract : sample) {
      double most = MAX_SLIP_SHARE * Math.min(tract.depth(), tract.support());
      if (tract.rareFlank() && Math.max(tract.shorter(), tract.longer()) < most) {
        int tractClass = tract.classWith(0);
        reads[tractClass] += tract.depth();
        unslipped[tractClass] += Math.min(tract.depth(), tract.support());
        shortened[tractClass] += tract.shorter();
        lengthened[tractClass] += tract.longer();
      }
    }
    toShares(unslipped, reads, MAX_UNSLIPPED_SHARE);
    toShares(shortened, reads, MIN_SLIP_SHARE);
    toShares(lengthened, reads, MIN_SLIP_SHARE);
  }

  private static void toShares(double[] sums, double[] reads, double initial) {
    for (int i = 0; i < sums.length; i++) {
      double before = i % Tract.LENGTHS == 0 ? initial : sums[i - 1];
      double share = (sums[i] + PRIOR_READS * before) / (reads[i] + PRIOR_READS);
      sums[i] = Math.max(MIN_SLIP_SHARE, Math.min(MAX_UNSLIPPED_SHARE, share));
    }
  }
}
