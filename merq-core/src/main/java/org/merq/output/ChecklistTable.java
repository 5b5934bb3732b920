package org.merq.output;

import com.google.common.math.DoubleMath;
import org.merq.io.TsvWriter;
import org.merq.summary.Checklist;
import org.merq.summary.Row;
import org.merq.summary.Summary;

/** Each assembly against each criterion of the standards. */
final class ChecklistTable {
  private ChecklistTable() {}

  static void write(Summary summary, ResultFolder folder) {
    try (TsvWriter out =
        TsvWriter.create(
            folder.file("checklist.tsv"),
            "assembly",
            "standard",
            "criterion",
            "threshold",
            "value",
            "status",
            "note")) {
      for (Row assembly : summary.assemblies()) {
        for (Checklist.Check check : new Checklist(summary).of(assembly)) {
          out.row(
              assembly.name(),
              check.standard(),
              check.criterion().key(),
              whole(check.criterion().threshold(check.standard())),
              whole(check.value()),
              check.status(),
              check.note().isEmpty() ? null : check.note());
        }
      }
    }
  }

  /** Lengths keep all their digits. */
  private static Number whole(double value) {
    return DoubleMath.isMathematicalInteger(value) ? (Number) (long) value : (Number) value;
  }
}
