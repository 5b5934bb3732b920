package org.merq.accuracy;

import com.google.common.io.Closer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.merq.copies.Coverage;
import org.merq.evidence.Analysis;
import org.merq.evidence.Findings;
import org.merq.evidence.PerAssembly;
import org.merq.evidence.Scan;
import org.merq.placement.ReadPass;
import org.merq.run.Background;

/** The adjusted QV, the located errors and coverage holes, and the worst windows. */
public final class AccuracyAnalysis implements Analysis<BaseAccuracy> {
  private final Findings findings;
  private final Optional<AccuracySinks> sinks;
  private final Accuracy accuracy;
  private final Supplier<Boolean> ligated;
  private final Explained explained;
  private final JunctionSink junctions;

  /** Without sinks, errors are not located. */
  public AccuracyAnalysis(
      Findings findings,
      List<Coverage> coverages,
      Optional<ReadPass> pass,
      Optional<AccuracySinks> sinks,
      Explained explained,
      JunctionSink junctions) {
    this.findings = findings;
    this.sinks = sinks;
    this.explained = explained;
    this.junctions = junctions;
    accuracy =
        new Accuracy(
            findings.sets(), findings.totals(), findings.profile(), coverages, findings.job());
    ligated = Background.compute(() -> ReadFaults.hasLigations(findings.reads()));
    pass.ifPresent(reads -> reads.add(accuracy::bytesToMeasureTracts, accuracy::measureTracts));
  }

  @Override
  public void listen(int assembly, Scan scan) {
    scan.add(accuracy.listener(assembly));
  }

  @Override
  public PerAssembly<BaseAccuracy> finish() {
    List<ErrorEstimate> estimates = accuracy.estimate(findings.reads(), explained);
    Optional<List<ErrorCalls>> calls = sinks.map(this::call);
    warn(estimates);
    return PerAssembly.ofRows(
        IntStream.range(0, estimates.size())
            .mapToObj(row -> new BaseAccuracy(estimates.get(row), calls.map(rows -> rows.get(row))))
            .toList());
  }

  @Override
  public void close() {
    accuracy.close();
  }

  /** Each assembly's totals, and then their sum. */
  private List<ErrorCalls> call(AccuracySinks files) {
    List<ErrorCalls> calls = new ArrayList<>();
    try (Closer closer = Closer.create()) {
      AccuracySinks.Opener opener = files.open(closer);
      for (int i = 0; i < findings.sets().size(); i++) {
        try (Closer own = Closer.create()) {
          calls.add(accuracy.call(i, findings.reads(), opener.open(i, own), junctions));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    calls.add(ErrorCalls.sum(calls));
    return calls;
  }

  private void warn(List<ErrorEstimate> estimates) {
    AccuracyWarnings warnings = new AccuracyWarnings(findings);
    warnings.checkReads(ligated.get(), accuracy.isPool());
    for (int i = 0; i < findings.sets().size(); i++) {
      warnings.checkSupport(
          i, accuracy.unsupportedSequences(i).boxed().toList(), estimates.get(i).supported());
      // More reads of a pool would resolve nothing.
      if (!accuracy.isPool()) {
        warnings.checkResolution(i, estimates.get(i).qv());
      }
    }
  }
}
