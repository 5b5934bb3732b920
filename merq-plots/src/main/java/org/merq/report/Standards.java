package org.merq.report;

import static org.merq.report.Chapter.code;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.merq.summary.Checklist;
import org.merq.summary.Checklist.Check;
import org.merq.summary.Checklist.Status;
import org.merq.summary.ContiguityMetric;
import org.merq.summary.Criterion.Standard;
import org.merq.summary.Grade;
import org.merq.summary.Row;
import org.merq.summary.StandardsMetric;
import org.merq.summary.Summary;

/** The card and the section on the EBP's and the VGP's standards. */
final class Standards {
  private static final String ID = "standards";
  private static final String TITLE = "Standards";

  private final Summary summary;
  private final List<List<Check>> checks;

  Standards(Summary summary) {
    this.summary = summary;
    this.checks = summary.assemblies().stream().map(new Checklist(summary)::of).toList();
  }

  Verdict verdict() {
    List<String> doubts = new AccuracyChapter(summary).doubts();
    List<Verdict.Score> codes = new ArrayList<>();
    for (Row row : summary.assemblies()) {
      String code = Table.show(summary, row, StandardsMetric.EBP_CODE);
      codes.add(new Verdict.Score(row.name(), code, Grade.UNKNOWN));
    }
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
      if (first(i).standard() == standard) {
        List<Status> all = across(i).stream().map(Check::status).toList();
        counts.merge(
            all.contains(Status.NOT_MET) ? Status.NOT_MET : Collections.max(all), 1, Integer::sum);
      }
    }
    return counts.entrySet().stream()
        .map(count -> count.getValue() + " " + count.getKey())
        .collect(Collectors.joining(", ", standard + " criteria: ", "."));
  }

  Section.Content describe(Section section) {
    Table.Builder<Integer> table =
        new Table.Builder<>(IntStream.range(0, checks.get(0).size()).boxed().toList())
            .text("Standard", "", line -> first(line).standard().toString())
            .text("Criterion", "name", line -> first(line).criterion().title())
            .text("Asks for", "", line -> first(line).criterion().demand(first(line).standard()));
    Streams.forEachPair(
        summary.assemblies().stream(),
        checks.stream(),
        (row, own) -> table.cells(row.name(), "", line -> cell(own.get(line))));
    table.text("Note", "meaning", this::notes);
    return section
        .text(
            "The Earth BioGenome Project's code gives the powers of ten of the contig and scaffold"
                + " N50, and the QV; C stands for scaffolds of chromosome scale, and needs "
                + code("--chromosomes")
                + ". The checklist adds the Vertebrate Genomes Project's goals of 2020.")
        .table(table.build("Checklist", ""))
        .finish(ID, TITLE, List.of());
  }

  private List<Check> across(int criterion) {
    return checks.stream().map(ofOne -> ofOne.get(criterion)).toList();
  }

  private Check first(int criterion) {
    return checks.get(0).get(criterion);
  }

  private String notes(int criterion) {
    return across(criterion).stream()
        .map(Check::note)
        .distinct()
        .collect(Collectors.joining(" "))
        .strip();
  }

  private static Table.Cell cell(Check check) {
    String value =
        Double.isNaN(check.value()) ? "" : ": " + check.criterion().unit().show(check.value());
    Grade tone =
        switch (check.status()) {
          case MET -> Grade.GOOD;
          case NOT_MET -> Grade.POOR;
          case NOT_MEASURED -> Grade.UNKNOWN;
        };
    return Table.Cell.toned(check.status() + value, tone);
  }
}
