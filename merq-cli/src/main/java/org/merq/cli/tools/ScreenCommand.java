package org.merq.cli.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.common.Sizes;
import org.merq.cli.db.DatabaseOptions;
import org.merq.cli.db.TextDestination;
import org.merq.evidence.Assemblies;
import org.merq.evidence.AssemblyNames;
import org.merq.evidence.Support;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;
import org.merq.kmer.KmerSpec;
import org.merq.run.Job;
import org.merq.screen.Screen;
import org.merq.screen.ScreenResult;
import org.merq.seq.SequenceInput;
import org.merq.source.AssemblyFiles;
import org.merq.source.Sources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq screen}. */
@Command(
    name = "screen",
    header = "Estimate the QV quickly, without a database.",
    customSynopsis = "merq screen [OPTIONS] ASM... --reads FILE...",
    description =
        "Streams the reads past a sample of the assemblies' k-mers, and prints each QV with its 95%%"
            + " sampling interval. It sees only what the reads lack: for completeness, duplications"
            + " and the places of errors, use merq eval.",
    footer = {"", "Example:", "  merq screen hap1.fa hap2.fa --reads r_1.fq.gz r_2.fq.gz"})
public final class ScreenCommand extends MerqCommand {
  private static final List<String> COLUMNS =
      List.of(
          "assembly",
          "qv",
          "qv_lower_bound",
          "qv_upper_bound",
          "error_rate",
          "sampled_assembly_only_kmers",
          "sampled_kmers",
          "total_kmers");

  @Parameters(arity = "1..*", paramLabel = "ASM", description = "The assemblies.")
  private List<Path> files = List.of();

  @Option(
      names = "--reads",
      arity = "1..*",
      required = true,
      paramLabel = "FILE",
      description = "Accurate reads of the assembled individual.")
  private List<Path> readFiles = new ArrayList<>();

  @Option(
      names = "--sample",
      paramLabel = "SIZE",
      converter = Sizes.Bases.class,
      description = "The most k-mers to sample over all assemblies, such as 50m (default: 4m).")
  private long sample = Screen.DEFAULT_SAMPLE;

  @Mixin private TextDestination destination = new TextDestination();
  @Mixin private DatabaseOptions options = new DatabaseOptions();

  @Override
  protected void run(Job job, Console console) throws IOException {
    KmerSpec spec = options.spec();
    ReadOptions.refuseDatabases(
        Stream.concat(files.stream(), readFiles.stream()).toList(),
        "give it to merq eval, which tells the exact QV");
    SequenceInput reads = options.sequences(readFiles, console);
    List<Path> inputs = Stream.concat(files.stream(), reads.expanded().files().stream()).toList();
    Sources.requireReadable(inputs);

    AssemblyFiles.check(files);
    destination.write(
        options.andReference(inputs),
        console,
        (out, name) -> {
          try (Assemblies assemblies =
              Assemblies.load(
                  options.sequences(files, console), AssemblyNames.of(files), spec, job)) {
            write(Screen.run(assemblies, reads, sample, job), new TextOutput(out, name));
          }
        });
  }

  private static void write(List<ScreenResult> results, TextOutput out) {
    TsvWriter table = new TsvWriter(out, COLUMNS);
    for (ScreenResult result : results) {
      Support sample = result.sample();
      table.row(
          result.name(),
          sample.qv(),
          result.qvLowerBound(),
          result.qvUpperBound(),
          sample.errorRate(),
          sample.unsupported(),
          sample.total(),
          result.totalKmers());
    }
    out.flush();
  }
}
