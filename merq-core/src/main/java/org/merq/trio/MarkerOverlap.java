package org.merq.trio;

import java.util.List;
import org.merq.db.DatabaseScan;
import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;
import org.merq.evidence.ClassTally;
import org.merq.kmer.Histogram;
import org.merq.run.Job;

/** Tallies the k-mers that two databases share, by the counts of each. */
final class MarkerOverlap implements DatabaseScan.Visitor {
  private final ClassTally byFirst = new ClassTally(1);
  private final ClassTally bySecond = new ClassTally(1);

  /** For each of two databases, the histogram of its k-mers that the other lacks. */
  static List<Histogram> exclusive(List<KmerDatabase> pair, String stage, Job job) {
    List<MarkerOverlap> parts =
        DatabaseScan.run(stage, pair.get(0), pair.subList(1, 2), MarkerOverlap::new, job);
    return List.of(
        pair.get(0).histogram().minus(ClassTally.sum(parts.stream().map(p -> p.byFirst).toList())),
        pair.get(1)
            .histogram()
            .minus(ClassTally.sum(parts.stream().map(p -> p.bySecond).toList())));
  }

  @Override
  public void visit(KmerCursor block, int size, long[][] others) {
    // The second count serves as the class: zero is left out, and any other is the one class.
    byFirst.add(others[0], block.counts(), size);
    bySecond.add(others[0], others[0], size);
  }
}
