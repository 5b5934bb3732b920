package org.merq.cli.eval;

import com.google.common.io.Closer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.merq.accuracy.Accuracy;
import org.merq.accuracy.AdjustedQv;
import org.merq.accuracy.ErrorCalls;
import org.merq.accuracy.Window;
import org.merq.cli.Scan;
import org.merq.io.TsvWriter;
import org.merq.position.SequenceSet;

/** The adjusted QV, the located errors and coverage holes, and the worst windows. */
final class ErrorsPart implements EvalPart {
  private final Findings findings;
  private final Accuracy accuracy;
  private final List<Path> errorTracks = new ArrayList<>();
  private final List<Path> holeTracks = new ArrayList<>();

  ErrorsPart(Findings findings) {
    this.findings = findings;
    accuracy =
        new Accuracy(
            findings.assemblies(), findings.evaluation(), findings.profile(), findings.job());
  }

  @Override
  public void listen(int assembly, Scan scan) {
    Tracks tracks = findings.tracks();
    errorTracks.add(tracks.add(assembly, "errors.bed", "Probable errors", "213,94,0"));
    holeTracks.add(tracks.add(assembly, "holes.bed", "Coverage holes", "150,150,150"));
    scan.add(accuracy.listener(assembly));
  }

  @Override
  public void report(Summary summary) {
    try (accuracy) {
      List<AdjustedQv> qvs = accuracy.adjustedQvs();
      List<ErrorCalls> calls = writeCalls();
      writeWorstWindows(calls);
      for (int row = 0; row < summary.rows(); row++) {
        put(summary, row, qvs.get(row), row < calls.size() ? List.of(calls.get(row)) : calls);
      }
      warnIfUnresolved(qvs);
    }
  }

  private static void put(Summary summary, int row, AdjustedQv qv, List<ErrorCalls> calls) {
    summary.put(
        row,
        "qv.tsv",
        "qv_adjusted",
        qv.value(),
        "qv_lower_bound",
        qv.lowerBound(),
        "qv_upper_bound",
        qv.upperBound(),
        "qv_resolution",
        qv.resolution(),
        "located_errors",
        calls.stream().mapToLong(ErrorCalls::locatedErrors).sum(),
        "coverage_holes",
        calls.stream().mapToLong(ErrorCalls::coverageHoles).sum());
  }

  private List<ErrorCalls> writeCalls() {
    try (Closer closer = Closer.create();
        TsvWriter table = ErrorFiles.createTable(findings.folder().file("errors.tsv"))) {
      List<ErrorFiles> sinks = new ArrayList<>();
      for (int i = 0; i < errorTracks.size(); i++) {
        SequenceSet assembly = findings.assemblies().get(i);
        sinks.add(
            closer.register(
                new ErrorFiles(assembly, table, errorTracks.get(i), holeTracks.get(i))));
      }
      return accuracy.call(findings.inputs().reads(), sinks);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writeWorstWindows(List<ErrorCalls> calls) {
    try (TsvWriter out =
        TsvWriter.create(
            findings.folder().file("worst-windows.tsv"),
            "assembly",
            "sequence",
            "start",
            "end",
            "located_errors",
            "error_kmers",
            "qv")) {
      for (int i = 0; i < calls.size(); i++) {
        SequenceSet assembly = findings.assemblies().get(i);
        for (Window window : calls.get(i).worstWindows()) {
          out.row(
              assembly.label(),
              assembly.name(window.sequence()),
              window.start(),
              window.end(),
              window.locatedErrors(),
              window.errorKmers(),
              window.qv(findings.k()));
        }
      }
    }
  }

  private void warnIfUnresolved(List<AdjustedQv> qvs) {
    for (int i = 0; i < findings.assemblies().size(); i++) {
      if (qvs.get(i).isUnresolved()) {
        String message =
            String.format(
                Locale.ROOT,
                "The reads are too thin to resolve the QV of %s: its errors are few beside the true"
                    + " k-mers that the reads missed. The QV is at least %.1f and may be much higher."
                    + " Report that bound, or add reads.",
                findings.assemblies().get(i).label(),
                qvs.get(i).lowerBound());
        findings.job().warn("qv-unresolved", message);
      }
    }
  }
}
