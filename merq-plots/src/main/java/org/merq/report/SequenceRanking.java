package org.merq.report;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.merq.io.TsvReader;
import org.merq.summary.KmerMetric;
import org.merq.summary.Metric;
import org.merq.summary.Unit;

/** The figures of each sequence, cut short to keep the page light. */
final class SequenceRanking {
  /** Each assembly shows this many of its longest sequences, and as many of its worst. */
  private static final int SEQUENCES_PER_RANKING = 50;

  private static final Field ASSEMBLY = Field.text("assembly", "Assembly");
  private static final Field SEQUENCE = Field.text("sequence", "Sequence");

  private static final List<Field> SEQUENCE_FIELDS =
      List.of(
          ASSEMBLY,
          SEQUENCE,
          Field.number("length", "Length", Unit.COUNT),
          Field.of(KmerMetric.ASSEMBLY_ONLY_KMERS),
          Field.of(KmerMetric.QV),
          Field.number("maternal_markers", "Maternal marker sites", Unit.COUNT),
          Field.number("paternal_markers", "Paternal marker sites", Unit.COUNT));

  private SequenceRanking() {}

  /** A column of a TSV file, and how to show it; it is text if it has no unit. */
  private record Field(String key, String title, @Nullable Unit unit) {
    static Field text(String key, String title) {
      return new Field(key, title, null);
    }

    static Field number(String key, String title, Unit unit) {
      return new Field(key, title, unit);
    }

    static Field of(Metric metric) {
      return new Field(metric.key(), metric.title(), metric.unit());
    }

    Table.Cell cell(TsvReader row) {
      return unit == null ? Table.Cell.text(row.text(key)) : Table.Cell.of(row.number(key), unit);
    }
  }

  /** A row of sequences.tsv, and its place there. */
  private record Ranked(long score, long line, List<Table.Cell> cells) {}

  /** The rows with the highest scores; of equal ones, the earliest. */
  private static final class Ranking {
    private final PriorityQueue<Ranked> best =
        new PriorityQueue<>(
            Comparator.comparingLong(Ranked::score).thenComparingLong(row -> -row.line()));

    void offer(long score, long line, Supplier<List<Table.Cell>> cells) {
      if (best.size() == SEQUENCES_PER_RANKING && score > best.element().score()) {
        best.remove();
      }
      if (best.size() < SEQUENCES_PER_RANKING) {
        best.add(new Ranked(score, line, cells.get()));
      }
    }
  }

  static Table of(Path folder) {
    Map<String, Ranking> longest = new HashMap<>();
    Map<String, Ranking> worst = new HashMap<>();
    try (TsvReader rows = TsvReader.open(folder.resolve("sequences.tsv"))) {
      List<Field> fields =
          SEQUENCE_FIELDS.stream().filter(field -> rows.header().contains(field.key())).toList();
      Supplier<List<Table.Cell>> cells = () -> cells(fields, rows);
      long lines = 0;
      for (; rows.next(); lines++) {
        String assembly = rows.text(ASSEMBLY.key());
        longest
            .computeIfAbsent(assembly, unused -> new Ranking())
            .offer(rows.count("length"), lines, cells);
        worst
            .computeIfAbsent(assembly, unused -> new Ranking())
            .offer(rows.count(KmerMetric.ASSEMBLY_ONLY_KMERS.key()), lines, cells);
      }
      Map<Long, List<Table.Cell>> shown = new TreeMap<>();
      for (Ranking ranking : Iterables.concat(longest.values(), worst.values())) {
        ranking.best.forEach(row -> shown.put(row.line(), row.cells()));
      }
      String note =
          shown.size() == lines
              ? ""
              : "These are each assembly's "
                  + SEQUENCES_PER_RANKING
                  + " longest sequences, and as many with the most unsupported k-mers. All "
                  + Unit.COUNT.show((double) lines)
                  + " are in sequences.tsv.";
      return new Table("Sequences", columns(fields), List.copyOf(shown.values()), note);
    }
  }

  private static List<Table.Column> columns(List<Field> fields) {
    return fields.stream()
        .map(field -> new Table.Column(field.title(), field.unit() != null))
        .toList();
  }

  private static List<Table.Cell> cells(List<Field> fields, TsvReader row) {
    return fields.stream().map(field -> field.cell(row)).toList();
  }
}
