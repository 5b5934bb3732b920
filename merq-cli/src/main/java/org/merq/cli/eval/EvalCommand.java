package org.merq.cli.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.db.DatabaseOptions;
import org.merq.cli.db.OpenDatabases;
import org.merq.evidence.Assemblies;
import org.merq.output.ResultFolder;
import org.merq.run.Background;
import org.merq.run.Job;
import org.merq.run.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq eval}. */
@Command(
    name = "eval",
    header = "Evaluate assemblies: QV, completeness, spectra, phasing and tracks.",
    customSynopsis = {
      "merq eval [OPTIONS] DB ASM...",
      "       merq eval [OPTIONS] --reads FILE [--reads FILE]... ASM..."
    },
    description =
        "DB holds the k-mers of accurate reads from the assembled individual. Start with"
            + " report.html in the output folder; summary.json has the same numbers for scripts.",
    footer = {
      "",
      "Examples:",
      "  merq eval reads.kdb hap1.fa hap2.fa -o results",
      "  merq eval child.kdb hap1.fa hap2.fa --maternal mother.kdb --paternal father.kdb",
      "  merq eval --reads r_1.fq.gz --reads r_2.fq.gz asm.fa"
    })
public final class EvalCommand extends MerqCommand {
  @Parameters(
      paramLabel = "DB ASM",
      arity = "1..*",
      description = "The reads' database (unless --reads is given), then the assemblies.")
  private List<Path> arguments = List.of();

  @Option(
      names = "--reads",
      paramLabel = "FILE",
      description = "A read file to count in place of DB; repeat it for each.")
  private List<Path> readFiles = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The result folder (default: merq-out).")
  private Path output = Path.of("merq-out");

  @Mixin private EvalOptions options = new EvalOptions();
  @Mixin private TrioOptions trioOptions = new TrioOptions();
  @Mixin private DatabaseOptions databases = new DatabaseOptions();

  @Override
  protected void run(Job job, Console console) {
    options.validate();
    List<Path> reads = readFiles.isEmpty() ? arguments.subList(0, 1) : readFiles;
    List<Path> files = arguments.subList(readFiles.isEmpty() ? 1 : 0, arguments.size());
    if (files.isEmpty()) {
      throw new UsageException("give the reads' database (or --reads), and then an assembly");
    }
    List<String> names = options.names(files);
    List<List<Path>> groups =
        Stream.concat(Stream.of(reads), trioOptions.files().stream()).toList();
    List<Path> inputs =
        Stream.concat(groups.stream().flatMap(List::stream), files.stream()).toList();
    DatabaseOptions.requireReadable(inputs);
    AssemblyFiles.check(files);
    Background.warmUp(Reporting::warmUp);
    try (ResultFolder folder = ResultFolder.open(output, "eval", databases.andReference(inputs));
        OpenDatabases opened = databases.openAll(groups, job, console);
        Assemblies assemblies =
            Assemblies.load(
                databases.sequences(files, console), names, opened.get(0).spec(), job)) {
      Optional<Trio> trio =
          groups.size() == 1
              ? Optional.empty()
              : Optional.of(
                  Trio.prepare(
                      trioOptions, List.of(opened.get(1), opened.get(2)), opened.get(0), job));
      try {
        EvalInputs given = new EvalInputs(reads, opened.get(0), assemblies, options, trio);
        Summary summary = new EvalRun(given, folder, job).run();
        folder.commit();
        if (!quiet()) {
          Reporting.print(summary, folder, console);
        }
      } finally {
        trio.ifPresent(Trio::close);
      }
    }
  }
}
