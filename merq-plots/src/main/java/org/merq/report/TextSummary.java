package org.merq.report;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.merq.run.Warning;
import org.merq.summary.Assessment;
import org.merq.summary.ContiguityMetric;
import org.merq.summary.Metric;
import org.merq.summary.Metrics;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Topic;
import org.merq.summary.Trust;
import org.merq.summary.VersionMetric;

/** The few lines that end a run on the terminal. */
public final class TextSummary {
  private TextSummary() {}

  public static List<String> lines(Summary summary) {
    List<String> lines = aligned(Table.ofFigures(summary, Metrics.headline(summary)));
    lines.add("");
    if (summary.isFitted()) {
      lines.add("Genome: " + Genome.inBrief(summary) + ".");
    }
    Optional.of(Genome.relation(summary)).filter(line -> !line.isEmpty()).ifPresent(lines::add);
    for (Row row : summary.assemblies()) {
      Optional.of(CopyChapter.severalHaplotypes(row))
          .filter(line -> !line.isEmpty())
          .ifPresent(lines::add);
      if (row.has(VersionMetric.RELIABLE_GAINED)) {
        lines.add(
            String.format(
                "Against %s, %s gained %s reliable k-mers and lost %s.",
                summary.assemblies().get(0).name(),
                row.name(),
                row.show(VersionMetric.RELIABLE_GAINED),
                row.show(VersionMetric.RELIABLE_LOST)));
      }
    }
    if (new Assessment(summary).trust() != Trust.NONE) {
      lines.add(
          Chapter.of(summary).stream()
              .map(Chapter::verdict)
              .filter(verdict -> !verdict.badge().isEmpty())
              .map(verdict -> verdict.topic() + ": " + verdict.grade() + ".")
              .collect(Collectors.joining(" ")));
      Optional.of(Banner.identity(summary)).filter(line -> !line.isEmpty()).ifPresent(lines::add);
    }
    List<String> codes = summary.warnings().stream().map(Warning::code).distinct().toList();
    lines.add(
        codes.isEmpty()
            ? "No warnings."
            : Banner.of(summary).headline() + ": " + String.join(", ", codes) + ".");
    return lines;
  }

  /** The table of {@code merq stats}. */
  public static List<String> ofStats(List<Row> assemblies) {
    List<String> lines =
        aligned(Table.ofFigures(assemblies, Metrics.listed(Topic.CONTIGUITY), Row::show));
    for (Row row : assemblies) {
      if (!row.has(ContiguityMetric.TELOMERE_MOTIF) && row.has(ContiguityMetric.TELOMERES)) {
        lines.add(ContiguityChapter.NO_MOTIF + " in " + row.name() + "; --telomere gives one.");
      }
    }
    return lines;
  }

  private static List<String> aligned(Table.Builder<Metric> figures) {
    Table table = figures.build("", "");
    List<List<String>> cells = new ArrayList<>();
    cells.add(table.columns().stream().map(Table.Column::title).toList());
    table.rows().forEach(row -> cells.add(row.stream().map(Table.Cell::text).toList()));
    int[] widths = new int[cells.get(0).size()];
    Arrays.setAll(
        widths, i -> cells.stream().mapToInt(line -> line.get(i).length()).max().orElse(0));
    List<String> lines = new ArrayList<>();
    for (List<String> line : cells) {
      StringBuilder text = new StringBuilder(Strings.padEnd(line.get(0), widths[0], ' '));
      for (int i = 1; i < widths.length; i++) {
        text.append(Strings.padStart(line.get(i), widths[i] + 3, ' '));
      }
      lines.add(text.toString());
    }
    return lines;
  }
}
