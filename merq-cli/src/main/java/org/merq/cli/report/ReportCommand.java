package org.merq.cli.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.output.ResultFolder;
import org.merq.report.Presentation;
import org.merq.run.Job;
import org.merq.run.UsageException;
import org.merq.summary.SideBySide;
import org.merq.summary.Summary;
import org.merq.summary.SummaryJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq report}. */
@Command(
    name = "report",
    header = "Draw an evaluation's plots and report again, or set several side by side.",
    description =
        "It needs only the folders, as this or an earlier release wrote them. Their tables stay as"
            + " they are. Several give report.html and comparison.tsv, with what is better and"
            + " worse than in the first.",
    footer = {
      "",
      "Examples:",
      "  merq eval reads.kdb hap1.fa -o first",
      "  merq eval reads.kdb hap2.fa -o second",
      "  merq report first",
      "  merq report first second -o compared"
    })
public final class ReportCommand extends MerqCommand {
  private static final Path COMPARISON = Path.of("merq-report");

  @Parameters(paramLabel = "DIR", arity = "1..*", description = "A folder that merq eval wrote.")
  private List<Path> folders = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Write here (default: the one DIR itself, or for several, merq-report).")
  private @Nullable Path output;

  @Override
  protected void run(Job job, Console console) throws IOException {
    List<Summary> summaries = folders.stream().map(SummaryJson::read).toList();
    Path written = folders.size() == 1 ? redraw(summaries.get(0), job) : compare(summaries, job);
    job.monitor().note("the report is " + written.resolve(Presentation.REPORT));
  }

  private Path redraw(Summary summary, Job job) throws IOException {
    Path folder = folders.get(0);
    ResultFolder.requireWhole(folder);
    try (ResultFolder target =
        ResultFolder.toDraw(folder, Objects.requireNonNullElse(output, folder), "report")) {
      Presentation.write(summary, folder, true, target, job);
      return target.path();
    }
  }

  private Path compare(List<Summary> summaries, Job job) {
    Path folder = Objects.requireNonNullElse(output, COMPARISON);
    if (Files.exists(folder.resolve(Summary.FILE))) {
      throw new UsageException(
          folder + " holds an evaluation, whose report would be lost; name another folder with -o");
    }
    List<String> names = names();
    SideBySide comparison =
        new SideBySide(
            IntStream.range(0, names.size())
                .mapToObj(i -> new SideBySide.Run(names.get(i), summaries.get(i)))
                .toList());
    comparison.warnings().forEach(job::warn);
    try (ResultFolder target = ResultFolder.open(folder, "report", folders)) {
      Presentation.write(comparison, target);
      return target.path();
    }
  }

  /** As little of the end of each path as tells the folders apart. */
  private List<String> names() {
    List<Path> paths = folders.stream().map(path -> path.toAbsolutePath().normalize()).toList();
    if (Set.copyOf(paths).size() < paths.size()) {
      throw new UsageException("a folder is given twice; give each once");
    }
    for (int parts = 1; ; parts++) {
      List<String> names = new ArrayList<>();
      for (Path path : paths) {
        int count = path.getNameCount();
        names.add((count <= parts ? path : path.subpath(count - parts, count)).toString());
      }
      if (Set.copyOf(names).size() == names.size()) {
        return names;
      }
    }
  }
}
