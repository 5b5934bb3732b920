package org.merq.report;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.merq.run.Warning;
import org.merq.summary.Assessment;
import org.merq.summary.Metrics;
import org.merq.summary.Summary;
import org.merq.summary.Trust;

/** The few lines that end a run on the terminal. */
public final class TextSummary {
  private TextSummary() {}

  public static List<String> lines(Summary summary) {
    List<String> lines =
        new ArrayList<>(aligned(turned(Table.of(summary, Metrics.headline(summary)))));
    lines.add("");
    if (summary.isFitted()) {
      lines.add("Genome: " + Genome.inBrief(summary) + ".");
    }
    if (new Assessment(summary).trust() != Trust.NONE) {
      lines.add(
          Verdicts.of(summary).stream()
              .map(verdict -> verdict.topic() + ": " + verdict.grade() + ".")
              .collect(Collectors.joining(" ")));
    }
    List<String> codes = summary.warnings().stream().map(Warning::code).distinct().toList();
    lines.add(
        codes.isEmpty()
            ? "No warnings."
            : Banner.of(summary).headline() + ": " + String.join(", ", codes) + ".");
    return lines;
  }

  /** A line for each metric, since assemblies are few and terminals narrow. */
  private static List<List<String>> turned(Table table) {
    List<List<String>> lines = new ArrayList<>();
    for (int column = 0; column < table.columns().size(); column++) {
      List<String> line =
          new ArrayList<>(List.of(column == 0 ? "" : table.columns().get(column).title()));
      for (List<Table.Cell> row : table.rows()) {
        line.add(row.get(column).text());
      }
      lines.add(line);
    }
    return lines;
  }

  private static List<String> aligned(List<List<String>> cells) {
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
