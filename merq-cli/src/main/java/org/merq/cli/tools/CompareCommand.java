package org.merq.cli.tools;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.db.DatabaseOptions;
import org.merq.compare.Comparison;
import org.merq.io.Json;
import org.merq.io.TextOutput;
import org.merq.output.ResultFolder;
import org.merq.plot.compare.MatrixPlot;
import org.merq.run.Job;
import org.merq.run.UsageException;
import org.merq.source.OpenDatabases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq compare}. */
@Command(
    name = "compare",
    header = "Compare the k-mers of two read sets.",
    description =
        "Writes the joint spectrum (joint.tsv, plots/joint.png), shared and private k-mers"
            + " (sets.tsv), distances (distances.tsv, also printed) and compare.json. Reliable"
            + " k-mers are those above the peak of read errors; judge distances by them.",
    footer = {"", "Example:", "  merq compare mother.kdb child.kdb -o comparison"})
public final class CompareCommand extends MerqCommand {
  @Parameters(
      arity = "2",
      paramLabel = "DB",
      description = "Two databases, or sequence files to count.")
  private List<Path> files = List.of();

  @Mixin private MatrixOptions matrix = new MatrixOptions();

  @Option(
      names = "--min-count",
      paramLabel = "N",
      description = "Least count of a reliable k-mer (default: from each set's histogram).")
  private @Nullable Long minCount;

  @Mixin private DatabaseOptions options = new DatabaseOptions();

  @Override
  protected void run(Job job, Console console) {
    if (files.size() != 2) {
      throw new UsageException("give exactly two DBs");
    }
    UsageException.requireRange("--min-count", minCount, 1, Long.MAX_VALUE);
    try (ResultFolder results = matrix.open("compare", options.andReference(files));
        OpenDatabases both = options.openAll(files.stream().map(List::of).toList(), job, console)) {
      OptionalLong least = minCount == null ? OptionalLong.empty() : OptionalLong.of(minCount);
      Comparison comparison =
          Comparison.of(both.get(0), both.get(1), least, matrix.maxCount(), job);
      comparison.joint().write(results.file(MatrixPlot.Joint.JOINT_TABLE), "first", "second");
      int k = both.get(0).spec().k();
      CompareTable sets = CompareTable.ofSets(comparison, names());
      CompareTable distances = CompareTable.ofDistances(comparison, k);
      sets.write(TextOutput.create(results.file(MatrixPlot.Joint.SETS_TABLE)));
      distances.write(TextOutput.create(results.file("distances.tsv")));
      JsonObject json = Json.object("schema", 1, "k", k, "warnings", Json.warnings(job.warnings()));
      Json.put(json, "sets", sets.json(), "distances", distances.json());
      Json.put(json, "bray_curtis", comparison.brayCurtis());
      Json.write(json, results.file("compare.json"));
      MatrixOptions.drawAndCommit(results, job, new MatrixPlot.Joint());
      distances.write(console.text());
    }
  }

  /** The files' names, with their folders only if the names are the same. */
  private List<String> names() {
    List<String> names = files.stream().map(file -> String.valueOf(file.getFileName())).toList();
    return names.get(0).equals(names.get(1)) ? files.stream().map(Path::toString).toList() : names;
  }
}
