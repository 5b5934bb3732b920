package org.merq.cli.db;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.db.KmerDatabase;
import org.merq.db.foreign.ForeignFormat;
import org.merq.db.foreign.Importer;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.source.DatabaseSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq import}. */
@Command(
    name = "import",
    header = "Convert a meryl, FastK, KMC or yak database, or a text dump.",
    description = {
      "Every command reads these databases directly, but converts them each time; import does it"
          + " once.",
      "A dump has a k-mer and its count on each line, or is Jellyfish's >count form. It may be"
          + " compressed, and in any order; a k-mer's two strands are added up."
    },
    footer = {
      "",
      "Examples:",
      "  merq import reads.meryl -o reads.kdb",
      "  jellyfish dump -c reads.jf | merq import - -o from-jellyfish.kdb"
    })
public final class ImportCommand extends MerqCommand {
  @Parameters(
      paramLabel = "SOURCE",
      description =
          "A meryl folder (also as .tar.gz), X.ktab, X.kmc_pre or its stem X, X.yak, a text dump, or - for"
              + " a dump on standard input.")
  private Path source = Path.of("");

  @Mixin private DatabaseOutput output = new DatabaseOutput();

  @Option(
      names = "--compress",
      description = "The k-mers are homopolymer-compressed (default: told from the k-mers).")
  private boolean compress;

  @Override
  protected void run(Job job, Console console) throws IOException {
    DatabaseSource.requireExists(source);
    if (KmerDatabase.isDatabase(source)) {
      throw new InputException(source, "this is a merq database already", "use it as it is");
    }
    Importer importer =
        new Importer(source, ForeignFormat.of(source).orElse(ForeignFormat.DUMP), job)
            .stdin(console.in())
            .compressed(compress);
    output.write("import", List.of(source), importer::writeTo, job, console);
  }
}
