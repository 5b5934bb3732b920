package org.merq.cli.eval;

import java.util.List;
import java.util.OptionalLong;
import org.merq.evidence.KmerTotals;
import org.merq.output.ResultFolder;
import org.merq.position.SequenceSet;
import org.merq.profile.GenomeProfile;
import org.merq.run.Job;

/**
 * What is known after the merge, and where results go: all that a part needs.
 *
 * @param cutoff k-mers with a read count above it are reliable
 * @param genomeSize haploid, as given or else as fitted
 */
record Findings(
    EvalInputs inputs,
    KmerTotals evaluation,
    GenomeProfile profile,
    long cutoff,
    OptionalLong genomeSize,
    ResultFolder folder,
    Tracks tracks,
    Job job) {
  List<SequenceSet> assemblies() {
    return inputs.assemblies().sets();
  }

  int k() {
    return evaluation.spec().k();
  }
}
