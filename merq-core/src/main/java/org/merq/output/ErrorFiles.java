package org.merq.output;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.Optional;
import org.merq.accuracy.Edit;
import org.merq.accuracy.ErrorSink;
import org.merq.accuracy.LocatedError;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;
import org.merq.position.SequenceSet;

/** Writes one assembly's errors and holes to its tracks, and its errors to the shared table. */
final class ErrorFiles implements ErrorSink, Closeable {
  private final SequenceSet assembly;
  private final TsvWriter table;
  private final TextOutput errors;
  private final TextOutput holes;

  ErrorFiles(SequenceSet assembly, TsvWriter table, Path errorTrack, Path holeTrack) {
    this.assembly = assembly;
    this.table = table;
    errors = TextOutput.create(errorTrack);
    holes = TextOutput.create(holeTrack);
  }

  static TsvWriter createTable(Path file) {
    return TsvWriter.create(
        file,
        "assembly",
        "sequence",
        "start",
        "end",
        "depth",
        "kind",
        "position",
        "ref",
        "alt",
        "support");
  }

  @Override
  public void error(LocatedError error) {
    Optional<Edit> edit = error.edit();
    interval(errors, error.sequence(), error.start(), error.end())
        .tab()
        .text(edit.map(known -> known.assembly() + ">" + known.reads()).orElse("error"))
        .newline();
    table.row(
        assembly.label(),
        assembly.name(error.sequence()),
        error.start(),
        error.end(),
        error.depth(),
        edit.map(Edit::errorKind).orElse(null),
        edit.map(known -> known.position() + 1).orElse(null),
        edit.map(Edit::assembly).orElse(null),
        edit.map(Edit::reads).orElse(null),
        edit.map(Edit::support).orElse(null));
  }

  @Override
  public void hole(int sequence, long start, long end) {
    interval(holes, sequence, start, end).newline();
  }

  @Override
  public void close() {
    try (holes) {
      errors.close();
    }
  }

  private TextOutput interval(TextOutput out, int sequence, long start, long end) {
    return out.text(assembly.name(sequence)).tab().number(start).tab().number(end);
  }
}
