package org.merq.eval;

import com.google.common.io.Closer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.merq.accuracy.AccuracyAnalysis;
import org.merq.copies.CopyAnalysis;
import org.merq.copies.DepthModel;
import org.merq.copies.Relation;
import org.merq.evidence.EvalContext;
import org.merq.evidence.Scan;
import org.merq.evidence.SequenceSupport;
import org.merq.position.SequenceSet;
import org.merq.purge.PurgeAnalysis;
import org.merq.structure.StructureAnalysis;
import org.merq.trio.TrioAnalysis;

/** The analyses that an evaluation runs; those whose steps were left out are absent. */
record Analyses(
    List<SequenceSupport> support,
    Optional<CopyAnalysis> copies,
    Optional<PurgeAnalysis> purge,
    Optional<StructureAnalysis> structure,
    Optional<AccuracyAnalysis> accuracy,
    Optional<TrioAnalysis> trio,
    Optional<HaplotypeDifferences> differences) {

  /** Makes them, and has {@code closer} remove their temporary files. */
  static Analyses of(
      EvalRequest request,
      EvalContext context,
      DepthModel depth,
      Optional<TrioAnalysis> trio,
      Closer closer) {
    Set<Step> steps = request.steps();
    boolean copyNumber = steps.contains(Step.COPY_NUMBER);
    return new Analyses(
        new ArrayList<>(),
        when(
                copyNumber || steps.contains(Step.COMPOSITION) || steps.contains(Step.PURGE),
                () -> new CopyAnalysis(context, depth, copyNumber && steps.contains(Step.BIGWIG)))
            .map(closer::register),
        when(steps.contains(Step.PURGE), () -> new PurgeAnalysis(context, depth))
            .map(closer::register),
        when(steps.contains(Step.STRUCTURE), () -> new StructureAnalysis(context))
            .map(closer::register),
        when(
                steps.contains(Step.ADJUSTED_QV),
                () ->
                    new AccuracyAnalysis(
                        context,
                        depth.coverages(),
                        request.relation().equals(Optional.of(Relation.VERSIONS))))
            .map(closer::register),
        trio,
        HaplotypeDifferences.of(context, depth.relation()));
  }

  /** Adds each one's listeners to the scan of an assembly. Assemblies come in order. */
  void listen(int assembly, SequenceSet set, Layout layout, Scan scan) {
    layout.listen(assembly, scan);
    support.add(scan.add(new SequenceSupport(set, layout.unsupported(assembly, scan))));
    copies.ifPresent(it -> it.listen(assembly, scan));
    purge.ifPresent(it -> it.listen(assembly, scan));
    accuracy.ifPresent(it -> it.listen(assembly, support.get(assembly), scan));
    trio.ifPresent(it -> it.listen(assembly, layout.phasing(assembly, scan), scan));
    differences.ifPresent(scan::add);
  }

  private static <T> Optional<T> when(boolean wanted, Supplier<T> analysis) {
    return wanted ? Optional.of(analysis.get()) : Optional.empty();
  }
}
