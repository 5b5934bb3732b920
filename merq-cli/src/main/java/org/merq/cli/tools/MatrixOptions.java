package org.merq.cli.tools;

import java.nio.file.Path;
import java.util.List;
import org.merq.cli.common.Plots;
import org.merq.compare.CountMatrix;
import org.merq.output.ResultFolder;
import org.merq.plot.FigureSource;
import org.merq.run.Job;
import org.merq.run.UsageException;
import picocli.CommandLine.Option;

/** The options of the commands that write a table of k-mers by two numbers. */
final class MatrixOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder for the results.")
  private Path folder = Path.of("");

  @Option(
      names = "--max-count",
      paramLabel = "N",
      description = "The table's last multiplicity, which means N or more (default: 1000).")
  private int maxCount = 1000;

  ResultFolder open(String command, List<Path> inputs) {
    UsageException.requireRange("--max-count", maxCount, 1, CountMatrix.MAX_COUNT);
    return ResultFolder.open(folder, command, inputs);
  }

  int maxCount() {
    return maxCount;
  }

  /** Draws the figures of the tables written so far, and publishes everything. */
  static void drawAndCommit(ResultFolder results, Job job, FigureSource... sources) {
    Plots.drawTables(results, job, sources);
    job.monitor().note("results are in " + results.path());
  }
}
