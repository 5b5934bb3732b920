package org.merq.cli.db;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.db.KmerDatabase;
import org.merq.io.TextOutput;
import org.merq.run.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code merq hist}. */
@Command(
    name = "hist",
    header = "Print how many k-mers have each multiplicity.",
    description = "Prints multiplicity<TAB>k-mers for each non-empty row, with no header or cap.",
    footer = {"", "Example:", "  merq hist reads.kdb > reads.hist"})
public final class HistCommand extends MerqCommand {
  @Parameters(paramLabel = "DB", description = "A database, or a sequence file to count.")
  private Path file = Path.of("");

  @Mixin private TextDestination destination = new TextDestination();
  @Mixin private DatabaseOptions options = new DatabaseOptions();

  @Override
  protected void run(Job job, Console console) throws IOException {
    destination.write(
        options.andReference(List.of(file)),
        console,
        (out, name) -> {
          try (KmerDatabase database = options.open(file, job, console)) {
            database.histogram().writeTo(new TextOutput(out, name));
          }
        });
  }
}
