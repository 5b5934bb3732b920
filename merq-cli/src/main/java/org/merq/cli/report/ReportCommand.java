package org.merq.cli.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.output.ResultFolder;
import org.merq.report.Presentation;
import org.merq.run.Job;
import org.merq.summary.Summary;
import org.merq.summary.SummaryJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq report}. */
@Command(
    name = "report",
    header = "Draw an evaluation's plots and report again from its folder.",
    description =
        "It needs only the folder, as this or an earlier release wrote it. The tables stay as they are.",
    footer = {"", "Example:", "  merq report results"})
public final class ReportCommand extends MerqCommand {
  @Parameters(paramLabel = "DIR", description = "A folder that merq eval wrote.")
  private Path folder = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Write here, and leave the result folder as it is.")
  private @Nullable Path output;

  @Override
  protected void run(Job job, Console console) throws IOException {
    Summary summary = SummaryJson.read(folder);
    boolean inPlace = output == null || (Files.exists(output) && Files.isSameFile(output, folder));
    try (ResultFolder target =
        inPlace
            ? ResultFolder.extend(folder, "eval")
            : ResultFolder.open(Objects.requireNonNull(output), "report", List.of())) {
      Presentation.write(summary, folder, target, job);
      job.monitor().note("the report is " + target.path().resolve(Presentation.REPORT));
    }
  }
}
