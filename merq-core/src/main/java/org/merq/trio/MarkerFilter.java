package org.merq.trio;

import java.nio.file.Path;
import java.util.List;
import org.merq.db.DatabaseScan;
import org.merq.db.DatabaseWriter;
import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;
import org.merq.db.PartitionEncoder;
import org.merq.db.Provenance;
import org.merq.run.Job;
import org.merq.sort.MemoryPlan;

/** Copies the k-mers of a database that pass a test of their count there and in another. */
record MarkerFilter(PartitionEncoder out, CountTest test) implements DatabaseScan.Visitor {
  interface CountTest {
    boolean passes(long count, long otherCount);
  }

  /** {@code other} holds one database, or none. */
  static void write(
      KmerDatabase source,
      List<KmerDatabase> other,
      CountTest test,
      Provenance provenance,
      Path target,
      Job job) {
    try (DatabaseWriter writer =
        DatabaseWriter.create(target, source.spec(), MemoryPlan.of(job).streamBytes())) {
      DatabaseScan.run(
          "Writing hap-mers", source, other, () -> new MarkerFilter(writer.encoder(), test), job);
      writer.commit(provenance);
    }
  }

  @Override
  public void begin(int partition) {
    out.begin(partition);
  }

  @Override
  public void visit(KmerCursor block, int size, long[][] others) {
    for (int i = 0; i < size; i++) {
      if (test.passes(block.counts()[i], others.length == 0 ? 0 : others[0][i])) {
        out.add(block.heads()[i], block.tails()[i], block.counts()[i]);
      }
    }
  }

  @Override
  public void end() {
    out.end();
  }
}
