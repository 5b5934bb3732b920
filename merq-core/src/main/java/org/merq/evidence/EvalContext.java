package org.merq.evidence;

import java.util.List;
import org.merq.db.KmerDatabase;
import org.merq.position.SequenceSet;
import org.merq.profile.GenomeProfile;
import org.merq.run.Job;

/** What is known after the merge and the fit: all that an analysis starts from. */
public record EvalContext(
    KmerDatabase reads,
    Assemblies assemblies,
    KmerTotals totals,
    GenomeProfile profile,
    Cutoffs cutoffs,
    Job job) {
  public List<SequenceSet> sets() {
    return assemblies.sets();
  }

  public int k() {
    return totals.spec().k();
  }
}
