package org.merq.eval;

import com.google.common.collect.Lists;
import com.google.common.io.Closer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.merq.accuracy.AccuracyAnalysis;
import org.merq.copies.Relation;
import org.merq.evidence.EvalContext;
import org.merq.placement.PackedAssemblies;
import org.merq.placement.PlacementSink;
import org.merq.placement.ReadPlacer;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
import org.merq.run.MemoryLedger;
import org.merq.run.MemoryLedger.Need;
import org.merq.seq.SequenceInput;
import org.merq.structure.ReadEvidence;

/**
 * The one pass over placed reads, which measures the tracts and gives the evidence for the
 * structure.
 */
final class ReadPass {
  private ReadPass() {}

  /** Refuses now what {@link #run} would refuse after the scans. */
  static void requireRoom(List<SequenceSet> sets, Job job) {
    long bases = sets.stream().mapToLong(SequenceSet::totalLength).sum();
    List<Need> needs =
        Lists.newArrayList(
            ReadPlacer.packedAssemblies(sets),
            ReadEvidence.need(bases),
            AccuracyAnalysis.usualNeed(bases));
    needs.addAll(ReadPlacer.needs(sets));
    job.ledger().requireRoom(needs);
  }

  /** {@code closer} gives back the memory that outlasts the pass. */
  static void run(
      SequenceInput reads, EvalContext context, Analyses analyses, Relation relation, Closer closer)
      throws IOException {
    Job job = context.job();
    List<SequenceSet> sets = context.sets();
    MemoryLedger ledger = job.ledger();
    try (Closer pass = Closer.create()) {
      analyses.accuracy().ifPresent(it -> closer.register(ledger.reserve(it.need())));
      pass.register(ledger.reserve(ReadPlacer.packedAssemblies(sets)));
      pass.register(
          ledger.reserve(
              ReadEvidence.need(sets.stream().mapToLong(SequenceSet::totalLength).sum())));
      ledger.requireRoom(ReadPlacer.needs(sets));
      PackedAssemblies packed = PackedAssemblies.of(sets, job.threads());
      ReadEvidence evidence = pass.register(new ReadEvidence(packed, job));
      List<Supplier<PlacementSink>> sinks = new ArrayList<>();
      sinks.add(evidence::sink);
      analyses
          .accuracy()
          .map(it -> it.measureTracts(packed))
          .ifPresent(sink -> sinks.add(() -> sink));
      ReadPlacer.place(reads, packed, relation != Relation.VERSIONS, job, sinks);
      analyses
          .structure()
          .ifPresent(
              it ->
                  it.call(
                      evidence,
                      assembly ->
                          analyses
                              .copies()
                              .map(copies -> copies.falseDuplications(assembly))
                              .orElse(List.of())));
      analyses
          .accuracy()
          .ifPresent(
              it ->
                  job.forEachShare(
                      sets.size(),
                      (i, share) -> {
                        if (evidence.depth(i) > 0) {
                          it.pileUp(i, packed, evidence.mismatches, evidence.depth(i), share);
                        }
                      }));
    }
  }
}
