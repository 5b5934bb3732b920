package org.merq.trio;

import com.google.common.collect.Lists;
import java.util.List;
import org.merq.db.DatabaseScan;
import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;
import org.merq.evidence.ClassTally;
import org.merq.kmer.Histogram;
import org.merq.run.Job;

/**
 * Tallies the k-mers that two databases share, by the counts of each. A database lacks those up to
 * its cutoff.
 */
final class MarkerOverlap implements DatabaseScan.Visitor {
  static final List<Long> NO_CUTOFFS = List.of(0L, 0L);

  private final ClassTally byFirst = new ClassTally(1);
  private final ClassTally bySecond = new ClassTally(1);
  private final long[] inFirst = new long[KmerCursor.BLOCK_KMERS];
  private final long[] inSecond = new long[KmerCursor.BLOCK_KMERS];
  private final long firstCutoff;
  private final long secondCutoff;

  private MarkerOverlap(List<Long> cutoffs) {
    firstCutoff = cutoffs.get(0);
    secondCutoff = cutoffs.get(1);
  }

  /** The k-mers of both databases, by the first one's counts and by the second one's. */
  static List<Histogram> shared(
      List<KmerDatabase> pair, List<Long> cutoffs, String stage, Job job) {
    List<MarkerOverlap> parts =
        DatabaseScan.run(
            stage, pair.get(0), pair.subList(1, 2), () -> new MarkerOverlap(cutoffs), job);
    return List.of(
        ClassTally.sum(Lists.transform(parts, part -> part.byFirst)).get(0),
        ClassTally.sum(Lists.transform(parts, part -> part.bySecond)).get(0));
  }

  /** For each of two databases, the histogram of its k-mers that the other lacks. */
  static List<Histogram> exclusive(
      List<KmerDatabase> pair, List<Long> cutoffs, String stage, Job job) {
    List<Histogram> shared = shared(pair, cutoffs, stage, job);
    return List.of(
        pair.get(0).histogram().minus(shared.subList(0, 1)),
        pair.get(1).histogram().minus(shared.subList(1, 2)));
  }

  @Override
  public void visit(KmerCursor block, int size, long[][] others) {
    for (int i = 0; i < size; i++) {
      inFirst[i] = ((firstCutoff - block.counts()[i]) & -others[0][i]) >>> 63;
      inSecond[i] = (secondCutoff - others[0][i]) >>> 63;
    }
    byFirst.add(inSecond, block.counts(), size);
    bySecond.add(inFirst, others[0], size);
  }
}
