package org.merq.cli.profile;

import com.google.common.collect.Lists;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.common.Plots;
import org.merq.cli.db.DatabaseOptions;
import org.merq.db.KmerDatabase;
import org.merq.io.Json;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;
import org.merq.kmer.Histogram;
import org.merq.output.ResultFolder;
import org.merq.plot.smudge.SmudgeFigures;
import org.merq.run.Job;
import org.merq.run.UsageException;
import org.merq.run.WarningCode;
import org.merq.smudge.HaplotypeStructure;
import org.merq.smudge.PairSearch;
import org.merq.smudge.PairTable;
import org.merq.smudge.PloidyEstimate;
import org.merq.smudge.PloidyEstimate.Smudge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq smudge}. */
@Command(
    name = "smudge",
    header = "Tell ploidy and genome structure from k-mer pairs.",
    description =
        "Finds the k-mers that differ at one base, and reads the copies of each from their counts:"
            + " AB in a diploid, AAB in a triploid, and so on. Writes smudge.json, smudges.tsv,"
            + " pairs.smu and two plots. An undetermined ploidy is an answer, so the exit code is 0.",
    footer = {"", "Example:", "  merq smudge reads.kdb -o smudge"})
public final class SmudgeCommand extends MerqCommand {
  /** The valley lies near a third of 1n, so this leaves room for about ten copies. */
  private static final int SUM_PER_MIN_COUNT = 30;

  @Parameters(paramLabel = "DB", description = "A database, or reads to count.")
  private Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder for the results.")
  private Path folder = Path.of("");

  @Option(
      names = {"-L", "--min-count"},
      paramLabel = "L",
      description = "Leave out k-mers with a lower count (default: above the histogram's valley).")
  private @Nullable Integer minCount;

  @Option(
      names = "--max-sum",
      paramLabel = "N",
      description =
          "Leave out pairs whose counts add up to more (default: 1000; up to 3000 for deep reads).")
  private @Nullable Integer maxSum;

  @Mixin private DatabaseOptions options = new DatabaseOptions();

  @Override
  protected void run(Job job, Console console) {
    int limit = maxSum == null ? PairTable.HIGHEST_MAX_SUM : maxSum;
    UsageException.requireRange("--max-sum", maxSum, 2, PairTable.HIGHEST_MAX_SUM);
    if (minCount != null && (minCount < 1 || minCount > limit / 2)) {
      throw new UsageException(
          "--min-count must be from 1 to " + limit / 2 + ", half of --max-sum");
    }
    try (ResultFolder results =
            ResultFolder.open(folder, "smudge", options.andReference(List.of(file)));
        KmerDatabase database = options.open(file, job, console)) {
      Histogram spectrum = database.histogram();
      int least =
          minCount != null ? minCount : Math.min(limit / 2, PairTable.usualMinCount(spectrum));
      int deep = Math.max(PairTable.USUAL_MAX_SUM, SUM_PER_MIN_COUNT * least);
      PairTable pairs =
          PairSearch.run(database, least, maxSum == null ? Math.min(limit, deep) : limit, job);
      PloidyEstimate estimate = PloidyEstimate.of(pairs, spectrum, job).withoutGuesses();
      if (estimate.status() != PloidyEstimate.Status.OK) {
        job.warn(
            WarningCode.named("ploidy-" + estimate.status().label()).orElseThrow(),
            "the ploidy is " + verdict(estimate));
      }
      try (TextOutput out = TextOutput.create(results.file(SmudgeFigures.PAIRS_TABLE))) {
        pairs.write(out);
      }
      writeSmudges(estimate, results.file(SmudgeFigures.SMUDGES_TABLE));
      Json.write(json(estimate, pairs, database.spec().k(), job), results.file("smudge.json"));
      Plots.drawTables(results, job, new SmudgeFigures());
      console.print(summary(estimate));
    }
  }

  private static String verdict(PloidyEstimate estimate) {
    return estimate.status().label()
        + (estimate.reason().isEmpty() ? "" : ": " + estimate.reason());
  }

  private static void writeSmudges(PloidyEstimate estimate, Path file) {
    double coverage = estimate.coverage().orElse(Double.NaN);
    try (TsvWriter table =
        TsvWriter.create(file, "structure", "fraction", "pairs", "minor_count", "major_count")) {
      for (Smudge smudge : estimate.smudges()) {
        HaplotypeStructure copies = smudge.structure();
        table.row(
            copies,
            smudge.fraction(),
            smudge.pairs(),
            copies.minor() * coverage,
            copies.major() * coverage);
      }
    }
  }

  private static JsonObject json(PloidyEstimate estimate, PairTable pairs, int k, Job job) {
    List<JsonObject> smudges = new ArrayList<>();
    for (Smudge s : estimate.smudges()) {
      smudges.add(
          Json.object("structure", s.structure(), "fraction", s.fraction(), "pairs", s.pairs()));
    }
    return Json.object(
        "status", estimate.status().label(),
        "reason", estimate.reason().isEmpty() ? null : estimate.reason(),
        "ploidy", estimate.ploidy().isPresent() ? estimate.ploidy().getAsInt() : null,
        "kmer_coverage", estimate.coverage().orElse(Double.NaN),
        "smudges", smudges,
        "k", k,
        "min_count", pairs.minCount(),
        "max_sum", pairs.maxSum(),
        "pairs", pairs.pairs(),
        "error_fraction", estimate.errorFraction(),
        "warnings", Json.warnings(job.warnings()));
  }

  private static List<String> summary(PloidyEstimate estimate) {
    List<String> lines = Lists.newArrayList("Status       " + verdict(estimate));
    estimate.ploidy().ifPresent(ploidy -> lines.add("Ploidy       " + ploidy));
    estimate
        .coverage()
        .ifPresent(n -> lines.add(String.format(Locale.ROOT, "1n coverage  %.1f", n)));
    for (Smudge smudge : estimate.smudges()) {
      double percent = 100 * smudge.fraction();
      lines.add(String.format(Locale.ROOT, "%-12s %.1f%%", smudge.structure(), percent));
    }
    return lines;
  }
}
