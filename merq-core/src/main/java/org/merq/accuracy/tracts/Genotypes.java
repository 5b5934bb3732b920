package org.merq.accuracy.tracts;

import static org.merq.accuracy.tracts.TractLengths.GROUPS;
import static org.merq.accuracy.tracts.TractLengths.MAX_UNITS;
import static org.merq.accuracy.tracts.TractLengths.OFFSETS;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The likelihood of a tract's reads under each genotype: a true length for the assembly's own
 * haplotype, and one for the others. Both are offsets from the assembly's length.
 */
final class Genotypes {
  /** The share of differences in length that are of one, two, and more units, in each direction. */
  private static final double[] STEPS = {0, 0.42, 0.06, 0.02};

  /** The share of wrong tracts whose haplotypes differ too. */
  private static final double HETEROZYGOUS_SHARE = 0.1;

  /** The share of heterozygous tracts at which the assembly has the other haplotype's length. */
  private static final double SWAPPED_SHARE = 0.05;

  /** The share of long reads that are assigned to the wrong haplotype. */
  private static final double MISASSIGNED_SHARE = 0.03;

  /**
   * The correlation of one tract's reads: some are duplicates, and tracts slip unlike their class.
   */
  private static final double CORRELATION = 0.01;

  /** Less likely genotypes than this, in nats, are left out. */
  private static final double NEGLIGIBLE_NATS = 40;

  private final Slippage shortReads;
  private final Slippage longReads;
  private final double[] ownShares;

  /** For a unit and a class: by group and offset seen, the log-likelihood in each genotype. */
  private final Map<Integer, double[][][]> tables = new ConcurrentHashMap<>();

  /**
   * What a tract's reads say.
   *
   * @param states the likelihood of each state of {@link TractPriors}
   * @param change with {@code certainty}, its likeliest own offset if it is wrong
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Likelihoods(double[] states, int change, double certainty) {}

  Genotypes(Slippage shortReads, Slippage longReads, int alleles) {
    this.shortReads = shortReads;
    this.longReads = longReads;
    ownShares = new double[GROUPS];
    Arrays.fill(ownShares, 1.0 / alleles);
    ownShares[TractLengths.LONG_OWN] = 1 - MISASSIGNED_SHARE;
    ownShares[TractLengths.LONG_OTHER] = MISASSIGNED_SHARE;
  }

  /** The likelihoods if the assembly's tract had so many more units. */
  Likelihoods of(Tract tract, int units, int[][] counts) {
    double[] logs = logLikelihoods(tract, units, counts);
    double best = Doubles.max(logs);
    double[] states = new double[TractPriors.STATES];
    double[] wrong = new double[OFFSETS];
    for (int genotype = 0; genotype < logs.length; genotype++) {
      if (logs[genotype] > best - NEGLIGIBLE_NATS) {
        int own = genotype / OFFSETS - MAX_UNITS;
        int other = genotype % OFFSETS - MAX_UNITS;
        double likelihood = share(own, other) * Math.exp(logs[genotype] - best);
        int state = state(own, other);
        states[state] += likelihood;
        wrong[own + MAX_UNITS] += state == TractPriors.WRONG ? likelihood : 0;
      }
    }
    int likeliest = Doubles.indexOf(wrong, Doubles.max(wrong));
    return new Likelihoods(
        states, likeliest - MAX_UNITS, wrong[likeliest] / states[TractPriors.WRONG]);
  }

  /** A length that either haplotype has is no base error, but a matter of phase. */
  private static int state(int own, int other) {
    if (own != 0 && other != 0) {
      return TractPriors.WRONG;
    }
    return own == other ? TractPriors.RIGHT : TractPriors.HETEROZYGOUS;
  }

  /** A genotype's share of its state. */
  private static double share(int own, int other) {
    if (own == 0) {
      return other == 0 ? 1 : (1 - SWAPPED_SHARE) * step(other);
    } else if (other == 0) {
      return SWAPPED_SHARE * step(own);
    }
    return step(own)
        * (own == other ? 1 - HETEROZYGOUS_SHARE : HETEROZYGOUS_SHARE * step(other - own));
  }

  private static double step(int units) {
    return STEPS[Math.min(MAX_UNITS, Math.abs(units))];
  }

  private double[] logLikelihoods(Tract tract, int units, int[][] counts) {
    int key = tract.unit() * Tract.CLASSES + tract.classWith(units);
    double[][][] table = tables.get(key);
    if (table == null) {
      table = table(tract, units);
      tables.put(key, table);
    }
    double[] logs = new double[OFFSETS * OFFSETS];
    for (int group = 0; group < GROUPS; group++) {
      int reads = 0;
      for (int count : counts[group]) {
        reads += count;
      }
      for (int offset = 0; offset < OFFSETS; offset++) {
        double weight = counts[group][offset] / (1 + CORRELATION * reads);
        double[] row = table[group][Math.max(0, Math.min(OFFSETS - 1, offset - units))];
        for (int genotype = 0; weight > 0 && genotype < logs.length; genotype++) {
          logs[genotype] += weight * row[genotype];
        }
      }
    }
    return logs;
  }

  private double[][][] table(Tract tract, int units) {
    int length = tract.classWith(units) % Tract.LENGTHS;
    double[][][] table = new double[GROUPS][OFFSETS][OFFSETS * OFFSETS];
    for (int group = 0; group < GROUPS; group++) {
      Slippage slippage = group == TractLengths.SHORT ? shortReads : longReads;
      double[][] seen = new double[OFFSETS][];
      Arrays.setAll(
          seen,
          i ->
              slippage.seen(
                  Tract.classOf(tract.unit(), length + (i - MAX_UNITS) * tract.unit()),
                  i - MAX_UNITS));
      for (int offset = 0; offset < OFFSETS; offset++) {
        for (int genotype = 0; genotype < OFFSETS * OFFSETS; genotype++) {
          table[group][offset][genotype] =
              Math.log(
                  ownShares[group] * seen[genotype / OFFSETS][offset]
                      + (1 - ownShares[group]) * seen[genotype % OFFSETS][offset]);
        }
      }
    }
    return table;
  }
}
