package org.merq.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.merq.output.ComparisonTable;
import org.merq.summary.AccuracyMetric;
import org.merq.summary.Grade;
import org.merq.summary.Metric;
import org.merq.summary.Metrics;
import org.merq.summary.Row;
import org.merq.summary.SideBySide;
import org.merq.summary.SideBySide.Entry;
import org.merq.summary.StandardsMetric;
import org.merq.summary.Topic;
import org.merq.summary.Trend;
import org.merq.summary.Unit;
import org.merq.summary.VersionMetric;

/** Shows assemblies side by side: what improved and what got worse, and then every figure. */
final class ComparisonView {
  /** What one entry's card says of its headline figures. */
  record Changes(
      String title, String baseline, List<String> better, List<String> worse, String kmers) {}

  /** What the template is given. */
  record Content(List<Changes> cards, Table grades, Table figures) {}

  private final List<Entry> entries;

  private ComparisonView(List<Entry> entries) {
    this.entries = entries;
  }

  static Content of(SideBySide comparison) {
    ComparisonView view = new ComparisonView(comparison.entries());
    List<Changes> cards =
        comparison.entries().stream()
            .flatMap(entry -> entry.baseline().map(before -> changes(before, entry)).stream())
            .toList();
    return new Content(cards, view.grades(), view.figures());
  }

  private static Changes changes(Entry before, Entry after) {
    Row row = after.row();
    String kmers =
        row.has(VersionMetric.RELIABLE_GAINED) && before.summary().equals(after.summary())
            ? "It gained "
                + row.show(VersionMetric.RELIABLE_GAINED)
                + " reliable k-mers, and lost "
                + row.show(VersionMetric.RELIABLE_LOST)
                + "."
            : "";
    return new Changes(
        after.label(),
        before.label(),
        moved(before, after, Trend.BETTER),
        moved(before, after, Trend.WORSE),
        kmers);
  }

  /** The headline figures, and then how many others moved the same way. */
  private static List<String> moved(Entry before, Entry after, Trend trend) {
    List<Metric> headline = Metrics.headline(after.summary());
    List<String> lines = new ArrayList<>();
    List<String> others = new ArrayList<>();
    // A flawless assembly has no adjusted QV, but it has one to quote.
    if (after.trend(AccuracyMetric.QV_QUOTED) == trend) {
      lines.add(quoted(before) + " → " + quoted(after));
    }
    for (Metric metric : Metrics.listed(Topic.values())) {
      if (after.trend(metric) == trend && metric != AccuracyMetric.QV_ADJUSTED) {
        String title = metric.title();
        if (headline.contains(metric)) {
          lines.add(title + ": " + before.row().show(metric) + " → " + after.row().show(metric));
        } else {
          others.add(title);
        }
      }
    }
    if (!others.isEmpty()) {
      lines.add((lines.isEmpty() ? "" : "Also: ") + String.join(", ", others));
    }
    return lines;
  }

  private static String quoted(Entry entry) {
    return new AccuracyChapter(entry.summary()).shown(entry.row());
  }

  /** A line for each card of the entries' own reports. */
  private Table grades() {
    Map<String, List<Table.Cell>> lines = new LinkedHashMap<>();
    for (int column = 0; column < entries.size(); column++) {
      Entry entry = entries.get(column);
      List<Verdict> verdicts = new ArrayList<>();
      Chapter.of(entry.summary()).forEach(chapter -> verdicts.add(chapter.verdict()));
      if (entry.row().has(StandardsMetric.EBP_CODE)) {
        verdicts.add(new Standards(entry.summary()).verdict());
      }
      for (Verdict verdict : verdicts) {
        lines
            .computeIfAbsent(verdict.topic(), this::blankLine)
            .set(1 + column, cell(verdict, entry));
      }
    }
    return new Table("Grades", columns(), List.copyOf(lines.values()), "");
  }

  private static Table.Cell cell(Verdict verdict, Entry entry) {
    for (Verdict.Score score : verdict.scores()) {
      if (score.name().equals(entry.row().name())) {
        String value = score.value() + (verdict.doubts().isEmpty() ? "" : " (in doubt)");
        return score.grade() == Grade.UNKNOWN
            ? Table.Cell.text(value)
            : Table.Cell.styled(value + ", " + score.grade(), "toned " + score.grade());
      }
    }
    return Table.Cell.text(Unit.NONE);
  }

  private Table figures() {
    List<List<Table.Cell>> lines = new ArrayList<>();
    for (Metric metric : Metrics.listed(Topic.values())) {
      if (entries.stream().anyMatch(entry -> entry.row().has(metric))) {
        List<Table.Cell> line = blankLine(metric.title());
        for (int column = 0; column < entries.size(); column++) {
          line.set(1 + column, cell(metric, entries.get(column)));
        }
        lines.add(line);
      }
    }
    return new Table(
        "Side by side",
        columns(),
        lines,
        "An adjusted QV is better or worse only if the two intervals do not overlap. "
            + ComparisonTable.FILE
            + " has the figures for scripts.");
  }

  private static Table.Cell cell(Metric metric, Entry entry) {
    String value = entry.row().show(metric);
    return switch (entry.trend(metric)) {
      case BETTER -> Table.Cell.styled("better: " + value, "toned good");
      case WORSE -> Table.Cell.styled("worse: " + value, "toned poor");
      case SAME, NOT_JUDGED -> Table.Cell.text(value);
    };
  }

  private List<Table.Cell> blankLine(String title) {
    List<Table.Cell> line = new ArrayList<>(List.of(Table.Cell.styled(title, "name")));
    line.addAll(Collections.nCopies(entries.size(), Table.Cell.text(Unit.NONE)));
    return line;
  }

  private List<Table.Column> columns() {
    List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.text("")));
    entries.forEach(entry -> columns.add(Table.Column.number(entry.label())));
    return columns;
  }
}
