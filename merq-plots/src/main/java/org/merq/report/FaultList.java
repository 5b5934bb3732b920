package org.merq.report;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.merq.io.TextInput;
import org.merq.io.TrackName;
import org.merq.run.InputException;
import org.merq.run.MerqException;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Unit;

/** Gathers the faults of every kind, and keeps the largest of each. */
final class FaultList {
  private static final int SHOWN_PER_KIND = 6;

  /**
   * A place, 0-based and half-open.
   *
   * @param bases how many are wrong, by which faults are ranked
   * @param detail may be empty
   */
  record Fault(
      String kind,
      String assembly,
      String sequence,
      long start,
      long end,
      long bases,
      String detail) {}

  /** A line of a BED file. */
  record BedLine(String assembly, List<String> fields) {
    /** The fourth field; empty if there is none. */
    String name() {
      return fields.size() > 3 ? fields.get(3) : "";
    }

    /** A fault of every base in the interval. */
    Fault as(String kind, String detail) {
      long start = Long.parseLong(fields.get(1));
      long end = Long.parseLong(fields.get(2));
      String sequence = TrackName.unescape(fields.get(0));
      return new Fault(kind, assembly, sequence, start, end, end - start, detail);
    }
  }

  private static final Comparator<Fault> LARGEST_FIRST =
      Comparator.comparingLong(fault -> -fault.bases());

  private final Summary summary;
  private final Path folder;
  private final Map<String, List<Fault>> largest = new LinkedHashMap<>();
  private final Set<String> doubtedKinds = new HashSet<>();
  private long count;

  FaultList(Summary summary, Path folder) {
    this.summary = summary;
    this.folder = folder;
  }

  /**
   * A file of the result folder, which an earlier release or a skipped step may not have written.
   */
  Optional<Path> file(String name) {
    return Optional.of(folder.resolve(name)).filter(Files::exists);
  }

  /** Adds a chapter's faults, which are in doubt if its figures are. */
  void addFrom(Chapter chapter) {
    Set<String> earlier = Set.copyOf(largest.keySet());
    chapter.listFaults(this);
    if (!chapter.doubts().isEmpty()) {
      largest.keySet().stream().filter(kind -> !earlier.contains(kind)).forEach(doubtedKinds::add);
    }
  }

  void add(Fault fault) {
    count++;
    List<Fault> kept = largest.computeIfAbsent(fault.kind(), unused -> new ArrayList<>());
    kept.add(fault);
    kept.sort(LARGEST_FIRST);
    if (kept.size() > SHOWN_PER_KIND) {
      kept.remove(SHOWN_PER_KIND);
    }
  }

  /** Reads {@code tracks/<name>.<ending>} of each assembly that has it. */
  void readTracks(String ending, Consumer<BedLine> action) {
    for (Row assembly : summary.assemblies()) {
      file("tracks/" + assembly.name() + "." + ending)
          .ifPresent(track -> read(assembly.name(), track, action));
    }
  }

  private static void read(String assembly, Path track, Consumer<BedLine> action) {
    long line = 1;
    try (BufferedReader in = TextInput.open(track)) {
      for (String text = in.readLine(); text != null; text = in.readLine(), line++) {
        if (!text.isBlank() && !text.startsWith("#")) {
          action.accept(new BedLine(assembly, List.of(text.split("\t", -1))));
        }
      }
    } catch (IOException e) {
      throw MerqException.io("read", track, e);
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw new InputException(track, "line " + line, "this is not BED", "run merq eval again");
    }
  }

  Table table() {
    List<Table.Column> columns =
        List.of(
            Table.Column.text("Fault"),
            Table.Column.number("Size"),
            Table.Column.text("Assembly"),
            Table.Column.text("Place"),
            Table.Column.text("Detail"));
    List<List<Table.Cell>> rows =
        largest.values().stream()
            .flatMap(List::stream)
            .sorted(LARGEST_FIRST)
            .map(this::cells)
            .toList();
    String note =
        rows.size() == count
            ? ""
            : "These are the " + SHOWN_PER_KIND + " largest of each kind; the tracks have all.";
    return new Table("Faults", columns, rows, note);
  }

  private List<Table.Cell> cells(Fault fault) {
    long last = Math.max(fault.end(), fault.start() + 1);
    return List.of(
        Table.Cell.styled(
            fault.kind() + (doubtedKinds.contains(fault.kind()) ? " (in doubt)" : ""), "name"),
        Table.Cell.of((double) fault.bases(), Unit.BASES),
        Table.Cell.text(fault.assembly()),
        Table.Cell.styled(fault.sequence() + ":" + (fault.start() + 1) + "-" + last, "locus"),
        Table.Cell.styled(fault.detail(), "meaning"));
  }
}
