package org.merq.fix;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.merq.io.TsvWriter;

/** The table of every change that was made, and of each that was not with the reason. */
public final class ChangeTable implements AutoCloseable {
  public static final String FILE = "changes.tsv";

  private final TsvWriter out;

  public ChangeTable(Path file) {
    out =
        TsvWriter.create(
            file,
            "assembly",
            "sequence",
            "start",
            "end",
            "action",
            "kind",
            "status",
            "reason",
            "before",
            "after",
            "new_sequence",
            "new_start",
            "evidence");
  }

  /** The new place is null where nothing is left at it. */
  void add(
      String assembly, Proposal change, @Nullable String newSequence, @Nullable Long newStart) {
    boolean edit = change.action() == FixAction.EDIT;
    out.row(
        assembly,
        change.sequence(),
        change.start(),
        change.end(),
        change.action().label(),
        change.kind(),
        change.refusal() == null ? "applied" : "skipped",
        change.refusal(),
        edit ? change.before() : null,
        edit ? change.after() : null,
        newSequence,
        newStart,
        change.evidence());
  }

  @Override
  public void close() {
    out.close();
  }
}
