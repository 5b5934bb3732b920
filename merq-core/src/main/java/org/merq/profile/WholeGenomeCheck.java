package org.merq.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Histogram;
import org.merq.run.Warning;
import org.merq.run.WarningCode;

/** Deep reads of a genome lead on from k-mer to k-mer. Those of tags and transcripts soon end. */
public final class WholeGenomeCheck {
  /** Shallower shotgun reads leave gaps too. */
  private static final int MIN_DEPTH = 5;

  /** Mean steps to an end. From that depth on, shotgun reads leave gaps far more seldom. */
  private static final int MAX_TAG_STEPS = 400;

  /** The same for transcripts and captured targets, whose depths differ widely. */
  private static final int MAX_TRANSCRIPT_STEPS = 5000;

  /** Gaps thin out far faster than this as the depth grows, even with many duplicates. */
  private static final int STEPS_PER_DEPTH = 100;

  /**
   * Past most errors; a higher count would leave only the few deepest transcripts to start from.
   */
  private static final int START_COUNT = 30;

  /** Between the counts of a genome with few repeats. Beyond it, even a sound fit may be chance. */
  private static final int MAX_QUARTILE_RATIO = 2;

  private static final int WALKS = 96;

  /** A small genome has ends too, but few; and none is as short as a single amplicon. */
  private static final int MIN_ENDS = 20;

  private static final int MAX_AMPLICON_STEPS = 250;

  /** Walks that outlast so many more pieces than they have ended are in a genome. */
  private static final int SPARE_PIECES = 3;

  /** Hardly a plastid or an animal's mitogenome is longer. */
  private static final int MAX_ORGANELLE_BASES = 200_000;

  /** Of the occurrences. Less below the peak is a virus's host, or errors alone. */
  private static final double MIN_GENOME_SHARE = 0.15;

  private WholeGenomeCheck() {}

  /** The warning, if the reads are of separate pieces. A sound fit cuts the search short. */
  public static Optional<Warning> warning(KmerDatabase reads, boolean soundFit) {
    long quartile = quantile(reads.histogram(), 0.25);
    // A floor leaves the gaps of shallower reads.
    long depth = quartile / Math.max(1, reads.provenance().limits().floor() - 1);
    if (depth < MIN_DEPTH) {
      return Optional.empty();
    }
    boolean narrow = quantile(reads.histogram(), 0.75) < MAX_QUARTILE_RATIO * quartile;
    long limit =
        soundFit && narrow
            ? MAX_TAG_STEPS
            : Math.min(MAX_TRANSCRIPT_STEPS, STEPS_PER_DEPTH * depth);
    KmerGraph graph = new KmerGraph(reads);
    List<KmerGraph.Node> ends = new ArrayList<>();
    long steps = 0;
    for (KmerGraph.Node start :
        graph.sample(Math.min(quartile, START_COUNT), Long.MAX_VALUE, WALKS)) {
      List<KmerGraph.Node> path = graph.walk(start).limit(limit).toList();
      steps += path.size();
      KmerGraph.Node last = path.get(path.size() - 1);
      if (graph.next(last).count() == 0) {
        ends.add(last);
      }
      if (steps >= limit * (ends.size() + SPARE_PIECES)) {
        break;
      }
      boolean tags = steps < (long) MAX_AMPLICON_STEPS * ends.size();
      if ((tags ? ends.size() : Set.copyOf(ends).size()) >= MIN_ENDS) {
        return Optional.of(
            WarningCode.NOT_WHOLE_GENOME.saying(
                "The reads are not of a whole genome: they are deep, yet cover only separate pieces of a few %s do. Use whole-genome shotgun reads.",
                tags
                    ? "hundred bases or less, as restriction-site tags and amplicons"
                    : "thousand bases or less, as those of RNA or of captured targets"));
      }
    }
    return Optional.empty();
  }

  /**
   * Doubts a fit of an organelle's size if what it takes for errors is a sequence of its own. An
   * error's k-mers end, or rejoin the deep ones, within k steps.
   */
  public static GenomeProfile checkErrors(GenomeProfile profile, KmerDatabase reads) {
    if (!(profile.nuclearLength() < MAX_ORGANELLE_BASES)) {
      return profile;
    }
    long crossover = profile.reading().orElseThrow().mixture().crossover();
    Histogram errors = profile.spectrum().between(1, crossover - 1);
    if ((double) errors.total() < MIN_GENOME_SHARE * (double) profile.spectrum().total()) {
      return profile;
    }
    KmerGraph graph = new KmerGraph(reads);
    long steps = 4L * profile.k();
    long lasting =
        graph.sample(quantile(errors, 0.5), crossover - 1, WALKS).stream()
            .filter(
                start ->
                    graph
                            .walk(start)
                            .limit(steps)
                            .takeWhile(node -> node.count() < crossover)
                            .count()
                        == steps)
            .count();
    return 2 * lasting <= WALKS
        ? profile
        : profile.tentative(
            "The k-mers below the peak are no read errors, so the peak may be an organelle's above a more thinly read genome. An assembly tells, in merq eval.");
  }

  /** The count up to which this share of the occurrences lies. */
  private static long quantile(Histogram counts, double share) {
    return counts
        .map((x, kmers) -> x * kmers)
        .multiplicityAtRank(Math.round(share * (double) counts.total()));
  }
}
