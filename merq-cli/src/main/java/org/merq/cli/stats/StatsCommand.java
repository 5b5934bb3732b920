package org.merq.cli.stats;

import com.google.gson.JsonArray;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.common.Sizes;
import org.merq.contiguity.Contiguity;
import org.merq.contiguity.ContiguityOptions;
import org.merq.contiguity.ContiguityScan;
import org.merq.contiguity.Masking;
import org.merq.evidence.AssemblyNames;
import org.merq.io.Json;
import org.merq.output.GfastatsSummary;
import org.merq.report.TextSummary;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.UsageException;
import org.merq.run.Workers;
import org.merq.seq.SequenceFiles;
import org.merq.seq.SequenceInput;
import org.merq.seq.SequenceReader;
import org.merq.summary.ContiguityMetric;
import org.merq.summary.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq stats}. */
@Command(
    name = "stats",
    header = "Measure contiguity, gaps and telomeres, with no reads.",
    description = "The figures are gfastats': any run of N or X is a gap, and ends a contig.",
    footer = {
      "",
      "Examples:",
      "  merq stats hap1.fa hap2.fa --chromosomes 23",
      "  merq stats asm.p_ctg.gfa --gfastats --genome-size 3.1g"
    })
public final class StatsCommand extends MerqCommand {
  @Parameters(
      paramLabel = "ASM",
      arity = "1..*",
      description = "Assemblies as FASTA or GFA, plain or compressed.")
  private List<Path> files = List.of();

  @Option(names = "--json", description = "Print JSON, with the numbers unrounded.")
  private boolean json;

  @Option(names = "--gfastats", description = "Print the summary of gfastats for each assembly.")
  private boolean gfastats;

  @Option(
      names = "--genome-size",
      paramLabel = "SIZE",
      converter = Sizes.Bases.class,
      description = "Haploid genome size for NG figures, such as 3.1g.")
  private @Nullable Long genomeSize;

  @Mixin private ContiguityFlags flags = new ContiguityFlags();

  @Override
  protected void run(Job job, Console console) {
    if (json && gfastats) {
      throw new UsageException("give --json or --gfastats, not both");
    }
    ContiguityOptions options = flags.options(List.of(), files.size());
    OptionalLong size = genomeSize == null ? OptionalLong.empty() : OptionalLong.of(genomeSize);
    List<Contiguity> measured = measure(options, job, console);
    List<String> names = AssemblyNames.of(files);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      boolean masked = Masking.check(names.get(i), measured.get(i), List.of(), job);
      rows.add(
          ContiguityMetric.rowOf(names.get(i), options.statsOf(i, measured.get(i), size), masked));
    }
    if (gfastats) {
      measured.forEach(assembly -> console.print(GfastatsSummary.lines(assembly, size)));
    } else if (json) {
      JsonArray list = new JsonArray();
      rows.forEach(row -> list.add(row.json()));
      console.print(List.of(Json.text(list)));
    } else {
      console.print(TextSummary.ofStats(rows));
    }
  }

  private List<Contiguity> measure(ContiguityOptions options, Job job, Console console) {
    for (Path file : files) {
      if (Files.isDirectory(file) || SequenceFiles.isList(file)) {
        throw new InputException(file, "this is a folder or a list", "name each assembly's file");
      }
    }
    SequenceInput input = new SequenceInput(files, null, console.in()).expanded();
    Contiguity[] measured = new Contiguity[files.size()];
    Workers.forEach(
        job.threads(),
        files.size(),
        () ->
            i -> {
              try (SequenceReader reader = SequenceReader.open(files.get(i), input)) {
                measured[i] = ContiguityScan.of(reader, options.telomere(), job.scratch());
              }
            });
    return List.of(measured);
  }
}
