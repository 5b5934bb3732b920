package org.merq.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.merq.run.Doubt;
import org.merq.run.Warning;
import org.merq.run.WarningCode;

/** Assemblies of one or more evaluations, each beside the one that it is held against. */
public final class SideBySide {
  /** An evaluation, under its folder's name. */
  public record Run(String name, Summary summary) {}

  /** One row of one run. */
  public record Entry(String label, Summary summary, Row row, Optional<Entry> baseline) {
    public Trend trend(Metric metric) {
      return baseline
          .filter(before -> before.isSound(metric) && isSound(metric))
          .map(before -> Trend.of(metric, before.row, row))
          .orElse(Trend.NOT_JUDGED);
    }

    private boolean isSound(Metric metric) {
      return summary.doubt(metric.claim(), row).compareTo(Doubt.UNGRADED) < 0;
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
    List<Warning> warnings = new ArrayList<>();
    Summary first = runs.get(0).summary();
    for (Run run : runs.subList(1, runs.size())) {
      Summary other = run.summary();
      String both = runs.get(0).name() + " and " + run.name();
      boolean sameKmers = kmers(first).equals(kmers(other));
      if (!sameKmers) {
        warnings.add(
            WarningCode.DIFFERENT_K.saying(
                String.format(
                    "%s differ in k: %s and %s. A longer k finds more errors and more that is"
                        + " missing, so count with one k to compare assemblies.",
                    both, kmers(first), kmers(other))));
      }
      boolean sameFiles = first.texts(Fact.READS).equals(other.texts(Fact.READS));
      if (sameKmers ? !sameCounts(first, other) : !sameFiles) {
        warnings.add(
            WarningCode.DIFFERENT_READS.saying(
                both
                    + " were evaluated against different reads. Only contiguity is then a property"
                    + " of the assemblies alone; use one database to compare the rest."));
      }
      if (!first.texts(Fact.CHECK_WITH).equals(other.texts(Fact.CHECK_WITH))) {
        warnings.add(
            WarningCode.DIFFERENT_READS.saying(
                both
                    + " differ in the reads given to --check-with, which find errors that k-mers"
                    + " miss. Give both the same to compare accuracy and structure."));
      }
      if (!first.text(Fact.VERSION).equals(other.text(Fact.VERSION))) {
        warnings.add(
            WarningCode.DIFFERENT_RELEASE.saying(
                both
                    + " come from different releases of merq, whose adjusted figures and located"
                    + " faults may differ for one assembly. Evaluate both with one release."));
      }
      if (first.cutoff() != other.cutoff()) {
        warnings.add(
            WarningCode.DIFFERENT_CUTOFF.saying(
                String.format(
                    Locale.ROOT,
                    "%s differ in their cutoff: k-mers are reliable from a count of %d and of %d."
                        + " That moves the completeness; with the same reads, give both the same"
                        + " --min-count.",
                    both,
                    first.cutoff() + 1,
                    other.cutoff() + 1)));
      }
    }
    return warnings;
  }

  private static String kmers(Summary summary) {
    return summary.text(Fact.K) + (summary.is(Fact.COMPRESS) ? " (compressed)" : "");
  }

  private static boolean sameCounts(Summary one, Summary other) {
    return Stream.of(Fact.TOTAL_KMERS, Fact.DISTINCT_KMERS)
        .allMatch(fact -> one.text(fact).equals(other.text(fact)));
  }

  /** Versions taken together are no assembly. */
  private static List<Row> rowsOf(Run run) {
    return run.summary().holdsVersions() ? run.summary().assemblies() : run.summary().rows();
  }

  private Entry entry(Run run, Row row, Optional<Entry> baseline) {
    String label = runs.size() == 1 ? row.name() : run.name() + ": " + row.name();
    return new Entry(label, run.summary(), row, baseline);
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
