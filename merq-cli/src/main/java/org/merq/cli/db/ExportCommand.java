package org.merq.cli.db;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.db.KmerDatabase;
import org.merq.db.foreign.ExportFormat;
import org.merq.db.foreign.ForeignFormat;
import org.merq.io.AtomicFile;
import org.merq.io.StandardStream;
import org.merq.output.Guard;
import org.merq.output.ResultFolder;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq export}. */
@Command(
    name = "export",
    header = "Write a database for meryl, FastK or yak.",
    description =
        "Programs such as verkko, hifiasm and Merfin can then use k-mers that merq has counted."
            + " FastK's counts stop at 32,767; yak's stop at 1,023, and its k at 31.",
    footer = {
      "",
      "Examples:",
      "  merq export reads.kdb --format meryl -o reads.meryl",
      "  merq export mother.kdb --format yak -o mother.yak"
    })
public final class ExportCommand extends MerqCommand {
  @Parameters(paramLabel = "DB", description = "A database, or a sequence file to count.")
  private Path source = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      required = true,
      description = "meryl, fastk or yak.")
  private ExportFormat format = ExportFormat.MERYL;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      required = true,
      description =
          "meryl's folder; FastK's X.ktab, which gets X.hist and the hidden .X.ktab.1 beside it; or"
              + " yak's file, or - for standard output.")
  private Path output = Path.of("");

  @Mixin private DatabaseOptions options = new DatabaseOptions();

  @Override
  protected void run(Job job, Console console) throws IOException {
    options.k().ifPresent(format::requireK);
    List<Path> inputs = options.andReference(List.of(source));
    if (StandardStream.is(output)) {
      if (format != ExportFormat.YAK) {
        throw new UsageException(
            "this format is several files, not standard output; give a path with -o");
      }
      Path file = job.scratch().newPath(format.ending());
      export(name -> file, job, console);
      Files.copy(file, console.out());
    } else if (format == ExportFormat.MERYL) {
      exportFolder(inputs, job, console);
    } else {
      exportFiles(inputs, job, console);
    }
  }

  private void exportFolder(List<Path> inputs, Job job, Console console) throws IOException {
    new Guard("export", inputs).refuseInput(output);
    if (Files.isDirectory(output)
        && ForeignFormat.of(output).filter(ForeignFormat.MERYL::equals).isEmpty()) {
      try (Stream<Path> files = Files.list(output)) {
        if (files.anyMatch(file -> !String.valueOf(file.getFileName()).startsWith("."))) {
          throw new MerqException(
              "cannot write "
                  + output
                  + ": the folder holds other files than meryl's; name a new one");
        }
      }
    }
    try (ResultFolder folder = ResultFolder.open(output, "export", inputs)) {
      export(name -> folder.file(String.valueOf(Path.of(name).getFileName())), job, console);
      folder.commit();
    }
  }

  private void exportFiles(List<Path> inputs, Job job, Console console) {
    if (format == ExportFormat.FASTK) {
      output =
          output.toString().endsWith(format.ending()) ? output : Path.of(output + format.ending());
    }
    Guard guard = new Guard("export " + format, inputs);
    guard.claim(output);
    Map<Path, AtomicFile> files = new LinkedHashMap<>();
    Function<String, Path> staging =
        name -> {
          Path file = output.resolveSibling(name);
          guard.claim(file);
          return files.computeIfAbsent(file, AtomicFile::create).staged();
        };
    try {
      export(staging, job, console);
      // The file that was named comes last, and so marks a complete result.
      for (Path file :
          files.keySet().stream().sorted(Comparator.comparing(output::equals)).toList()) {
        Objects.requireNonNull(files.get(file)).commit();
        guard.stamp(file);
      }
    } finally {
      files.values().forEach(AtomicFile::close);
    }
  }

  private void export(Function<String, Path> files, Job job, Console console) {
    try (KmerDatabase database = options.open(source, job, console)) {
      format.write(database, String.valueOf(output.getFileName()), files, job);
      long kmers = database.histogram().distinct();
      String what = String.format(Locale.ROOT, "%,d distinct k-mers (%s)", kmers, database.spec());
      job.monitor().note(output + ": " + what);
    }
  }
}
