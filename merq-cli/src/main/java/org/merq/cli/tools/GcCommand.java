package org.merq.cli.tools;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.db.DatabaseOptions;
import org.merq.compare.GcSpectrum;
import org.merq.composition.Composition;
import org.merq.composition.SequenceClasses;
import org.merq.db.Content;
import org.merq.db.KmerDatabase;
import org.merq.evidence.Assemblies;
import org.merq.evidence.AssemblyNames;
import org.merq.output.CompositionTable;
import org.merq.output.ResultFolder;
import org.merq.plot.FigureSource;
import org.merq.plot.compare.MatrixPlot;
import org.merq.plot.composition.CompositionFigures;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.seq.SequenceInput;
import org.merq.source.AssemblyFiles;
import org.merq.source.Sources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq gc}. */
@Command(
    name = "gc",
    header = "Map GC content against multiplicity.",
    description =
        "Writes gc.tsv and its heat maps. A cloud at another GC content and depth than the"
            + " genome's may be a contaminant or an organelle. With --assembly it also writes"
            + " composition.tsv and its plots, which flag such sequences.",
    footer = {"", "Example:", "  merq gc reads.kdb --assembly asm.fa -o gc"})
public final class GcCommand extends MerqCommand {
  @Parameters(index = "0", paramLabel = "DB", description = "A database, or reads to count.")
  private Path file = Path.of("");

  @Option(
      names = "--assembly",
      paramLabel = "ASM",
      description = "An assembly whose sequences to place by GC and coverage; repeat it for each.")
  private List<Path> assemblies = new ArrayList<>();

  @Mixin private MatrixOptions matrix = new MatrixOptions();
  @Mixin private DatabaseOptions options = new DatabaseOptions();

  @Override
  protected void run(Job job, Console console) {
    List<Path> inputs = Stream.concat(Stream.of(file), assemblies.stream()).toList();
    Sources.requireReadable(inputs);
    AssemblyFiles.check(assemblies);
    try (ResultFolder results = matrix.open("gc", options.andReference(inputs));
        KmerDatabase database = options.open(file, job, console)) {
      Content content = database.provenance().content();
      if (!assemblies.isEmpty() && (content == Content.ASSEMBLY || content == Content.MARKERS)) {
        throw new InputException(
            file,
            "its counts are those of "
                + (content == Content.MARKERS ? "markers" : "an assembly")
                + ", and give no sequence its coverage",
            "give the reads first, and the assembly with --assembly");
      }
      GcSpectrum.of(database, matrix.maxCount(), job)
          .write(results.file(MatrixPlot.Gc.TABLE), "gc_bases", "multiplicity");
      List<FigureSource> figures = Lists.newArrayList(new MatrixPlot.Gc());
      if (!assemblies.isEmpty()) {
        describeAssemblies(database, results, job, console);
        figures.add(new CompositionFigures());
      }
      MatrixOptions.drawAndCommit(results, job, figures.toArray(FigureSource[]::new));
    }
  }

  private void describeAssemblies(
      KmerDatabase reads, ResultFolder results, Job job, Console console) {
    SequenceInput input = options.sequences(assemblies, console);
    try (Assemblies loaded =
        Assemblies.load(input, AssemblyNames.of(assemblies), reads.spec(), job)) {
      List<SequenceClasses> flagged =
          Composition.measure(reads, loaded, job).stream().map(SequenceClasses::flagsOnly).toList();
      flagged.forEach(one -> one.warnOfContaminants(job));
      CompositionTable.write(flagged, false, results.file(CompositionTable.FILE));
    }
  }
}
