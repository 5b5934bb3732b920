package org.merq.evidence;

import java.util.List;
import java.util.OptionalLong;
import org.merq.db.KmerDatabase;
import org.merq.position.SequenceSet;
import org.merq.profile.GenomeProfile;
import org.merq.run.Job;

/**
 * What is known after the merge and the fit: all that an {@link Analysis} starts from.
 *
 * @param cutoff k-mers with a read count above it are reliable
 * @param genomeSize haploid, as given or else as fitted
 */
public record Findings(
    KmerDatabase reads,
    Assemblies assemblies,
    KmerTotals totals,
    GenomeProfile profile,
    long cutoff,
    OptionalLong genomeSize,
    Job job) {
  public List<SequenceSet> sets() {
    return assemblies.sets();
  }

  public int k() {
    return totals.spec().k();
  }
}
