package org.merq.trio;

import java.nio.file.Path;
import java.util.List;
import org.merq.db.DatabaseScan;
import org.merq.db.DatabaseWriter;
import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;
import org.merq.db.PartitionEncoder;
import org.merq.evidence.ClassTally;
import org.merq.kmer.Histogram;
import org.merq.run.Job;
import org.merq.sort.MemoryPlan;

/** Sorts the child's k-mers by which parents have them. */
final class ChildSplitter implements DatabaseScan.Visitor {
  private final List<PartitionEncoder> outputs;
  private final MarkerRule maternalRule;
  private final MarkerRule paternalRule;
  private final ClassTally tally = new ClassTally(4);
  private final long[] origins = new long[KmerCursor.BLOCK_KMERS];

  private ChildSplitter(List<PartitionEncoder> outputs, List<MarkerRule> rules) {
    this.outputs = outputs;
    this.maternalRule = rules.get(0);
    this.paternalRule = rules.get(1);
  }

  /**
   * Writes, for each parent, the child's k-mers that meet its rule.
   *
   * @return the child's k-mers in neither parent, the mother alone, the father alone, and both
   */
  static List<Histogram> split(
      KmerDatabase child,
      List<KmerDatabase> parents,
      List<MarkerRule> rules,
      List<Path> targets,
      Job job) {
    long buffer = MemoryPlan.of(job).streamBytes();
    try (DatabaseWriter maternal = DatabaseWriter.create(targets.get(0), child.spec(), buffer);
        DatabaseWriter paternal = DatabaseWriter.create(targets.get(1), child.spec(), buffer)) {
      List<ChildSplitter> parts =
          DatabaseScan.run(
              "Comparing the child with the parents",
              child,
              parents,
              () -> new ChildSplitter(List.of(maternal.encoder(), paternal.encoder()), rules),
              job);
      maternal.commit(child.provenance());
      paternal.commit(child.provenance());
      return ClassTally.sum(parts.stream().map(part -> part.tally).toList());
    }
  }

  @Override
  public void begin(int partition) {
    outputs.forEach(output -> output.begin(partition));
  }

  @Override
  public void visit(KmerCursor block, int size, long[][] others) {
    long[] mother = others[0];
    long[] father = others[1];
    for (int i = 0; i < size; i++) {
      origins[i] =
          1
              + ((paternalRule.strayCutoff() - mother[i]) >>> 63)
              + 2 * ((maternalRule.strayCutoff() - father[i]) >>> 63);
      long maternal = maternalRule.test(mother[i], father[i]);
      long paternal = paternalRule.test(father[i], mother[i]);
      if ((maternal | paternal) < 0) {
        outputs
            .get(maternal < 0 ? 0 : 1)
            .add(block.heads()[i], block.tails()[i], block.counts()[i]);
      }
    }
    tally.add(origins, block.counts(), size);
  }

  @Override
  public void end() {
    outputs.forEach(PartitionEncoder::end);
  }
}
