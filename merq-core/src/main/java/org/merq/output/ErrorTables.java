package org.merq.output;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.merq.accuracy.BaseAccuracy;
import org.merq.accuracy.edits.ErrorCalls;
import org.merq.accuracy.edits.Window;
import org.merq.accuracy.kmers.ErrorType;
import org.merq.eval.EvalResult;
import org.merq.evidence.EvalContext;
import org.merq.io.TsvWriter;
import org.merq.position.SequenceSet;
import org.merq.summary.AccuracyMetric;
import org.merq.summary.Row;
import org.merq.summary.Summary;

/** Writes the tables that sum up the located errors: their types, and the worst windows. */
final class ErrorTables {
  private ErrorTables() {}

  static void write(EvalContext context, EvalResult result, Summary summary, ResultFolder folder) {
    writeTypes(result, summary, folder);
    writeWindows(context, result, summary, folder);
  }

  private static void writeTypes(EvalResult result, Summary summary, ResultFolder folder) {
    EnumSet<ErrorType> unknown = EnumSet.of(ErrorType.UNKNOWN);
    Set<ErrorType> types =
        result.totals().spec().compressed() ? unknown : EnumSet.complementOf(unknown);
    try (TsvWriter out =
        TsvWriter.create(
            folder.file("error-types.tsv"),
            "assembly",
            "type",
            "located",
            "safe_edits",
            "unseen")) {
      for (int i = 0; i < result.rows().size(); i++) {
        Row row = summary.rows().get(i);
        BaseAccuracy accuracy = result.rows().get(i).accuracy().orElseThrow();
        ErrorCalls calls = accuracy.calls().orElseThrow();
        for (ErrorType type : types) {
          out.row(
              row.name(),
              type.label(),
              row.has(AccuracyMetric.LOCATED_ERRORS)
                  ? calls.located().getOrDefault(type, 0L)
                  : null,
              row.has(AccuracyMetric.SAFE_EDITS) ? calls.safe().getOrDefault(type, 0L) : null,
              row.has(AccuracyMetric.UNSEEN_ERRORS)
                  ? Math.round(accuracy.estimate().unseen(type))
                  : null);
        }
      }
    }
  }

  private static void writeWindows(
      EvalContext context, EvalResult result, Summary summary, ResultFolder folder) {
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
      for (int i = 0; i < context.sets().size(); i++) {
        SequenceSet assembly = context.sets().get(i);
        ErrorCalls calls =
            result.rows().get(i).accuracy().flatMap(BaseAccuracy::calls).orElseThrow();
        boolean located = summary.rows().get(i).has(AccuracyMetric.LOCATED_ERRORS);
        for (Window window : located ? calls.worstWindows() : List.<Window>of()) {
          out.row(
              assembly.label(),
              assembly.name(window.place().sequence()),
              window.place().start(),
              window.place().end(),
              window.locatedErrors(),
              window.errorKmers(),
              window.qv(context.k()));
        }
      }
    }
  }
}
