package org.merq.plot.composition;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import org.merq.plot.Axis;
import org.merq.plot.Chart;
import org.merq.plot.Theme;

/** One assembly's sequences as discs. Those that would hide each other share one disc. */
final class SequenceCloud {
  private static final double CELLS_PER_PERCENT = 2.5;
  private static final double CELLS_PER_DECADE = 40;

  /** Where a coverage of zero stands on the logarithmic axis. */
  private static final double ZERO = 0.5;

  private static final double MIN_DIAMETER = 2;
  private static final double MAX_DIAMETER = 18;

  /** Keeps discs small where many are equally large. */
  private static final double DIAMETER_OF_ALL = 90;

  private static final int MAX_LABELS = 6;

  private final String assembly;
  private final String groupedBy;
  private final Map<BlobGroup, Map<Cell, Disc>> discs = new TreeMap<>(BlobGroup.ORDER);

  private record Cell(long column, long row) {}

  /** The name and the place are those of the longest sequence. */
  private record Disc(
      String name, long longest, double gc, double coverage, long sequences, long bases) {
    Disc plus(Disc other) {
      Disc main = other.longest > longest ? other : this;
      return new Disc(
          main.name,
          main.longest,
          main.gc,
          main.coverage,
          sequences + other.sequences,
          bases + other.bases);
    }
  }

  SequenceCloud(String assembly, String groupedBy) {
    this.groupedBy = groupedBy;
    this.assembly = assembly;
  }

  void add(String name, long length, double gcPercent, double coverage, BlobGroup group) {
    double shown = Math.max(ZERO, coverage);
    Cell cell =
        new Cell(
            Math.round(gcPercent * CELLS_PER_PERCENT),
            Math.round(Math.log10(shown) * CELLS_PER_DECADE));
    discs
        .computeIfAbsent(group, unused -> new LinkedHashMap<>())
        .merge(cell, new Disc(name, length, gcPercent, shown, 1, length), Disc::plus);
  }

  Chart chart() {
    List<Disc> all = discs.values().stream().flatMap(cells -> cells.values().stream()).toList();
    DoubleSummaryStatistics gc = all.stream().mapToDouble(Disc::gc).summaryStatistics();
    DoubleSummaryStatistics coverage = all.stream().mapToDouble(Disc::coverage).summaryStatistics();
    LongSummaryStatistics bases = all.stream().mapToLong(Disc::bases).summaryStatistics();
    double minGc = Math.max(0, Math.min(30, gc.getMin() - 8));
    double maxGc = Math.min(100, Math.max(60, gc.getMax() + 8));
    Axis x = Axis.linear("GC content (%)", minGc, maxGc);
    Axis y =
        Axis.log(
            "Median k-mer coverage",
            Math.min(1, coverage.getMin() / 1.5),
            Math.max(100, coverage.getMax() * 3));
    Chart chart =
        new Chart("GC content and coverage: " + assembly, x, y)
            .subtitle(
                "A disc's area grows with the bases at that spot."
                    + (coverage.getMin() < 1 ? " A coverage of zero is drawn below 1." : ""))
            .legendHeading(groupedBy + " (sequences)");
    double scale =
        Math.min(
            MAX_DIAMETER / Math.sqrt(bases.getMax() + 1.0),
            DIAMETER_OF_ALL / Math.sqrt(bases.getSum() + 1.0));
    discs.forEach((group, cells) -> addDiscs(chart, group, cells.values(), scale));
    addLabels(chart, x, y);
    return chart;
  }

  private static void addDiscs(Chart chart, BlobGroup kind, Collection<Disc> group, double scale) {
    long sequences = group.stream().mapToLong(Disc::sequences).sum();
    double least = group.size() < 100 ? 2.5 * MIN_DIAMETER : MIN_DIAMETER;
    chart.points(
        String.format(Locale.ROOT, "%s (%,d)", kind.label(), sequences),
        Theme.translucent(kind.colour(), 0.65),
        group.stream().mapToDouble(Disc::gc).toArray(),
        group.stream().mapToDouble(Disc::coverage).toArray(),
        group.stream()
            .mapToDouble(disc -> Math.max(least, scale * Math.sqrt((double) disc.bases())))
            .toArray());
  }

  /** Names the longest sequences of the groups that ask for it, where there is room. */
  private void addLabels(Chart chart, Axis x, Axis y) {
    double lineHeight = Math.pow(y.max() / y.min(), 0.05);
    double width = (x.max() - x.min()) / 4;
    List<Disc> named = new ArrayList<>();
    List<Disc> candidates =
        discs.entrySet().stream()
            .filter(group -> group.getKey().named())
            .flatMap(group -> group.getValue().values().stream())
            .sorted(Comparator.comparingLong(Disc::longest).reversed())
            .toList();
    for (Disc disc : candidates) {
      boolean crowded =
          named.stream()
              .anyMatch(
                  other ->
                      Math.abs(other.gc() - disc.gc()) < width
                          && Math.abs(Math.log(other.coverage() / disc.coverage()))
                              < 3 * Math.log(lineHeight));
      if (!crowded && named.size() < MAX_LABELS) {
        named.add(disc);
        chart.label(Ascii.truncate(disc.name(), 24, "…"), disc.gc(), disc.coverage() * lineHeight);
      }
    }
  }
}
