package org.merq.cli.tools;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.db.DatabaseOptions;
import org.merq.compare.Comparison;
import org.merq.db.Content;
import org.merq.io.Json;
import org.merq.io.TextOutput;
import org.merq.kmer.BestK;
import org.merq.kmer.KmerSpec;
import org.merq.output.ResultFolder;
import org.merq.plot.compare.MatrixPlot;
import org.merq.run.Job;
import org.merq.run.UsageException;
import org.merq.run.WarningCode;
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
  /** As in an evaluation: the chance that a random k-mer is in a set. */
  private static final double MAX_COLLISIONS = 0.01;

  /** A handful of k-mers is a list, and no genome. */
  private static final int MIN_GENOME_KMERS = 100;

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
      CompareTable distances =
          CompareTable.ofDistances(comparison, k, isPerBase(both, comparison, job));
      reviewValleys(comparison, job);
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

  /** Whether the share of k-mers in common tells the share of bases that differ. */
  private static boolean isPerBase(OpenDatabases both, Comparison comparison, Job job) {
    KmerSpec spec = both.get(0).spec();
    long size = Math.max(comparison.reliable().first(), comparison.reliable().second());
    if (spec.compressed()) {
      job.warn(
          WarningCode.COMPRESSED_KMERS,
          "Compressed k-mers hide differences in the length of homopolymers, so there is no distance per base. Count without --compress.");
      return false;
    }
    if (size >= MIN_GENOME_KMERS && spec.k() < BestK.of(size, MAX_COLLISIONS)) {
      job.warn(
          WarningCode.K_TOO_SMALL,
          "With k = %d, the sets share k-mers by chance, so there is no distance per base. See merq best-k.",
          spec.k());
      return false;
    }
    return Stream.of(both.get(0), both.get(1))
        .noneMatch(set -> set.provenance().content() == Content.MARKERS);
  }

  /** Opening a database has told of its lost counts. */
  private void reviewValleys(Comparison comparison, Job job) {
    List<Comparison.Side> sides = List.of(comparison.first(), comparison.second());
    for (int i = 0; i < sides.size(); i++) {
      if (!sides.get(i).separated() && sides.get(i).known().isWhole()) {
        job.warn(
            WarningCode.NO_VALLEY,
            "The k-mer histogram of %s has no valley between read errors and the genome, so it has no reliable k-mers to compare. Add reads, or set --min-count.",
            names().get(i));
      }
    }
  }
}
