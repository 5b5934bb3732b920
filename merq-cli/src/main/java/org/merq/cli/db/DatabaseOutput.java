package org.merq.cli.db;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.merq.cli.common.Console;
import org.merq.db.KmerDatabase;
import org.merq.io.StandardStream;
import org.merq.kmer.Histogram;
import org.merq.output.Guard;
import org.merq.run.Job;
import org.merq.source.LostCounts;
import picocli.CommandLine.Option;

/** The {@code -o} of a command that makes one database. */
final class DatabaseOutput {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "X.kdb",
      required = true,
      description = "The database to write, or - for standard output.")
  private Path output = Path.of("");

  /** Has {@code maker} write the database, which may be for standard output, and reports on it. */
  void write(String command, List<Path> inputs, Consumer<Path> maker, Job job, Console console)
      throws IOException {
    boolean piped = StandardStream.is(output);
    Path target = piped ? job.scratch().newPath(".kdb") : output;
    new Guard(command, inputs).write(target, () -> maker.accept(target));
    if (piped) {
      Files.copy(target, console.out());
    }
    try (KmerDatabase database = KmerDatabase.open(target)) {
      LostCounts.warn(inputs.get(0).toString(), database.provenance(), job);
      Histogram histogram = database.histogram();
      job.monitor()
          .note(
              String.format(
                  Locale.ROOT,
                  "%s: %,d k-mers, %,d distinct (%s)",
                  output,
                  histogram.total(),
                  histogram.distinct(),
                  database.spec()));
    }
  }
}
