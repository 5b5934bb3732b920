package org.merq.output.merqury;

import java.util.ArrayList;
import java.util.List;
import org.merq.eval.EvalResult;
import org.merq.eval.Layout;
import org.merq.evidence.EvalContext;
import org.merq.evidence.IntervalSink;
import org.merq.evidence.Scan;
import org.merq.evidence.SequenceSupport;
import org.merq.io.TextOutput;
import org.merq.position.SequenceSet;
import org.merq.track.BedWriter;
import org.merq.track.DepthWig;
import org.merq.trio.PhaseListener;

/** Merqury's tables and tracks. */
public final class MerquryLayout implements Layout {
  private final MerquryNames names;
  private final List<SequenceSet> sets;
  private final List<PhaseFiles> phases = new ArrayList<>();

  public MerquryLayout(MerquryNames names, EvalContext context) {
    this.names = names;
    this.sets = context.sets();
  }

  @Override
  public List<IntervalSink> unsupported(int assembly, Scan scan) {
    String stem = sets.get(assembly).label() + "_only";
    return List.of(
        scan.closing(BedWriter.unmerged(names.bareText(stem + ".bed"))),
        scan.closing(new DepthWig(names.bareText(stem + ".wig"), true)));
  }

  @Override
  public List<PhaseListener> phasing(int assembly, Scan scan) {
    phases.add(new PhaseFiles(names, sets.get(assembly).label(), scan));
    return phases.get(assembly).listeners();
  }

  @Override
  public void write(EvalResult result) {
    new SpectraFiles(names, result).write();
    for (int assembly = 0; assembly < sets.size(); assembly++) {
      writeSequenceQv(sets.get(assembly), result.rows().get(assembly).sequences().orElseThrow());
    }
    for (int assembly = 0; assembly < phases.size(); assembly++) {
      phases.get(assembly).write(result.rows().get(assembly).phaseTally());
    }
    if (!phases.isEmpty()) {
      MarkerCountFiles.writeCounts(names, "hapmers.count", result.assemblies());
      MarkerCountFiles.writeHamming(names, result.assemblies());
    }
  }

  private void writeSequenceQv(SequenceSet assembly, SequenceSupport support) {
    try (TextOutput out = names.text(assembly.label(), "qv")) {
      for (int sequence = 0; sequence < assembly.size(); sequence++) {
        SpectraFiles.writeQv(out, assembly.name(sequence), support.of(sequence));
      }
    }
  }
}
