package org.merq.accuracy;

import com.google.common.io.Closer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.merq.evidence.Analysis;
import org.merq.evidence.Findings;
import org.merq.evidence.PerAssembly;
import org.merq.evidence.Scan;

/** The adjusted QV, the located errors and coverage holes, and the worst windows. */
public final class AccuracyAnalysis implements Analysis<BaseAccuracy> {
  private final Findings findings;
  private final Optional<AccuracySinks> sinks;
  private final Accuracy accuracy;

  /** Without sinks, errors are not located. */
  public AccuracyAnalysis(Findings findings, Optional<AccuracySinks> sinks) {
    this.findings = findings;
    this.sinks = sinks;
    accuracy = new Accuracy(findings.sets(), findings.totals(), findings.profile(), findings.job());
  }

  @Override
  public void listen(int assembly, Scan scan) {
    scan.add(accuracy.listener(assembly));
  }

  @Override
  public PerAssembly<BaseAccuracy> finish() {
    List<AdjustedQv> qvs = accuracy.adjustedQvs();
    Optional<List<ErrorCalls>> calls = sinks.map(this::call);
    warnIfUnresolved(qvs);
    return PerAssembly.ofRows(
        IntStream.range(0, qvs.size())
            .mapToObj(row -> new BaseAccuracy(qvs.get(row), calls.map(each -> ofRow(each, row))))
            .toList());
  }

  @Override
  public void close() {
    accuracy.close();
  }

  private List<ErrorCalls> call(AccuracySinks files) {
    try (Closer closer = Closer.create()) {
      return accuracy.call(
          findings.reads(),
          IntStream.range(0, findings.sets().size()).mapToObj(files.open(closer)).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ErrorCalls ofRow(List<ErrorCalls> each, int row) {
    return row < each.size()
        ? each.get(row)
        : new ErrorCalls(
            each.stream().mapToLong(ErrorCalls::locatedErrors).sum(),
            each.stream().mapToLong(ErrorCalls::coverageHoles).sum(),
            List.of());
  }

  private void warnIfUnresolved(List<AdjustedQv> qvs) {
    for (int i = 0; i < findings.sets().size(); i++) {
      if (qvs.get(i).isUnresolved()) {
        String message =
            String.format(
                Locale.ROOT,
                "The reads are too thin to resolve the QV of %s: its errors are few beside the true"
                    + " k-mers that the reads missed. The QV is at least %.1f and may be much higher."
                    + " Report that bound, or add reads.",
                findings.sets().get(i).label(),
                qvs.get(i).quoted().value());
        findings.job().warn("qv-unresolved", message);
      }
    }
  }
}
