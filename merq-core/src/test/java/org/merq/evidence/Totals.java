package org.merq.evidence;

import java.nio.file.Path;
import java.util.List;
import org.merq.db.KmerDatabase;
import org.merq.run.Job;
import org.merq.seq.SequenceInput;

/** The merge alone, for tests that need no scan. */
public final class Totals {
  private Totals() {}

  public static KmerTotals of(KmerDatabase reads, List<Path> files, Job job) {
    try (Assemblies assemblies =
            Assemblies.load(SequenceInput.of(files), AssemblyNames.of(files), reads.spec(), job);
        EvidenceJoin join = EvidenceJoin.join(reads, assemblies, job)) {
      return join.totals();
    }
  }
}
