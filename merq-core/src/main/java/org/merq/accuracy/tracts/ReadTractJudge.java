package org.merq.accuracy.tracts;

import static org.merq.accuracy.tracts.TractLengths.GROUPS;
import static org.merq.accuracy.tracts.TractLengths.MAX_UNITS;
import static org.merq.accuracy.tracts.TractLengths.OFFSETS;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.merq.run.Pipeline;

/**
 * Judges tracts by the lengths that placed reads show. Slippage is learned from the tracts that
 * seem right, which in turn depends on the slippage, so the two are found in rounds.
 */
final class ReadTractJudge {
  private static final int ROUNDS = 4;

  /** For the priors, likelihoods are rounded to this many steps a nat, down to the least. */
  private static final double STEPS_PER_NAT = 2;

  private static final double MIN_NATS = -20;

  private final TractLengths lengths;
  private final int alleles;
  private final int threads;
  private final Genotypes genotypes;
  private final TractPriors priors;

  private record Rounded(int tractClass, long right, long heterozygous, long wrong) {}

  ReadTractJudge(
      Iterable<Tract> tracts, List<Tract> sample, TractLengths lengths, int alleles, int threads) {
    this.lengths = lengths;
    this.alleles = alleles;
    this.threads = threads;
    Genotypes model = learn(sample, tract -> isCommonest(lengths.counts(tract)) ? 1.0 : 0.0);
    for (int round = 1; round < ROUNDS; round++) {
      model = refine(sample, model);
    }
    genotypes = model;
    priors = priors(tracts, genotypes);
  }

  TractVerdict judge(Tract tract) {
    int[][] counts = lengths.counts(tract);
    if (reads(counts) == 0) {
      return TractVerdict.UNCHECKED;
    }
    Genotypes.Likelihoods seen = genotypes.of(tract, 0, counts);
    double wrong = priors.posterior(tract.classWith(0), seen.states(), TractPriors.WRONG);
    if (wrong >= TractVerdict.MIN_CALL_POSTERIOR) {
      // The outermost offsets stand for any greater change too.
      int change = Math.abs(seen.change()) < MAX_UNITS ? seen.change() : 0;
      var measured =
          new TractVerdict.Measured(
              reads(counts, 0), reads(counts, seen.change()), seen.certainty());
      return new TractVerdict(wrong, change, 1, true, Optional.of(measured));
    }
    double sensitivity =
        (wouldCall(tract, -1, counts) ? 0.5 : 0) + (wouldCall(tract, 1, counts) ? 0.5 : 0);
    boolean checked = sensitivity > 0 && wrong < 1 - TractVerdict.MIN_EDIT_POSTERIOR;
    return new TractVerdict(wrong, 0, sensitivity, checked, Optional.empty());
  }

  /** Plants an error: the same reads, against a tract with so many more units. */
  private boolean wouldCall(Tract tract, int units, int[][] counts) {
    double[] states = genotypes.of(tract, units, counts).states();
    return priors.posterior(tract.classWith(units), states, TractPriors.WRONG)
        >= TractVerdict.MIN_CALL_POSTERIOR;
  }

  private Genotypes refine(List<Tract> sample, Genotypes model) {
    TractPriors guess = priors(sample, model);
    return learn(
        sample,
        tract -> guess.posterior(tract.classWith(0), states(tract, model), TractPriors.RIGHT));
  }

  private double[] states(Tract tract, Genotypes model) {
    return model.of(tract, 0, lengths.counts(tract)).states();
  }

  private <R> void map(
      Iterable<Tract> tracts, Function<Tract, R> function, BiConsumer<Tract, R> consumer) {
    Pipeline.map(tracts.iterator(), AssemblyTracts.BATCH, threads, () -> function, consumer);
  }

  /** Each tract counts by its chance of being right. */
  private Genotypes learn(List<Tract> sample, Function<Tract, Double> chance) {
    double[][] shortReads = new double[Tract.CLASSES][OFFSETS];
    double[][] longReads = new double[Tract.CLASSES][OFFSETS];
    map(
        sample,
        chance,
        (tract, right) -> {
          int[][] counts = lengths.counts(tract);
          int tractClass = tract.classWith(0);

          for (int group = 0; group < GROUPS; group++) {
            double[] sums = (group == TractLengths.SHORT ? shortReads : longReads)[tractClass];
            for (int offset = 0; offset < OFFSETS; offset++) {
              sums[offset] += right * counts[group][offset];
            }
          }
        });
    return new Genotypes(new Slippage(shortReads), new Slippage(longReads), alleles);
  }

  private TractPriors priors(Iterable<Tract> tracts, Genotypes model) {
    Multiset<Rounded> tally = LinkedHashMultiset.create();
    map(tracts, tract -> rounded(tract, model), (tract, key) -> tally.add(key));
    return new TractPriors(
        tally,
        Rounded::tractClass,
        key -> new double[] {restore(key.right), restore(key.heterozygous), restore(key.wrong)});
  }

  private Rounded rounded(Tract tract, Genotypes model) {
    double[] states = states(tract, model);
    return new Rounded(tract.classWith(0), round(states[0]), round(states[1]), round(states[2]));
  }

  private static long round(double likelihood) {
    return Math.round(STEPS_PER_NAT * Math.max(MIN_NATS, Math.log(likelihood)));
  }

  private static double restore(long steps) {
    return Math.exp((double) steps / STEPS_PER_NAT);
  }

  /** Whether most reads agree with the assembly: the first guess at the right tracts. */
  private static boolean isCommonest(int[][] counts) {
    return IntStream.rangeClosed(-MAX_UNITS, MAX_UNITS)
        .allMatch(units -> reads(counts, units) <= reads(counts, 0));
  }

  private static int reads(int[][] counts) {
    int reads = 0;
    for (int units = -MAX_UNITS; units <= MAX_UNITS; units++) {
      reads += reads(counts, units);
    }
    return reads;
  }

  private static int reads(int[][] counts, int units) {
    int reads = 0;
    for (int[] group : counts) {
      reads += group[MAX_UNITS + units];
    }
    return reads;
  }
}
