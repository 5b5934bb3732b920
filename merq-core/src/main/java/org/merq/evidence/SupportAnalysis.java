package org.merq.evidence;

import java.util.ArrayList;
import java.util.List;
import org.merq.position.SequenceSet;

/** Each sequence's k-mers, and the places of those that the reads lack. */
public final class SupportAnalysis implements Analysis<SequenceSupport> {
  private final Findings findings;
  private final SupportSinks sinks;
  private final List<SequenceSupport> supports = new ArrayList<>();

  public SupportAnalysis(Findings findings, SupportSinks sinks) {
    this.findings = findings;
    this.sinks = sinks;
  }

  @Override
  public void listen(int assembly, Scan scan) {
    SequenceSet set = findings.sets().get(assembly);
    supports.add(scan.add(new SequenceSupport(set, sinks.unsupported(assembly, scan))));
  }

  @Override
  public PerAssembly<SequenceSupport> finish() {
    return PerAssembly.separate(supports);
  }
}
