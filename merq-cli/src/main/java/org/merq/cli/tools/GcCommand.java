package org.merq.cli.tools;

import java.nio.file.Path;
import java.util.List;
import org.merq.cli.Console;
import org.merq.cli.MerqCommand;
import org.merq.cli.ResultFolder;
import org.merq.cli.db.DatabaseOptions;
import org.merq.compare.GcSpectrum;
import org.merq.db.KmerDatabase;
import org.merq.plot.compare.GcFigures;
import org.merq.run.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code merq gc}. */
@Command(
    name = "gc",
    header = "Map GC content against multiplicity.",
    description =
        "Writes gc.tsv and its heat maps. A cloud at another GC content and depth than the"
            + " genome's may be a contaminant or an organelle.",
    footer = {"", "Example:", "  merq gc reads.kdb -o gc"})
public final class GcCommand extends MerqCommand {
  @Parameters(index = "0", paramLabel = "DB", description = "A database, or reads to count.")
  private Path file = Path.of("");

  @Mixin private MatrixOptions matrix = new MatrixOptions();
  @Mixin private DatabaseOptions options = new DatabaseOptions();

  @Override
  protected void run(Job job, Console console) {
    try (ResultFolder results = matrix.open("gc", List.of(file));
        KmerDatabase database = options.open(file, job, console)) {
      GcSpectrum.of(database, matrix.maxCount(), job)
          .write(results.file(GcFigures.TABLE), "gc_bases", "multiplicity");
      MatrixOptions.drawAndCommit(new GcFigures(), results, job);
    }
  }
}
