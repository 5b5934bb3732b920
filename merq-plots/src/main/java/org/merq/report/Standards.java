package org.merq.report;

import static org.merq.report.Chapter.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.merq.summary.Checklist;
import org.merq.summary.Checklist.Check;
import org.merq.summary.Checklist.Status;
import org.merq.summary.ContiguityMetric;
import org.merq.summary.Criterion;
import org.merq.summary.Criterion.Standard;
import org.merq.summary.Grade;
import org.merq.summary.StandardsMetric;
import org.merq.summary.Summary;
import org.merq.summary.Unit;

/** The card and the section on the EBP's and the VGP's standards. */
final class Standards {
  static final String ID = "standards";
  static final String TITLE = "Standards";

  private final Summary summary;
  private final List<List<Check>> checks;

  Standards(Summary summary) {
    this.summary = summary;
    this.checks = summary.assemblies().stream().map(new Checklist(summary)::of).toList();
  }

  Verdict verdict() {
    List<String> doubts = new AccuracyChapter(summary).doubts();
    List<Verdict.Score> codes =
        summary.assemblies().stream()
            .map(
                row ->
                    new Verdict.Score(
                        row.name(),
                        row.has(StandardsMetric.EBP_CODE)
                            ? row.text(StandardsMetric.EBP_CODE)
                            : Unit.NONE,
                        Grade.UNKNOWN))
            .toList();
    String text =
        "The EBP's minimum is 6.C.Q40"
            + (summary.has(ContiguityMetric.CHROMOSOME_SHARE)
                ? ". "
                : "; a C needs " + code("--chromosomes") + ". ")
            + tally(Standard.EBP)
            + " "
            + tally(Standard.VGP);
    return new Verdict(TITLE, ID, Grade.UNKNOWN, "", codes, text, "", doubts);
  }

  /** A criterion is met if all assemblies meet it, and not met if any fails it. */
  private String tally(Standard standard) {
    Map<Status, Integer> counts = new EnumMap<>(Status.class);
    for (int i = 0; i < checks.get(0).size(); i++) {
      if (checks.get(0).get(i).standard() == standard) {
        List<Status> all = across(i).stream().map(Check::status).toList();
        counts.merge(
            all.contains(Status.NOT_MET) ? Status.NOT_MET : Collections.max(all), 1, Integer::sum);
      }
    }
    return counts.entrySet().stream()
        .map(count -> count.getValue() + " " + count.getKey())
        .collect(Collectors.joining(", ", standard + " criteria: ", "."));
  }

  Section describe(Section section) {
    List<Table.Column> columns = new ArrayList<>();
    Stream.of("Standard", "Criterion", "Asks for")
        .forEach(title -> columns.add(Table.Column.text(title)));
    summary.assemblies().forEach(row -> columns.add(Table.Column.text(row.name())));
    columns.add(Table.Column.text("Note"));
    List<List<Table.Cell>> rows =
        IntStream.range(0, checks.get(0).size()).mapToObj(i -> cells(across(i))).toList();
    return section
        .text(
            "The Earth BioGenome Project's code gives the powers of ten of the contig and scaffold"
                + " N50, and the QV; C stands for scaffolds of chromosome scale, and needs "
                + code("--chromosomes")
                + ". The checklist adds the Vertebrate Genomes Project's goals of 2020.")
        .table(new Table("Checklist", columns, rows, ""));
  }

  private List<Check> across(int criterion) {
    return checks.stream().map(ofOne -> ofOne.get(criterion)).toList();
  }

  private static List<Table.Cell> cells(List<Check> across) {
    Standard standard = across.get(0).standard();
    Criterion criterion = across.get(0).criterion();
    List<Table.Cell> cells = new ArrayList<>();
    cells.add(Table.Cell.text(standard.toString()));
    cells.add(Table.Cell.styled(criterion.title(), "name"));
    cells.add(Table.Cell.text(criterion.demand(standard)));
    for (Check check : across) {
      String value = Double.isNaN(check.value()) ? "" : ": " + criterion.unit().show(check.value());
      String style =
          switch (check.status()) {
            case MET -> "toned good";
            case NOT_MET -> "toned poor";
            case NOT_MEASURED -> "toned unknown";
          };
      cells.add(Table.Cell.styled(check.status() + value, style));
    }
    String notes = across.stream().map(Check::note).distinct().collect(Collectors.joining(" "));
    cells.add(Table.Cell.styled(notes.strip(), "meaning"));
    return cells;
  }
}
