package org.merq.cli.tools;

import com.google.gson.JsonObject;
import java.util.List;
import org.merq.compare.Comparison;
import org.merq.compare.SharedKmers;
import org.merq.io.Json;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;
import org.merq.run.Warning;

/** The tables of a comparison; the JSON holds the same rows. Writing closes the output. */
final class CompareTables {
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

  private final Comparison comparison;
  private final int k;
  private final List<List<Object>> sets;
  private final List<List<Object>> distances;

  CompareTables(Comparison comparison, List<String> names, int k) {
    this.comparison = comparison;
    this.k = k;
    SharedKmers all = comparison.all();
    SharedKmers reliable = comparison.reliable();
    sets =
        List.of(
            set(names.get(0), comparison.first(), all.first(), reliable.first()),
            set(names.get(1), comparison.second(), all.second(), reliable.second()));
    distances = List.of(distance("all", all), distance("reliable", reliable));
  }

  void writeSets(TextOutput out) {
    write(SET_COLUMNS, sets, out);
  }

  void writeDistances(TextOutput out) {
    write(DISTANCE_COLUMNS, distances, out);
  }

  JsonObject json(List<Warning> warnings) {
    return Json.object(
        "schema", 1,
        "k", k,
        "warnings", Json.warnings(warnings),
        "sets", objects(SET_COLUMNS, sets),
        "distances", objects(DISTANCE_COLUMNS, distances),
        "bray_curtis", comparison.brayCurtis());
  }

  private List<Object> set(String name, Comparison.Side side, long distinct, long reliable) {
    long shared = comparison.all().shared();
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

  private List<Object> distance(String kmers, SharedKmers overlap) {
    return List.of(
        kmers,
        overlap.shared(),
        overlap.jaccard(),
        overlap.mashDistance(k),
        overlap.firstInSecond(),
        overlap.secondInFirst());
  }

  private static void write(List<String> columns, List<List<Object>> rows, TextOutput out) {
    try (TsvWriter table = new TsvWriter(out, columns)) {
      rows.forEach(row -> table.row(row.toArray()));
    }
  }

  private static List<JsonObject> objects(List<String> columns, List<List<Object>> rows) {
    return rows.stream().map(row -> Json.row(columns, row.toArray())).toList();
  }
}
