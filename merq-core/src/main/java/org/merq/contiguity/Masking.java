package org.merq.contiguity;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.merq.kmer.Histogram;
import org.merq.profile.TypicalDepth;
import org.merq.run.Job;
import org.merq.run.WarningCode;

/**
 * Tells repeats that were replaced by N from an assembler's gaps. Scaffolds of mate pairs or
 * optical maps also have many gaps of many sizes, so it takes a sign that no scaffolder leaves.
 */
public final class Masking {
  /** Shorter runs are ambiguous bases, or placeholders such as 10, 13, 23 and 25 N. */
  private static final int MIN_RUN_BASES = 26;

  /** No transposon is this long; a reference's placeholder for heterochromatin is. */
  private static final int MAX_RUN_BASES = 49_999;

  /** With fewer runs, or a smaller share of the length in them, no sign can be told from chance. */
  private static final int MIN_RUNS = 10;

  private static final double MIN_SHARE = 0.002;

  /** Even scaffolds of mate pairs seldom have a fifth of their length in gaps. */
  private static final double MAX_SCAFFOLD_SHARE = 0.25;

  /** An assembler's contig holds at least one of its k-mers. */
  private static final int MIN_CONTIG_BASES = 21;

  /** Gap filling leaves a few gaps without a contig beside them, but not one in ten. */
  private static final double MAX_UNFLANKED_SHARE = 0.1;

  /**
   * An estimated size is this many times commoner than the sizes next to it only by rare chance.
   */
  private static final int SPIKE_FACTOR = 4;

  /** In multiples of the usual depth. Uneven depth stays below, and most organelles lie above. */
  private static final int MIN_REPEAT_COPIES = 3;

  private static final int MAX_REPEAT_COPIES = 20;

  /** An assembler keeps a copy of each repeat, so it holds them about as well as other k-mers. */
  private static final double USUAL_HELD_REPEATS = 0.9;

  /** A few stray k-mers are no repeats of the genome. */
  private static final double MIN_REPEAT_SHARE = 0.001;

  /** An assembler's contigs run into the repeat between them, each by about its own k or more. */
  private static final int MIN_OVERHANG_KMERS = 10;

  private final Contiguity assembly;

  /** The lengths of the gaps that may be repeats. */
  private final Histogram runs;

  private Masking(Contiguity assembly) {
    this.assembly = assembly;
    Histogram sized = assembly.gaps().histogram().between(MIN_RUN_BASES, MAX_RUN_BASES);
    long placeholder =
        IntStream.range(0, sized.rows())
            .mapToObj(sized::multiplicity)
            .filter(length -> length % 50 == 0)
            .max(Comparator.comparingLong(sized::kmersAt))
            .orElse(0L);
    runs = sized.map((length, count) -> length == placeholder ? 0 : count);
  }

  /**
   * Warns if an assembly is hard-masked, and tells whether it is.
   *
   * @param spectrum the reads' k-mers by the assembly's copies of them, from none up; empty without
   *     reads
   */
  public static boolean check(String name, Contiguity assembly, List<Histogram> spectrum, Job job) {
    Masking masking = new Masking(assembly);
    Optional<String> sign = masking.sign(spectrum);
    sign.ifPresent(
        found ->
            job.warnOf(
                name,
                WarningCode.HARD_MASKED,
                "%s is hard-masked: %,d runs of N make up %.0f%% of it, and %s. They stand for"
                    + " repeats and not for gaps, so its contigs, gaps, telomeres and completeness"
                    + " cannot be measured. Give the unmasked or soft-masked assembly.",
                name,
                assembly.gaps().count(),
                100.0 * (double) assembly.gaps().sum() / (double) assembly.scaffolds().sum(),
                found));
    return sign.isPresent();
  }

