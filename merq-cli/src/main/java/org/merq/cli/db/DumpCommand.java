package org.merq.cli.db;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.db.KmerDatabase;
import org.merq.db.TextDump;
import org.merq.run.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code merq dump}. */
@Command(
    name = "dump",
    header = "Print every k-mer with its count.",
    description =
        "Prints KMER<TAB>count in alphabetical order. Of a k-mer and its reverse complement, the"
            + " one that comes first stands for both.",
    footer = {"", "Example:", "  merq dump reads.kdb | head"})
public final class DumpCommand extends MerqCommand {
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
            TextDump.write(database, out, name, job);
          }
        });
  }
}
