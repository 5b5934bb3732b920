package org.merq.smudge;

import com.google.common.collect.Table;
import com.google.common.collect.TreeBasedTable;
import java.util.List;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Histogram;
import org.merq.kmer.Kmers;
import org.merq.smudge.PairTable.Cell;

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

  /** By the sum of their counts, and then the minor one. */
  private final Table<Integer, Integer, Cell> cells = TreeBasedTable.create();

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
    PairTable table = new PairTable(minCount, maxSum, List.copyOf(sample.cells.values()));
    Histogram spectrum = database.histogram();
    double share =
        (double) seen / (double) spectrum.between(minCount, maxSum - minCount).distinct();
    return PloidyCaller.call(table, share, spectrum, threads);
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
          add(group.count(member), group.count(partner));
        }
      }
      kmers += group.size();
    }
    return kmers;
  }

  private void add(int a, int b) {
    int minor = Math.min(a, b);
    Cell before = cells.get(a + b, minor);
    long pairs = WEIGHT + (before == null ? 0 : before.pairs());
    cells.put(a + b, minor, new Cell(minor, Math.max(a, b), pairs));
  }
}
