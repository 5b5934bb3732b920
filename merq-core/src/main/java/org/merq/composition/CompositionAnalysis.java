package org.merq.composition;

import java.util.ArrayList;
import java.util.List;
import org.merq.evidence.Analysis;
import org.merq.evidence.Findings;
import org.merq.evidence.PerAssembly;
import org.merq.evidence.Scan;

/** Each sequence's GC content against its coverage, with likely contaminants and organelles. */
public final class CompositionAnalysis implements Analysis<SequenceFlags> {
  private final Findings findings;
  private final List<Composition> measured = new ArrayList<>();

  public CompositionAnalysis(Findings findings) {
    this.findings = findings;
  }

  @Override
  public void listen(int assembly, Scan scan) {
    measured.add(scan.add(new Composition(findings.sets().get(assembly))));
  }

  @Override
  public PerAssembly<SequenceFlags> finish() {
    return PerAssembly.separate(
        measured.stream().map(one -> SequenceFlags.of(one, findings.job())).toList());
  }
}
