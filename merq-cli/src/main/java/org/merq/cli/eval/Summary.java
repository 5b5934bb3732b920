package org.merq.cli.eval;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.merq.evidence.KmerTotals;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;
import org.merq.output.Json;
import org.merq.output.ResultFolder;
import org.merq.position.SequenceSet;
import org.merq.run.Warning;

/**
 * The headline numbers, which go into summary.json and into the tables. A <em>row</em> is an
 * assembly's index, or the number of assemblies for all of them combined.
 */
final class Summary {
  private final List<SequenceSet> assemblies;
  private final JsonObject json = new JsonObject();
  private final List<JsonObject> rows = new ArrayList<>();
  private final Map<String, Map<Integer, Map<String, @Nullable Object>>> tables = new TreeMap<>();
  private final Map<String, SequenceColumn> sequenceColumns = new LinkedHashMap<>();

  /** The cells of one column of sequences.tsv. */
  interface SequenceColumn {
    @Nullable Object cell(int assembly, int sequence);
  }

  Summary(KmerTotals evaluation, List<SequenceSet> assemblies) {
    this.assemblies = assemblies;
    evaluation.rows().forEach(result -> rows.add(Json.object("name", result.name())));
  }

  /** The number of rows: there is a combined one only if there are several assemblies. */
  int rows() {
    return rows.size();
  }

  /** The whole of summary.json, complete once {@link #write} has run. */
  JsonObject json() {
    return json;
  }

  /** A row's object in summary.json. */
  JsonObject row(int row) {
    return rows.get(row);
  }

  /** Adds alternating keys and values both to a row's JSON and to a table, such as qv.tsv. */
  void put(int row, String table, @Nullable Object... keysAndValues) {
    Json.put(row(row), keysAndValues);
    tabulate(row, table, keysAndValues);
  }

  /** Adds alternating column names and values to a table alone. */
  void tabulate(int row, String table, @Nullable Object... keysAndValues) {
    Map<String, @Nullable Object> cells =
        tables
            .computeIfAbsent(table, unused -> new TreeMap<>())
            .computeIfAbsent(row, unused -> new LinkedHashMap<>());
    cells.put("assembly", row(row).get("name").getAsString());
    for (int i = 0; i < keysAndValues.length; i += 2) {
      cells.put(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
    }
  }

  void addSequenceColumn(String name, SequenceColumn column) {
    sequenceColumns.put(name, column);
  }

  void write(ResultFolder folder, List<Warning> warnings) {
    Json.put(json, "warnings", Json.warnings(warnings));
    Json.put(json, "assemblies", rows.subList(0, assemblies.size()));
    if (rows.size() > assemblies.size()) {
      json.add("combined", rows.get(assemblies.size()));
    }
    Json.write(json, folder.file("summary.json"));
    tables.forEach((name, table) -> writeTable(folder.file(name), table.values()));
    writeSequences(folder.file("sequences.tsv"));
  }

  private static void writeTable(Path file, Collection<Map<String, @Nullable Object>> table) {
    List<String> header = table.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    try (TsvWriter out = new TsvWriter(TextOutput.create(file), header)) {
      table.forEach(cells -> out.row(header.stream().map(cells::get).toArray()));
    }
  }

  private void writeSequences(Path file) {
    List<String> header = List.copyOf(sequenceColumns.keySet());
    List<SequenceColumn> columns = List.copyOf(sequenceColumns.values());
    @Nullable Object[] cells = new Object[columns.size()];
    try (TsvWriter out = new TsvWriter(TextOutput.create(file), header)) {
      for (int assembly = 0; assembly < assemblies.size(); assembly++) {
        for (int sequence = 0; sequence < assemblies.get(assembly).size(); sequence++) {
          for (int column = 0; column < cells.length; column++) {
            cells[column] = columns.get(column).cell(assembly, sequence);
          }
          out.row(cells);
        }
      }
    }
  }
}
