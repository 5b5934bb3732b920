package org.merq.cli.eval;

import com.google.gson.Gson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.merq.cli.common.Console;
import org.merq.cli.common.Plots;
import org.merq.cli.plot.PlotCommand;
import org.merq.eval.diagnosis.Diagnosis;
import org.merq.eval.diagnosis.Subject;
import org.merq.io.TextOutput;
import org.merq.output.Json;
import org.merq.output.ResultFolder;
import org.merq.plot.FigureWriter;
import org.merq.report.HtmlReport;
import org.merq.report.Results;
import org.merq.report.TextSummary;
import org.merq.seq.SequenceFormat;
import org.merq.seq.SequenceReader;

/** Presents finished numbers to people. */
final class Reporting {
  private static final String REPORT = "report.html";

  private Reporting() {}

  /** Loads what plots and report need, ahead of their use. */
  static void warmUp() {
    FigureWriter.warmUp();
    HtmlReport.warmUp();
  }

  /** Adds the warnings that need every part's numbers. It runs before the summary is written. */
  static void warn(Findings findings, Summary summary) {
    List<Subject> subjects = new ArrayList<>();
    for (int i = 0; i < findings.assemblies().size(); i++) {
      subjects.add(
          Subject.of(
              findings.evaluation().assemblies().get(i),
              findings.assemblies().get(i),
              hasReadFormat(findings.inputs().assemblies().files().get(i))));
    }
    Long given = findings.inputs().options().genomeSize;
    OptionalLong genomeSize = given == null ? OptionalLong.empty() : OptionalLong.of(given);
    Diagnosis.of(findings.profile(), subjects, findings.cutoff(), genomeSize)
        .forEach(warning -> findings.job().warn(warning.code(), warning.message()));
  }

  /** A pipe cannot be read again, and so is given the benefit of the doubt. */
  private static boolean hasReadFormat(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (SequenceReader reader = SequenceReader.open(file)) {
      return reader.format() != SequenceFormat.FASTA;
    }
  }

  /** Writes what is made from the tables and the summary, which are in the staging folder. */
  static void write(Findings findings, Summary summary) {
    ResultFolder folder = findings.folder();
    Plots.drawTables(PlotCommand.SOURCES, folder, findings.job());
    Results results = results(summary);
    Json.write(MultiQc.of(results), folder.file("merq_mqc.json"));
    HtmlReport.write(results, folder.staged(), folder.file(REPORT));
  }

  /** Prints a short summary, once the results are in place. */
  static void print(Summary summary, ResultFolder folder, Console console) {
    try (TextOutput out = console.text()) {
      TextSummary.lines(results(summary)).forEach(line -> out.text(line).newline());
      out.text("Report: " + folder.path().resolve(REPORT)).newline();
    }
  }

  private static Results results(Summary summary) {
    return new Results(new Gson().fromJson(summary.json(), Map.class));
  }
}