  private Optional<String> sign(List<Histogram> spectrum) {
    double share = (double) runs.total() / (double) assembly.scaffolds().sum();
    if (runs.distinct() < MIN_RUNS || share < MIN_SHARE) {
      return Optional.empty();
    }
    double held = spectrum.isEmpty() ? Double.NaN : heldRepeats(spectrum);
    if (held < USUAL_HELD_REPEATS / 2 && repeatKmersPerRun(spectrum) < MIN_OVERHANG_KMERS) {
      return Optional.of("it lacks the reads' repeated k-mers, even beside the runs");
    }
    long gaps = assembly.gaps().count();
    // Ambiguous bases also come close together.
    if (4 * runs.distinct() > gaps
        && (double) unflanked() >= Math.max(MIN_RUNS, MAX_UNFLANKED_SHARE * (double) gaps)) {
      return Optional.of("many end a sequence or nearly touch the next");
    }
    if (recurring().rows() > 1 && 2 * recurring().distinct() > runs.distinct()) {
      return Optional.of("their lengths recur, as those of a repeat's copies do");
    }
    return share > MAX_SCAFFOLD_SHARE && !(held > USUAL_HELD_REPEATS)
        ? Optional.of("scaffolds have far fewer")
        : Optional.empty();
  }

  /**
   * The share of the reads' repeated k-mers that the assembly holds, over that of their other
   * k-mers. NaN if the reads cannot tell.
   */
  private double heldRepeats(List<Histogram> spectrum) {
    Histogram held = held(spectrum);
    long depth = TypicalDepth.median(held);
    Histogram all = Histogram.sum(spectrum.stream());
    Histogram repeats = repeats(all, depth);
    double lackedBases =
        (double) repeats(spectrum.get(0), depth).total() / (double) depth / sampledShare(held);
    // More than the runs could hold are a plasmid or the like.
    if ((double) repeats.total() < MIN_REPEAT_SHARE * (double) all.total()
        || lackedBases > 2.0 * (double) runs.total()) {
      return Double.NaN;
    }
    return share(held, repeats) / share(held, all.between(depth / 3 + 2, 2 * depth));
  }

  private double repeatKmersPerRun(List<Histogram> spectrum) {
    Histogram held = held(spectrum);
    long depth = TypicalDepth.median(held);
    long kmers =
        IntStream.range(1, spectrum.size())
            .mapToLong(copies -> copies * spectrum.get(copies).distinctAbove(leastRepeated(depth)))
            .sum();
    return (double) kmers / sampledShare(held) / (double) runs.distinct();
  }

  private static Histogram held(List<Histogram> spectrum) {
    return Histogram.sum(spectrum.stream().skip(1));
  }

  /** A spectrum may be of a sample of the k-mers. */
  private double sampledShare(Histogram held) {
    return (double) held.distinct() / (double) assembly.contigs().sum();
  }

  private static Histogram repeats(Histogram kmers, long depth) {
    return kmers.between(leastRepeated(depth), MAX_REPEAT_COPIES * depth);
  }

  /** The margin keeps the Poisson tail of thin reads out. */
  private static long leastRepeated(long depth) {
    return MIN_REPEAT_COPIES * (depth + 1);
  }

  /** The share of some rows' k-mers that are in {@code part}. */
  private static double share(Histogram part, Histogram rows) {
    return (double) rows.map((count, unused) -> part.kmersAt(count)).distinct()
        / (double) rows.distinct();
  }

  /** The gaps at a sequence's end, or beside a contig too short to have been assembled. */
  private long unflanked() {
    long inner = assembly.contigs().count() - assembly.scaffolds().count();
    // References mark their missing telomeres with thousands of N.
    long marks =
        assembly
            .gaps()
            .histogram()
            .map((length, count) -> length % 1000 == 0 ? count : 0)
            .distinct();
    return Math.max(0, assembly.gaps().count() - inner - marks)
        + assembly.contigs().histogram().between(1, MIN_CONTIG_BASES - 1).distinct()
        - assembly.scaffolds().histogram().between(1, MIN_CONTIG_BASES - 1).distinct();
  }

  /** The runs of the lengths that stand out, other than those that people and programs round to. */
  private Histogram recurring() {
    return runs.map(
        (length, count) -> {
          boolean round = length % 5 == 0 || (length + 1) % 100 <= 2;
          long beside = runs.kmersAt(length - 1) + runs.kmersAt(length + 1);
          return !round && count >= SPIKE_FACTOR * (beside + 1) ? count : 0;
        });
  }
}
