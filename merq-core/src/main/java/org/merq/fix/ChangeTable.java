package org.merq.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Strings;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.merq.fault.Fault;
import org.merq.io.TsvWriter;
import org.merq.run.MerqException;

/** The table of every change that was made, and of each that was not with the reason. */
public final class ChangeTable implements AutoCloseable {
  public static final String FILE = "changes.tsv";

  private final TsvWriter out;

  /** The ids of the faults that have a row, as numbers. */
  private final LongSet listed = new LongOpenHashSet();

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
            "evidence",
            "id");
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
        change.evidence(),
        change.id());
    Optional.ofNullable(change.id()).ifPresent(id -> listed.add(number(id)));
  }

  /** Lists a fault for which no change was proposed, and tells whether it was one. */
  boolean addIfUnlisted(Fault fault, String reason) {
    if (listed.contains(number(fault.id()))) {
      return false;
    }
    out.row(
        fault.assembly(),
        fault.sequence(),
        fault.start(),
        fault.end(),
        "none",
        fault.kind().label(),
        "skipped",
        reason,
        null,
        null,
        null,
        null,
        Strings.emptyToNull(fault.detail()),
        fault.id());
    return true;
  }

  /** Writes several of these tables as one. */
  static void join(List<Path> tables, Path file) {
    try (Writer all = Files.newBufferedWriter(file, ISO_8859_1)) {
      for (Path table : tables) {
        try (BufferedReader in = Files.newBufferedReader(table, ISO_8859_1)) {
          String header = in.readLine();
          all.write(table.equals(tables.get(0)) ? header + "\n" : "");
          in.transferTo(all);
        }
      }
    } catch (IOException e) {
      throw MerqException.io("write", file, e);
    }
  }

  private static long number(String id) {
    return Long.parseLong(id.substring(1), Character.MAX_RADIX);
  }

  @Override
  public void close() {
    out.close();
  }
}
