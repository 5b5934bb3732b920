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
    Comparison.Side first = comparison.first();
    Comparison.Side second = comparison.second();
    return new CompareTable(
        SET_COLUMNS,
        List.of(
            set(names.get(0), first, second, all.first(), all.shared(), reliable.first()),
            set(names.get(1), second, first, all.second(), all.shared(), reliable.second())));
  }

  /** Mash's distance is left out unless {@code perBase}. */
  static CompareTable ofDistances(Comparison comparison, int k, boolean perBase) {
    List<Comparison.Side> sides = List.of(comparison.first(), comparison.second());
    boolean whole = sides.stream().noneMatch(side -> side.known().lacksKmers());
    boolean separated = sides.stream().allMatch(Comparison.Side::separated);
    return new CompareTable(
        DISTANCE_COLUMNS,
        List.of(
            distance("all", comparison.all(), whole, k, perBase),
            distance("reliable", comparison.reliable(), separated, k, perBase)));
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
      String name,
      Comparison.Side side,
      Comparison.Side other,
      long distinct,
      long shared,
      long reliable) {
    boolean whole = !side.known().lacksKmers();
    boolean otherWhole = !other.known().lacksKmers();
    return List.of(
        name,
        when(side.known().isWhole(), side.total()),
        when(whole, distinct),
        when(whole && otherWhole, shared),
        when(whole && otherWhole, distinct - shared),
        side.minCount(),
        when(side.separated(), reliable),
        when(side.separated() && otherWhole, side.reliablePrivate()));
  }

  private static List<Object> distance(
      String kmers, SharedKmers overlap, boolean known, int k, boolean perBase) {
    return List.of(
        kmers,
        when(known, overlap.shared()),
        when(known, overlap.jaccard()),
        when(known && perBase, overlap.mashDistance(k)),
        when(known, overlap.firstInSecond()),
        when(known, overlap.secondInFirst()));
  }

  private static Object when(boolean known, Object value) {
    return known ? value : Double.NaN;
  }
}
