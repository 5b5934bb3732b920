package org.merq.cli.claims;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.merq.accuracy.edits.Edit;
import org.merq.accuracy.edits.EditFilter;
import org.merq.accuracy.edits.LocatedError;
import org.merq.accuracy.edits.Window;
import org.merq.accuracy.estimate.AdjustedQv;
import org.merq.accuracy.kmers.ErrorType;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.evidence.Support;
import org.merq.fault.Track;
import org.merq.kmer.KmerSpec;
import org.merq.position.Interval;
import org.merq.summary.AccuracyMetric;
import org.merq.summary.Fact;
import org.merq.summary.KmerMetric;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.SummaryJson;

/** What {@code merq eval} wrote of one assembly. A figure that is withheld is NaN. */
record Outcome(
    Support support,
    AdjustedQv qv,
    long uncheckedTracts,
    List<LocatedError> errors,
    List<BedInterval> calls,
    List<BedInterval> holes,
    List<BedInterval> unchecked,
    List<BedInterval> junctions,
    List<Window> worstWindows,
    List<BedInterval> duplications,
    List<BedInterval> collapses) {

  /** Counts reads into a database beside them, and deletes them. */
  static Path count(Path reads, KmerSpec spec) throws IOException {
    Path database = reads.resolveSibling(reads.getFileName() + ".kdb");
    MerqRun.ok("count", reads, "-k", spec.k(), "--compress=" + spec.compressed(), "-o", database);
    Files.delete(reads);
    return database;
  }

  static List<Outcome> of(Path database, int ploidy, Path... files) throws IOException {
    return checkedWith(List.of(), database, ploidy, files);
  }

  /** Evaluates assemblies together, with reads to place on them. */
  static List<Outcome> checkedWith(List<Path> placed, Path database, int ploidy, Path... files)
      throws IOException {
    return evaluate(
        placed.stream().map(reads -> "--check-with=" + reads).toList(), database, ploidy, files);
  }

  static List<Outcome> evaluate(List<String> options, Path database, int ploidy, Path... files)
      throws IOException {
    Path folder = Files.createTempDirectory(database.getParent(), "results");
    List<Object> command =
        Lists.newArrayList(
            "eval", database, "-p", ploidy, "-o", folder, "--skip=wig,bigwig,plots", "-m1G");
    command.addAll(List.of(files));
    command.addAll(options);
    MerqRun.ok(command.toArray());
    Summary summary = SummaryJson.read(folder);
    List<Outcome> outcomes = new ArrayList<>();
    for (Row row : summary.assemblies()) {
      List<List<String>> errors = rows(folder.resolve("errors.tsv"), row);
      outcomes.add(
          new Outcome(
              new Support(
                  (int) summary.number(Fact.K),
                  (long) row.get(KmerMetric.ASSEMBLY_ONLY_KMERS),
                  (long) row.get(KmerMetric.TOTAL_KMERS)),
              qv(row),
              (long) row.get(AccuracyMetric.UNCHECKED_TRACTS),
              errors.stream().map(Outcome::error).toList(),
              track(folder, Track.ERRORS, row),
              track(folder, Track.HOLES, row),
              track(folder, Track.UNCHECKED, row),
              track(folder, Track.JUNCTIONS, row),
              rows(folder.resolve("worst-windows.tsv"), row).stream()
                  .map(
                      cells ->
                          new Window(
                              place(cells),
                              Long.parseLong(cells.get(4)),
                              Long.parseLong(cells.get(5))))
                  .toList(),
              track(folder, Track.FALSE_DUPLICATIONS, row),
              track(folder, Track.COLLAPSES, row)));
    }
    return outcomes;
  }

  /** Beside a lower bound, null stands for infinity. */
  private static AdjustedQv qv(Row row) {
    double[] values =
        Stream.of(
                AccuracyMetric.QV_ADJUSTED,
                AccuracyMetric.QV_LOWER_BOUND,
                AccuracyMetric.QV_UPPER_BOUND,
                AccuracyMetric.QV_RESOLUTION)
            .mapToDouble(
                metric ->
                    row.has(metric) || !row.has(AccuracyMetric.QV_LOWER_BOUND)
                        ? row.get(metric)
                        : Double.POSITIVE_INFINITY)
            .toArray();
    return new AdjustedQv(values[0], values[1], values[2], values[3], Double.NaN);
  }

  private static LocatedError error(List<String> cells) {
    Optional<Edit> edit =
        // The tests judge the edits themselves, also where so many errors withhold them.
        Optional.of(cells.get(12).replace("withheld", "PASS"))
            .filter(filter -> !filter.equals("NA"))
            .map(
                filter ->
                    new Edit(
                        Long.parseLong(cells.get(6)) - 1,
                        cells.get(7),
                        cells.get(8),
                        Long.parseLong(cells.get(11)),
                        Long.parseLong(cells.get(9)),
                        false,
                        Stream.of(EditFilter.values())
                            .filter(known -> known.label().equals(filter))
                            .findAny()
                            .orElseThrow()));
    return new LocatedError(
        place(cells),
        Integer.parseInt(cells.get(4)),
        ErrorType.valueOf(cells.get(10).toUpperCase(Locale.ROOT)),
        edit);
  }

  private static Interval place(List<String> cells) {
    return new Interval(0, Long.parseLong(cells.get(2)), Long.parseLong(cells.get(3)));
  }

  private static List<List<String>> rows(Path table, Row row) throws IOException {
    return Results.rows(table).stream().filter(cells -> cells.get(0).equals(row.name())).toList();
  }

  private static List<BedInterval> track(Path folder, Track track, Row row) throws IOException {
    return BedInterval.read(folder.resolve(track.file(row.name())));
  }
}
