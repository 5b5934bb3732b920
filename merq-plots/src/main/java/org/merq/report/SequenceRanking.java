package org.merq.report;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.merq.io.TsvReader;
import org.merq.plot.Ranking;
import org.merq.run.Claim;
import org.merq.summary.KmerMetric;
import org.merq.summary.Metric;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Unit;

/** The figures of each sequence, cut short to keep the page light. */
final class SequenceRanking {
  /** Each assembly shows this many of its longest sequences, and as many of its worst. */
  private static final int SEQUENCES_PER_RANKING = 50;

  private static final Metric UNSUPPORTED = KmerMetric.ASSEMBLY_ONLY_KMERS;

  /** A row of sequences.tsv, its place there, and its numbers by column. */
  private record Line(long place, String assembly, String name, Map<String, Double> numbers) {
    double get(String column) {
      return numbers.getOrDefault(column, Double.NaN);
    }
  }

  private SequenceRanking() {}

  static Table of(Summary summary, Path folder) {
    Map<List<String>, Ranking<Line>> rankings = new HashMap<>();
    List<String> columns =
        Lists.newArrayList(
            "length", UNSUPPORTED.key(), "qv", "maternal_markers", "paternal_markers");
    long sequences = 0;
    try (TsvReader rows = TsvReader.open(folder.resolve("sequences.tsv"))) {
      columns.retainAll(rows.header());
      while (rows.next()) {
        long place = sequences++;
        String assembly = rows.text("assembly");
        Supplier<Line> line =
            () ->
                new Line(place, assembly, rows.text("sequence"), Maps.toMap(columns, rows::number));
        for (String by : List.of("length", UNSUPPORTED.key())) {
          rankings
              .computeIfAbsent(List.of(assembly, by), key -> new Ranking<>(SEQUENCES_PER_RANKING))
              .offer((double) rows.count(by), line);
        }
      }
    }
    Set<Line> shown = new TreeSet<>(Comparator.comparingLong(Line::place));
    rankings.values().forEach(ranking -> shown.addAll(ranking.best()));
    Set<String> withheld =
        summary.assemblies().stream()
            .filter(row -> summary.withholds(Claim.PLAIN_QV, row))
            .map(Row::name)
            .collect(Collectors.toSet());
    Function<Line, Table.Cell> qv =
        line ->
            withheld.contains(line.assembly())
                ? Table.Cell.text(Chapter.WITHHELD)
                : Table.Cell.of(line.get("qv"), Unit.QV);
    Table.Builder<Line> table =
        new Table.Builder<>(List.copyOf(shown))
            .text("Assembly", "", Line::assembly)
            .text("Sequence", "", Line::name)
            .number("Length", Unit.COUNT, line -> line.get("length"))
            .number(UNSUPPORTED.title(), Unit.COUNT, line -> line.get(UNSUPPORTED.key()))
            .cells(KmerMetric.QV.title(), "number", qv);
    if (columns.contains("maternal_markers")) {
      table.number("Maternal marker sites", Unit.COUNT, line -> line.get("maternal_markers"));
      table.number("Paternal marker sites", Unit.COUNT, line -> line.get("paternal_markers"));
    }
    String note =
        "These are each assembly's "
            + SEQUENCES_PER_RANKING
            + " longest sequences, and as many with the most unsupported k-mers. All "
            + Unit.COUNT.show((double) sequences)
            + " are in sequences.tsv.";
    return table.build("Sequences", shown.size() == sequences ? "" : note);
  }
}
