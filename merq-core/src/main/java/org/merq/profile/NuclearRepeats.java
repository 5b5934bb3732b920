package org.merq.profile;

import java.util.List;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Histogram;

/** Gives back to the nuclear genome the repeats that a spectrum took for foreign k-mers. */
public final class NuclearRepeats {
  /** Even several families of transposons have fewer k-mers than a plastid or a bacterium. */
  private static final int MAX_KMERS = 50_000;

  /** They give the share of repeats to within a few percent; most soon meet an earlier walk. */
  private static final int STARTS = 200;

  /** So that the search for the starts reads at most a twentieth of the database. */
  private static final int KMERS_PER_START = 20;

  /** A smaller share of either kind is taken for chance, or for walks that went astray. */
  private static final double MIN_SHARE = 0.1;

  /**
   * A transposon's terminal repeats are twice as deep as the rest; what lies far above is not it.
   */
  private static final int MAX_DEPTH_RATIO = 3;

  /** With less of the k-mers in its rows, a sample of those says little about a group. */
  private static final double MIN_PURITY = 0.5;

  private NuclearRepeats() {}

  public static GenomeProfile restore(GenomeProfile profile, KmerDatabase reads) {
    return profile.withForeign(
        profile.foreign().stream()
            .map(group -> withoutRepeats(group, profile, reads))
            .filter(group -> group.kmers().rows() > 0)
            .toList());
  }

  private static ForeignKmers withoutRepeats(
      ForeignKmers group, GenomeProfile profile, KmerDatabase reads) {
    Histogram kmers = group.kmers();
    double coverage = profile.reading().orElseThrow().kmerCoverage().value();
    long distinct = kmers.distinct();
    if (distinct > MAX_KMERS
        || distinct < KMERS_PER_START
        || group.depth() < profile.homozygousDepth()) {
      return group;
    }
    // The group is purest in its middle.
    long from = kmers.multiplicityAtRank(distinct / 4);
    long to = kmers.multiplicityAtRank(3 * distinct / 4);
    double purity =
        (double) kmers.between(from, to).distinct()
            / (double) profile.spectrum().between(from, to).distinct();
    if (purity < MIN_PURITY) {
      return group;
    }
    KmerGraph graph = new KmerGraph(reads);
    List<KmerGraph.Node> starts =
        graph.sample(from, to, (int) Math.min(STARTS, distinct / KMERS_PER_START));
    double others =
        (double) starts.stream().filter(start -> !graph.isNuclearRepeat(start, coverage)).count()
            / starts.size();
    // The other k-mers of these rows are repeats as well.
    double foreign = others < MIN_SHARE ? 0 : others / purity;
    return foreign > 1 - MIN_SHARE
        ? group
        : new ForeignKmers(
            group.kind(),
            kmers.map(
                (x, all) -> x > MAX_DEPTH_RATIO * to ? all : Math.round(foreign * (double) all)));
  }
}
