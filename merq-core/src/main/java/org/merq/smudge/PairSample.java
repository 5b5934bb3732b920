package org.merq.smudge;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Histogram;
import org.merq.kmer.Kmers;

/**
 * Finds about half of the pairs in a bounded share of a database, with no sorting and no memory to
 * speak of. K-mers that differ in their second half are already close together in a partition.
 */
final class PairSample {
  /** Even with one variant in 10,000 bases, so many k-mers hold a few thousand pairs. */
  private static final long ENOUGH_KMERS = 4_000_000;

  /** Odd, so that it reaches every partition; near the golden section, so that it spreads them. */
  private static final int STRIDE = 2531;

  /** {@link PairSearch} would find twice as many, and count each on both strands. */
  private static final int WEIGHT = 4;

  private final NeighbourGroup group;
  private final Map<PairTable.Cell, Long> cells =
      new TreeMap<>(
          Comparator.<PairTable.Cell>comparingInt(cell -> cell.minor() + cell.major())
              .thenComparingInt(PairTable.Cell::minor));

  private PairSample(int k, int maxSum) {
    group = new NeighbourGroup(k, maxSum);
  }

  static PloidyEstimate estimate(KmerDatabase database, int minCount, int maxSum, int threads) {
    int k = database.spec().k();
    PairSample sample = new PairSample(k, maxSum);
    SolidKmers solid = new SolidKmers(database.cursor(), minCount, maxSum - minCount);
    long seen = 0;
    for (int i = 1; i <= Kmers.PARTITIONS && seen < ENOUGH_KMERS; i++) {
      solid.open(i * STRIDE % Kmers.PARTITIONS);
      seen += sample.scan(solid, 2 * (k / 2));
    }
    List<PairTable.Cell> cells =
        sample.cells.entrySet().stream()
            .map(
                entry ->
                    new PairTable.Cell(
                        entry.getKey().minor(), entry.getKey().major(), WEIGHT * entry.getValue()))
            .toList();
    Histogram spectrum = database.histogram();
    double share =
        (double) seen / (double) spectrum.between(minCount, maxSum - minCount).distinct();
    return PloidyCaller.call(new PairTable(minCount, maxSum, cells), share, spectrum, threads);
  }

  /** Returns the partition's k-mers. */
  private long scan(SolidKmers solid, int prefixBits) {
    long mask = Kmers.topBits(prefixBits);
    long kmers = 0;
    while (solid.isValid()) {
      group.clear();
      for (long prefix = solid.head() & mask;
          solid.isValid() && (solid.head() & mask) == prefix;
          solid.advance()) {
        group.add(solid.head(), solid.tail(), solid.count());
      }
      group.findNeighbours();
      for (int member = 0; member < group.size(); member++) {
        int partner = group.partner(member);
        if (partner > member) {
          int a = group.count(member);
          int b = group.count(partner);
          cells.merge(new PairTable.Cell(Math.min(a, b), Math.max(a, b), 0), 1L, Long::sum);
        }
      }
      kmers += group.size();
    }
    return kmers;
  }
}
