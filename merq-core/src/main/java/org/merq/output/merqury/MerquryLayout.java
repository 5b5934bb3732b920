package org.merq.output.merqury;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.merq.eval.EvalResult;
import org.merq.eval.Layout;
import org.merq.evidence.EvalContext;
import org.merq.evidence.IntervalSink;
import org.merq.evidence.Scan;
import org.merq.output.MarkerDepth;
import org.merq.position.SequenceSet;
import org.merq.track.BedWriter;
import org.merq.track.DepthWig;
import org.merq.trio.Parent;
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
    String name = sets.get(assembly).label();
    phases.add(scan.closing(new PhaseFiles(names, name)));
    Function<Parent, DepthWig> wig =
        parent -> scan.closing(new DepthWig(names.text(name, names.parent(parent), "wig"), true));
    return List.of(
        phases.get(assembly),
        new MarkerDepth(wig.apply(Parent.MATERNAL), wig.apply(Parent.PATERNAL)));
  }

  @Override
  public void write(EvalResult result) {
    new SpectraFiles(names, result).write();

    for (int assembly = 0; assembly < phases.size(); assembly++) {
      phases.get(assembly).write(result.rows().get(assembly).phaseTally());
    }
    if (!phases.isEmpty()) {
      MarkerCountFiles.write(names, "hapmers.count", result, false);
      MarkerCountFiles.write(names, "hapmers.count.ham", result, true);
    }
  }
}
