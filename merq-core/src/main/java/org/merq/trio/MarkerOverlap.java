package org.merq.trio;

import com.google.common.collect.Lists;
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

  /** The k-mers of both databases, by the first one's counts and by the second one's. */
  static List<Histogram> shared(List<KmerDatabase> pair, String stage, Job job) {
    List<MarkerOverlap> parts =
        DatabaseScan.run(stage, pair.get(0), pair.subList(1, 2), MarkerOverlap::new, job);
    return List.of(
        ClassTally.sum(Lists.transform(parts, part -> part.byFirst)).get(0),
        ClassTally.sum(Lists.transform(parts, part -> part.bySecond)).get(0));
  }

  /** For each of two databases, the histogram of its k-mers that the other lacks. */
  static List<Histogram> exclusive(List<KmerDatabase> pair, String stage, Job job) {
    List<Histogram> shared = shared(pair, stage, job);
    return List.of(
        pair.get(0).histogram().minus(shared.subList(0, 1)),
        pair.get(1).histogram().minus(shared.subList(1, 2)));
  }

  @Override
  public void visit(KmerCursor block, int size, long[][] others) {
    // The second count serves as the class: zero is left out, and any other is the one class.
    byFirst.add(others[0], block.counts(), size);
    bySecond.add(others[0], others[0], size);
  }
}
