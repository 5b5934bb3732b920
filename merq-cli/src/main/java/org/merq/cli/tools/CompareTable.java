package org.merq.cli.tools;

import com.google.gson.JsonObject;
import java.util.List;
import org.merq.compare.Comparison;
import org.merq.compare.SharedKmers;
import org.merq.io.Json;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;

/** A table of a comparison; the JSON holds the same rows. */
record CompareTable(List<String> columns, List<List<Object>> rows) {
  private static final List<String> SET_COLUMNS =
      List.of(
          "name",
          "total_kmers",
          "distinct_kmers",
          "shared_kmers",
          "private_kmers",
          "min_count",
          "reliable_kmers",
          "reliable_private_kmers");
  private static final List<String> DISTANCE_COLUMNS =
      List.of(
          "kmers",
          "shared_kmers",
          "jaccard",
          "mash_distance",
          "first_in_second",
          "second_in_first");

  static CompareTable ofSets(Comparison comparison, List<String> names) {
    SharedKmers all = comparison.all();
    SharedKmers reliable = comparison.reliable();
    return new CompareTable(
        SET_COLUMNS,
        List.of(
            set(names.get(0), comparison.first(), all.first(), all.shared(), reliable.first()),
            set(names.get(1), comparison.second(), all.second(), all.shared(), reliable.second())));
  }

  static CompareTable ofDistances(Comparison comparison, int k) {
    return new CompareTable(
        DISTANCE_COLUMNS,
        List.of(
            distance("all", comparison.all(), k), distance("reliable", comparison.reliable(), k)));
  }

  /** Writes the table, and closes the output. */
  void write(TextOutput out) {
    try (TsvWriter table = new TsvWriter(out, columns)) {
      rows.forEach(row -> table.row(row.toArray()));
    }
  }

  List<JsonObject> json() {
    return rows.stream().map(row -> Json.row(columns, row.toArray())).toList();
  }

  private static List<Object> set(
      String name, Comparison.Side side, long distinct, long shared, long reliable) {
    return List.of(
        name,
        side.total(),
        distinct,
        shared,
        distinct - shared,
        side.minCount(),
        reliable,
        side.reliablePrivate());
  }

  private static List<Object> distance(String kmers, SharedKmers overlap, int k) {
    return List.of(
        kmers,
        overlap.shared(),
        overlap.jaccard(),
        overlap.mashDistance(k),
        overlap.firstInSecond(),
        overlap.secondInFirst());
  }
}
