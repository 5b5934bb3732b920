package org.merq.output;

import com.google.common.io.Closer;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.merq.accuracy.AccuracySinks;
import org.merq.accuracy.BaseAccuracy;
import org.merq.accuracy.ErrorCalls;
import org.merq.accuracy.ErrorSink;
import org.merq.accuracy.Window;
import org.merq.eval.EvalResult;
import org.merq.evidence.Findings;
import org.merq.io.TsvWriter;
import org.merq.position.SequenceSet;

/** The tracks and tables of located errors, coverage holes and the worst windows. */
final class AccuracyFiles implements AccuracySinks, FamilyFiles {
  private final Findings findings;
  private final ResultFolder folder;
  private final IntFunction<Path> errors;
  private final IntFunction<Path> holes;

  AccuracyFiles(Findings findings, ResultFolder folder, Tracks tracks) {
    this.findings = findings;
    this.folder = folder;
    errors = tracks.add("errors.bed", "Probable errors", "213,94,0");
    holes = tracks.add("holes.bed", "Coverage holes", "150,150,150");
  }

  @Override
  public IntFunction<ErrorSink> open(Closer closer) {
    TsvWriter table = ErrorFiles.createTable(folder.file("errors.tsv"));
    closer.register(table::close);
    return i ->
        closer.register(
            new ErrorFiles(findings.sets().get(i), table, errors.apply(i), holes.apply(i)));
  }

  @Override
  public void write(EvalResult result) {
    try (TsvWriter out =
        TsvWriter.create(
            folder.file("worst-windows.tsv"),
            "assembly",
            "sequence",
            "start",
            "end",
            "located_errors",
            "error_kmers",
            "qv")) {
      for (int i = 0; i < findings.sets().size(); i++) {
        SequenceSet assembly = findings.sets().get(i);
        ErrorCalls calls =
            result.rows().get(i).accuracy().flatMap(BaseAccuracy::calls).orElseThrow();
        for (Window window : calls.worstWindows()) {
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
}
