package org.merq.report;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.merq.output.ComparisonTable;
import org.merq.summary.AccuracyMetric;
import org.merq.summary.Grade;
import org.merq.summary.KmerMetric;
import org.merq.summary.Metric;
import org.merq.summary.Metrics;
import org.merq.summary.Row;
import org.merq.summary.SideBySide;
import org.merq.summary.SideBySide.Entry;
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

  private ComparisonView() {}

  static Content of(SideBySide comparison) {

    List<Changes> cards =
        comparison.entries().stream()
            .flatMap(entry -> entry.baseline().map(before -> changes(before, entry)).stream())
            .toList();
    return new Content(cards, grades(comparison.entries()), figures(comparison.entries()));
  }

  private static Changes changes(Entry before, Entry after) {
    Row row = after.row();
    String kmers =
        row.has(VersionMetric.RELIABLE_GAINED)
                && before.row().has(KmerMetric.COMPLETENESS)
                && before.summary().equals(after.summary())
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

  /**
   * A line for each card of the entries' own reports, which do not grade all assemblies combined.
   */
  private static Table grades(List<Entry> entries) {
    Map<Entry, Map<String, Verdict>> cards = new LinkedHashMap<>();
    for (Entry entry : entries) {
      if (!entry.summary().isCombined(entry.row())) {
        cards.put(entry, Maps.uniqueIndex(Chapter.verdicts(entry.summary()), Verdict::topic));
      }
    }
    List<String> topics =
        cards.values().stream().flatMap(own -> own.keySet().stream()).distinct().toList();
    Table.Builder<String> table = new Table.Builder<>(topics).text("", "name", topic -> topic);
    cards.forEach(
        (entry, own) -> table.cells(entry.label(), "number", topic -> cell(own.get(topic), entry)));
    return table.build("Grades", "");
  }

  private static Table.Cell cell(@Nullable Verdict verdict, Entry entry) {
    if (verdict == null) {
      return Table.Cell.text(Unit.NONE);
    }
    String name = entry.row().name();
    Verdict.Score score =
        verdict.scores().stream().filter(one -> one.name().equals(name)).findAny().orElseThrow();
    boolean doubted = !verdict.doubts().isEmpty() && !score.value().equals(Chapter.WITHHELD);
    String value = score.value() + (doubted ? " (in doubt)" : "");
    return score.grade() == Grade.UNKNOWN
        ? Table.Cell.text(value)
        : Table.Cell.toned(value + ", " + score.grade(), score.grade());
  }

  private static Table figures(List<Entry> entries) {
    List<Metric> metrics = new ArrayList<>(Metrics.listed(Topic.values()));
    metrics.removeIf(metric -> entries.stream().noneMatch(entry -> entry.row().has(metric)));
    Table.Builder<Metric> table = new Table.Builder<>(metrics).text("", "name", Metric::title);
    entries.forEach(entry -> table.cells(entry.label(), "number", metric -> cell(metric, entry)));
    return table.build(
        "Side by side",
        "A figure is better or worse only if both come from the same evidence and differ by more than their noise. "
            + ComparisonTable.FILE
            + " has the figures for scripts.");
  }

  private static Table.Cell cell(Metric metric, Entry entry) {
    String value = Table.show(entry.summary(), entry.row(), metric);
    return switch (entry.trend(metric)) {
      case BETTER -> Table.Cell.toned("better: " + value, Grade.GOOD);
      case WORSE -> Table.Cell.toned("worse: " + value, Grade.POOR);
      case SAME, NOT_JUDGED -> Table.Cell.text(value);
    };
  }
}
