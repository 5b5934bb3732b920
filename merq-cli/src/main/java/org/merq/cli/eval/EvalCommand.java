package org.merq.cli.eval;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.common.Plots;
import org.merq.cli.db.DatabaseOptions;
import org.merq.eval.EvalRequest;
import org.merq.eval.EvalResult;
import org.merq.eval.RequestBuilder;
import org.merq.eval.Step;
import org.merq.output.NativeLayout;
import org.merq.output.ResultFolder;
import org.merq.report.Presentation;
import org.merq.report.TextSummary;
import org.merq.run.Background;
import org.merq.run.Job;
import org.merq.run.UsageException;
import org.merq.summary.HapmerFigures;
import org.merq.summary.Summary;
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
      "  merq eval reads.kdb hap1.fa hap2.fa --check-with hifi.fq.gz -o results",
      "  merq eval child.kdb hap1.fa hap2.fa --maternal mother.kdb --paternal father.kdb -o trio",
      "  merq eval --reads r_1.fq.gz --reads r_2.fq.gz asm.fa"
    })
public final class EvalCommand extends MerqCommand {
  /** What {@code --skip} takes. */
  public enum Skip {
    WIG,
    BIGWIG,
    ERRORS,
    PLOTS
  }

  /** The steps that {@code --skip} can leave out. */
  public static final ImmutableMap<Skip, Step> STEPS =
      ImmutableMap.of(Skip.WIG, Step.WIG, Skip.BIGWIG, Step.BIGWIG, Skip.ERRORS, Step.ERROR_CALLS);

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

  @Option(
      names = "--work",
      paramLabel = "DIR",
      description =
          "Keep counted, imported and hap-mer databases here, and reuse those that match.")
  private @Nullable Path work;

  @Option(
      names = "--skip",
      paramLabel = "STEP",
      split = ",",
      description = "Leave out any of wig, bigwig, errors and plots. No other figure changes.")
  private List<Skip> skipped = new ArrayList<>();

  @Mixin private EvalOptions options = new EvalOptions();
  @Mixin private TrioOptions trioOptions = new TrioOptions();
  @Mixin private DatabaseOptions databases = new DatabaseOptions();

  @Override
  protected void run(Job job, Console console) {
    EvalRequest request = request().build(commandAsTyped(), console.in());
    try (ResultFolder folder = NativeLayout.open(request, output)) {
      boolean plots = !skipped.contains(Skip.PLOTS);
      Background.warmUp(() -> Presentation.warmUp(plots));
      Summary summary = evaluate(request, folder, job);
      Plots.afterCommit(
          folder, "report", () -> Presentation.write(summary, output, plots, folder, job));
      if (!quiet()) {
        console.print(TextSummary.lines(summary));
        console.print(List.of("Report: " + output.resolve(Presentation.REPORT)));
      }
    }
  }

  private RequestBuilder request() {
    RequestBuilder request = new RequestBuilder();
    request.reads = readFiles.isEmpty() ? arguments.subList(0, 1) : readFiles;
    request.assemblies = arguments.subList(readFiles.isEmpty() ? 1 : 0, arguments.size());
    if (request.assemblies.isEmpty()) {
      throw new UsageException("give the reads' database (or --reads), and then an assembly");
    }
    request.work = work;
    request.skip.addAll(Maps.filterKeys(STEPS, skipped::contains).values());
    options.fill(request);
    trioOptions.fill(request);
    databases.fill(request);
    return request;
  }

  /** Keeps only the summary, so that the drawing has the memory of each sequence's figures. */
  private static Summary evaluate(EvalRequest request, ResultFolder folder, Job job) {
    EvalResult result = NativeLayout.evaluate(request, folder, job);
    result.markers().ifPresent(origin -> HapmerFigures.describe(origin, job.monitor()));
    return Summary.of(result);
  }
}
