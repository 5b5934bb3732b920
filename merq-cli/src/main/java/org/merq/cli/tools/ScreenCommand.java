package org.merq.cli.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.merq.accuracy.estimate.AdjustedQv;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.common.Sizes;
import org.merq.cli.db.DatabaseOptions;
import org.merq.cli.db.TextDestination;
import org.merq.eval.EvalRequest;
import org.merq.eval.RequestBuilder;
import org.merq.eval.Step;
import org.merq.evidence.Support;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;
import org.merq.run.Claim;
import org.merq.run.Doubt;
import org.merq.run.Job;
import org.merq.run.Warning;
import org.merq.screen.Screen;
import org.merq.screen.ScreenResult;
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
        "Streams the reads past a sample of the assemblies' k-mers, and prints Merqury's QV, and a 95%% interval that allows for the reads' depth. For a QV to quote, completeness, duplications and the places of errors, use merq eval.",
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
          "total_kmers",
          "qv_quoted",
          "qv_quoted_is_bound",
          "warnings");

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

    ReadOptions.refuseDatabases(
        Stream.concat(files.stream(), readFiles.stream()).toList(),
        "give it to merq eval, which tells the exact QV");

    RequestBuilder builder = new RequestBuilder();
    builder.reads = readFiles;
    builder.assemblies = files;
    builder.skip = Step.silent();
    options.fill(builder);
    EvalRequest request = builder.build("", console.in());
    destination.write(
        request.checkedInputs(),
        console,
        (out, name) ->
            write(
                Screen.run(request, sample, job), request.names(), job, new TextOutput(out, name)));
  }

  private static void write(
      List<ScreenResult> results, List<String> assemblies, Job job, TextOutput out) {
    TsvWriter table = new TsvWriter(out, COLUMNS);
    for (ScreenResult result : results) {
      List<Warning> warnings = Screen.warnings(result, assemblies, job);
      boolean plain = warnings.stream().noneMatch(it -> it.doubt(Claim.PLAIN_QV) == Doubt.WITHHELD);
      boolean adjusted = warnings.stream().noneMatch(it -> it.doubt(Claim.QV) == Doubt.WITHHELD);
      boolean quoted = adjusted && result.quotable();
      Support sample = result.sample();
      AdjustedQv qv = result.adjusted();
      table.row(
          result.name(),
          plain ? sample.qv() : null,
          adjusted ? qv.lowerBound() : null,
          adjusted ? qv.upperBound() : null,
          plain ? sample.errorRate() : null,
          sample.unsupported(),
          sample.total(),
          result.totalKmers(),
          quoted ? qv.quoted().value() : null,
          quoted ? qv.quoted().isBound() : null,
          warnings.isEmpty()
              ? null
              : warnings.stream().map(Warning::code).distinct().collect(Collectors.joining(",")));
    }
    out.flush();
  }
}
