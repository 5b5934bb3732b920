package org.merq.cli.merqury;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.db.DatabaseNames;
import org.merq.cli.db.DatabaseOptions;
import org.merq.cli.db.OpenDatabases;
import org.merq.cli.eval.AssemblyFiles;
import org.merq.db.KmerDatabase;
import org.merq.evidence.Assemblies;
import org.merq.evidence.AssemblyNames;
import org.merq.output.ResultFolder;
import org.merq.plot.FigureWriter;
import org.merq.run.Background;
import org.merq.run.Job;
import org.merq.run.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq merqury}. */
@Command(
    name = "merqury",
    header = "Stand in for merqury.sh: its arguments, file names and columns.",
    customSynopsis = "merq merqury [OPTIONS] [-c] DB [MAT PAT] ASM1 [ASM2] OUT",
    description =
        "Writes into the working folder, or into OUT's folder if it names one. OMP_NUM_THREADS"
            + " sets the threads unless -t is given.",
    footer = {"", "Example:", "  merq merqury reads.meryl hap1.fa hap2.fa out"})
public final class MerquryCommand extends MerqCommand {
  @Parameters(
      paramLabel = "DB [MAT PAT] ASM1 [ASM2] OUT",
      arity = "3..6",
      hideParamSyntax = true,
      description =
          "The reads' database, both hap-mer sets or none, one or two assemblies, and a prefix.")
  private List<Path> arguments = List.of();

  @Option(names = "-c", description = "The databases are homopolymer-compressed.")
  private boolean compressed;

  @Mixin private DatabaseOptions databases = new DatabaseOptions();

  @Override
  protected int defaultThreads() {
    return environmentCount("OMP_NUM_THREADS").orElseGet(super::defaultThreads);
  }

  @Override
  protected void run(Job job, Console console) {
    Path out = arguments.get(arguments.size() - 1);
    if (Files.isRegularFile(out) || out.getFileName() == null) {
      throw new UsageException(
          out + " exists, but the last argument is the prefix for the outputs; add one");
    }
    List<Path> inputs = arguments.subList(0, arguments.size() - 1);
    List<Path> sets = inputs.subList(0, inputs.size() > 3 ? 3 : 1);
    List<Path> files = inputs.subList(sets.size(), inputs.size());
    DatabaseOptions.requireReadable(inputs);
    AssemblyFiles.check(files);
    if (compressed) {
      databases.requireCompression();
    }
    Background.warmUp(FigureWriter::warmUp);
    String prefix = String.valueOf(out.getFileName());
    Path parent = Objects.requireNonNullElse(out.getParent(), Path.of("."));
    try (ResultFolder folder =
            ResultFolder.open(parent, "merqury-" + prefix, databases.andReference(inputs));
        OpenDatabases opened =
            databases.openAll(sets.stream().map(List::of).toList(), job, console);
        Assemblies assemblies =
            Assemblies.load(
                databases.sequences(files, console),
                AssemblyNames.of(files),
                opened.get(0).spec(),
                job)) {
      List<String> parents =
          sets.size() == 1 ? List.of() : DatabaseNames.ofParents(sets.get(1), sets.get(2));
      List<KmerDatabase> markers = IntStream.range(1, sets.size()).mapToObj(opened::get).toList();
      Layout layout = new Layout(folder, prefix, DatabaseNames.of(sets.get(0)), parents);
      new MerquryRun(layout, job).run(opened.get(0), markers, assemblies);
      folder.commit();
    }
  }
}
