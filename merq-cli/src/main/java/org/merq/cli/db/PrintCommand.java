package org.merq.cli.db;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.db.KmerDatabase;
import org.merq.db.TextDump;
import org.merq.io.TextOutput;
import org.merq.run.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that prints one database as text. */
public abstract class PrintCommand extends MerqCommand {
  @Parameters(paramLabel = "DB", description = "A database, or a sequence file to count.")
  private Path file = Path.of("");

  @Mixin private TextDestination destination = new TextDestination();
  @Mixin private DatabaseOptions options = new DatabaseOptions();

  /** {@code merq hist}. */
  @Command(
      name = "hist",
      header = "Print how many k-mers have each multiplicity.",
      description = "Prints multiplicity<TAB>k-mers for each non-empty row, with no header or cap.",
      footer = {"", "Example:", "  merq hist reads.kdb > reads.hist"})
  public static final class Hist extends PrintCommand {
    @Override
    void print(KmerDatabase database, OutputStream out, String name, Job job) {
      database.histogram().writeTo(new TextOutput(out, name));
    }
  }

  /** {@code merq dump}. */
  @Command(
      name = "dump",
      header = "Print every k-mer with its count.",
      description =
          "Prints KMER<TAB>count in alphabetical order. Of a k-mer and its reverse complement, the"
              + " one that comes first stands for both.",
      footer = {"", "Example:", "  merq dump reads.kdb | head"})
  public static final class Dump extends PrintCommand {
    @Override
    void print(KmerDatabase database, OutputStream out, String name, Job job) throws IOException {
      TextDump.write(database, out, name, job);
    }
  }

  abstract void print(KmerDatabase database, OutputStream out, String name, Job job)
      throws IOException;

  @Override
  protected void run(Job job, Console console) throws IOException {
    destination.write(
        options.andReference(List.of(file)),
        console,
        (out, name) -> {
          try (KmerDatabase database = options.open(file, job, console)) {
            print(database, out, name, job);
          }
        });
  }
}
