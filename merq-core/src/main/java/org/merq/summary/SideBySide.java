package org.merq.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.merq.run.Claim;
import org.merq.run.Doubt;
import org.merq.run.Warning;

/** Assemblies of one or more evaluations, each beside the one that it is held against. */
public final class SideBySide {
  /** An evaluation, under its folder's name. */
  public record Run(String name, Summary summary) {}

  /**
   * One row of one run.
   *
   * @param moved the figures that its run may have otherwise than the first run, whatever the
   *     assembly
   */
  public record Entry(
      String label, Summary summary, Row row, Optional<Entry> baseline, Predicate<Metric> moved) {
    public Trend trend(Metric metric) {
      return baseline
          .filter(before -> !moved.test(metric) && before.isSound(metric) && isSound(metric))
          .filter(
              before ->
                  !Metrics.OF_GENOME_SIZE.contains(metric)
                      || before.genomeSize().equals(genomeSize()))
          .map(before -> Trend.of(metric, before.row, row, summary.number(Fact.K)))
          .orElse(Trend.NOT_JUDGED);
    }

    /**
     * The unsupported k-mers are a true count, but stand for errors only where the plain QV does.
     */
    private boolean isSound(Metric metric) {
      Claim claim = metric == KmerMetric.ASSEMBLY_ONLY_KMERS ? Claim.PLAIN_QV : metric.claim();
      return summary.doubt(claim, row) == Doubt.NONE;
    }

    private String genomeSize() {
      return Unit.BASES.show(summary.number(Fact.GENOME_SIZE));
    }
  }

  private final List<Run> runs;
  private final List<Entry> entries = new ArrayList<>();

  /** The first run holds the baselines; among versions, the first is that of the rest. */
  public SideBySide(List<Run> runs) {
    this.runs = runs;
    Run first = runs.get(0);
    List<Entry> baselines = new ArrayList<>();
    for (Row row : rowsOf(first)) {
      Optional<Entry> earliest =
          baselines.stream().findFirst().filter(unused -> first.summary().holdsVersions());
      baselines.add(entry(first, row, earliest));
    }
    List<Entry> later = new ArrayList<>();
    for (Run run : runs.subList(1, runs.size())) {
      List<Row> rows = rowsOf(run);
      for (int i = 0; i < rows.size(); i++) {
        later.add(entry(run, rows.get(i), counterpart(run, i, baselines)));
      }
    }
    for (Entry baseline : baselines) {
      entries.add(baseline);
      later.stream()
          .filter(one -> one.baseline().equals(Optional.of(baseline)))
          .forEach(entries::add);
    }
    later.stream().filter(one -> one.baseline().isEmpty()).forEach(entries::add);
  }

  /** The assemblies of one run that are versions of each other. */
  public static SideBySide ofVersions(Summary summary) {
    return new SideBySide(List.of(new Run("", summary)));
  }

  public List<Run> runs() {
    return runs;
  }

  public List<Entry> entries() {
    return entries;
  }

  /** What keeps the runs' figures from being compared like for like. */
  public List<Warning> warnings() {
    return runs.stream().flatMap(run -> mismatches(run).stream()).map(Mismatch::warning).toList();
  }

  private List<Mismatch> mismatches(Run run) {
    Run first = runs.get(0);
    return Mismatch.between(first.summary(), run.summary(), first.name() + " and " + run.name());
  }

  /** Versions taken together are no assembly. */
  private static List<Row> rowsOf(Run run) {
    return run.summary().holdsVersions() ? run.summary().assemblies() : run.summary().rows();
  }

  private Entry entry(Run run, Row row, Optional<Entry> baseline) {
    String label = runs.size() == 1 ? row.name() : run.name() + ": " + row.name();
    Predicate<Metric> moved =
        mismatches(run).stream().map(Mismatch::moves).reduce(metric -> false, Predicate::or);
    return new Entry(label, run.summary(), row, baseline, moved);
  }

  /**
   * The baseline of the same name; else of the same place, if the runs are alike; else a lone one.
   */
  private Optional<Entry> counterpart(Run run, int index, List<Entry> baselines) {
    List<Row> rows = rowsOf(run);
    Row row = rows.get(index);
    Optional<Entry> namesake =
        baselines.stream().filter(one -> one.row().name().equals(row.name())).findFirst();
    if (namesake.isPresent() || run.summary().isCombined(row)) {
      return namesake;
    }
    if (runs.get(0).summary().holdsVersions()) {
      return Optional.of(baselines.get(0));
    }
    if (run.summary().holdsVersions()) {
      return Optional.of(baselines.get(0)).filter(unused -> baselines.size() == 1);
    }
    // A baseline that has a namesake here is that one's alone: a second haplotype is no version.
    return Optional.of(baselines.get(Math.min(index, baselines.size() - 1)))
        .filter(unused -> baselines.size() == 1 || baselines.size() == rows.size())
        .filter(before -> rows.stream().noneMatch(one -> one.name().equals(before.row().name())));
  }
}
