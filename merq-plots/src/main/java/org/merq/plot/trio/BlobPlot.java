package org.merq.plot.trio;

import java.awt.Color;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.merq.plot.Axis;
import org.merq.plot.Chart;
import org.merq.plot.Figure;
import org.merq.plot.Theme;

/** Sequences or blocks as discs, placed by their markers of each parent and sized by length. */
public final class BlobPlot {
  /** Discs whose markers differ by under 3% cover each other, and only the longest is kept. */
  private static final int LEADING_BITS = 6;

  private static final double LARGEST_DISC = 26;
  private static final double SMALLEST_DISC = 3;

  private final String title;
  private final Map<String, Color> colours = new LinkedHashMap<>();
  private final Map<Cell, Blob> blobs = new LinkedHashMap<>();
  private long count;

  private record Cell(String group, long maternal, long paternal) {}

  private record Blob(String group, long maternal, long paternal, long length) {}

  private BlobPlot(String title) {
    this.title = title;
  }

  /** A plot with a red and a blue group for the blocks of the two parents. */
  public static BlobPlot ofBlocks(String assembly, String maternal, String paternal) {
    BlobPlot plot = new BlobPlot("Hap-mers in each phase block: " + assembly);
    plot.colours.put(maternal, Theme.MATERNAL);
    plot.colours.put(paternal, Theme.PATERNAL);
    return plot;
  }

  public static BlobPlot ofSequences() {
    return new BlobPlot("Hap-mers in each sequence");
  }

  /** Adds a phase block of the named parent, whose switches are the other parent's markers. */
  public void addBlock(String parent, long markers, long switches, long length) {
    long maternal = Theme.MATERNAL.equals(colours.get(parent)) ? markers - switches : switches;
    add(parent, maternal, markers - maternal, length);
  }

  public void add(String group, long maternal, long paternal, long length) {
    // Red and blue would be taken for the parents, so assemblies start at the third colour.
    colours.putIfAbsent(group, Theme.series(2 + colours.size()));
    blobs.merge(
        new Cell(group, coarse(maternal), coarse(paternal)),
        new Blob(group, maternal, paternal, length),
        (kept, next) -> next.length() > kept.length() ? next : kept);
    count++;
  }

  public Figure figure(String name) {
    return new Figure(name, this::chart);
  }

  private Chart chart() {
    Collection<Blob> all = blobs.values();
    long most = all.stream().mapToLong(b -> Math.max(b.maternal(), b.paternal())).max().orElse(0);
    long longest = all.stream().mapToLong(Blob::length).max().orElse(0);
    double top = Math.max(10, most);
    Chart chart =
        new Chart(
                title,
                Axis.linear("Maternal hap-mers", -0.05 * top, 1.07 * top),
                Axis.linear("Paternal hap-mers", -0.07 * top, 1.08 * top))
            .subtitle(
                String.format(
                    Locale.ROOT,
                    "%,d in all; area shows length, up to %,d bases. Well phased ones lie on an axis.",
                    count,
                    longest));
    colours.forEach(
        (group, colour) -> {
          List<Blob> shown = all.stream().filter(blob -> blob.group().equals(group)).toList();
          chart.points(
              group,
              Theme.translucent(colour, 0.65),
              shown.stream().mapToDouble(blob -> (double) blob.maternal()).toArray(),
              shown.stream().mapToDouble(blob -> (double) blob.paternal()).toArray(),
              shown.stream().mapToDouble(blob -> diameter(blob.length(), longest)).toArray());
        });
    return chart;
  }

  private static double diameter(long length, long longest) {
    return Math.max(
        SMALLEST_DISC, LARGEST_DISC * Math.sqrt((double) length / (double) Math.max(1, longest)));
  }

  private static long coarse(long markers) {
    int dropped = Math.max(0, 64 - Long.numberOfLeadingZeros(markers) - LEADING_BITS);
    return markers >>> dropped << dropped;
  }
}
