package org.merq.plot.smudge;

import java.awt.geom.Rectangle2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.merq.io.TsvReader;
import org.merq.plot.Axis;
import org.merq.plot.Chart;
import org.merq.plot.Figure;
import org.merq.plot.FigureSource;
import org.merq.plot.HeatMap;
import org.merq.plot.Labels;
import org.merq.plot.PlotOptions;
import org.merq.smudge.PairTable;

/** Pairs by the minor k-mer's share of their counts and by the sum, with the smudges labelled. */
public final class SmudgeFigures implements FigureSource {
  public static final String PAIRS_TABLE = "pairs.smu";
  public static final String SMUDGES_TABLE = "smudges.tsv";

  private static final int COLUMNS = 250;
  private static final double MIN_LABELLED_FRACTION = 0.02;

  /** Leaves room for the labels of the smudges at one half. */
  private static final double X_MAX = 0.599;

  private record Smudge(String structure, double minor, double sum, double fraction) {}

  @Override
  public List<Figure> figures(Path folder, PlotOptions options) {
    if (!Files.exists(folder.resolve(SMUDGES_TABLE))) {
      return List.of();
    }
    List<Smudge> smudges = smudges(folder.resolve(SMUDGES_TABLE));
    List<PairTable.Cell> cells = PairTable.readCells(folder.resolve(PAIRS_TABLE));
    double sumMax = options.yMax().orElseGet(() -> options.xMax().orElse(sumLimit(smudges, cells)));
    return List.of(
        new Figure("plots/smudge", () -> chart(cells, smudges, sumMax, false)),
        new Figure("plots/smudge-log", () -> chart(cells, smudges, sumMax, true)));
  }

  private static Chart chart(
      List<PairTable.Cell> cells, List<Smudge> smudges, double sumMax, boolean logarithmic) {
    int rows = 1 + (int) Math.min(sumMax, PairTable.HIGHEST_MAX_SUM);
    double coverage = smudges.isEmpty() ? 0 : smudges.get(0).sum() / copies(smudges.get(0));
    // Read errors, far below one copy, would otherwise take the whole linear scale.
    double leastMinor = logarithmic ? 0 : 0.75 * coverage;
    double[][] grid = new double[COLUMNS][rows];
    // Above zero, so that empty cells get the darkest colour and stray pairs do not stand out.
    Arrays.stream(grid).forEach(column -> Arrays.fill(column, Double.MIN_NORMAL));
    double most = 1;
    for (PairTable.Cell cell : cells) {
      int sum = cell.minor() + cell.major();
      if (sum < rows) {
        // Two equal counts can arise in one way only, so their cell is half as wide.
        double pairs = (double) cell.pairs() * (cell.minor() == cell.major() ? 2 : 1);
        int to = column(cell.minor() + 0.5, sum);
        for (int column = column(cell.minor() - 0.5, sum); column < to; column++) {
          grid[column][sum] = pairs;
        }
        most = cell.minor() >= leastMinor ? Math.max(most, pairs) : most;
      }
    }
    Axis scale = logarithmic ? Axis.log("Pairs", 1, most) : Axis.linear("Pairs", 0, most);
    Chart chart =
        new Chart(
                "K-mer pairs that differ at one base",
                Axis.linear("Share of the rarer k-mer, B / (A + B)", 0, X_MAX),
                Axis.linear("Sum of the two counts, A + B", 0, Math.floor(sumMax)))
            .subtitle(
                smudges.isEmpty()
                    ? "The pairs do not settle the ploidy, so no smudge is labelled"
                    : "1n = " + Labels.compact(coverage) + "×; labels give each smudge's share")
            .heatMap(new HeatMap(grid, new Rectangle2D.Double(0, -0.5, 0.5, rows), scale));
    for (Smudge smudge : labelled(smudges).toList()) {
      String text = smudge.structure() + " " + Math.round(100 * smudge.fraction()) + "%";
      double share = smudge.minor() / smudge.sum();
      if (share < 0.499) {
        chart.label(text, share, smudge.sum() + 2.2 * Math.sqrt(smudge.sum()));
      } else {
        chart.label(text, (0.5 + X_MAX) / 2, smudge.sum());
      }
    }
    return chart;
  }

  private static int column(double minor, int sum) {
    return (int) Math.min(COLUMNS, Math.round(2 * COLUMNS * minor / sum));
  }

  private static int copies(Smudge smudge) {
    return Math.max(1, smudge.structure().length());
  }

  private static Stream<Smudge> labelled(List<Smudge> smudges) {
    return smudges.stream().filter(smudge -> smudge.fraction() >= MIN_LABELLED_FRACTION);
  }

  /** Reaches past every labelled smudge; without any, to three times the median sum. */
  private static double sumLimit(List<Smudge> smudges, List<PairTable.Cell> cells) {
    if (!smudges.isEmpty()) {
      double highest = labelled(smudges).mapToDouble(Smudge::sum).max().orElse(0);
      return Math.max(1.4 * highest, 5.5 * smudges.get(0).sum() / copies(smudges.get(0)));
    }
    long left = cells.stream().mapToLong(PairTable.Cell::pairs).sum() / 2;
    for (PairTable.Cell cell : cells) {
      left -= cell.pairs();
      if (left < 0) {
        return 3.0 * (cell.minor() + cell.major());
      }
    }
    return 100;
  }

  private static List<Smudge> smudges(Path table) {
    List<Smudge> smudges = new ArrayList<>();
    try (TsvReader rows =
        TsvReader.open(table, "structure", "minor_count", "major_count", "fraction")) {
      while (rows.next()) {
        double minor = rows.number("minor_count");
        double major = rows.number("major_count");
        if (!(minor > 0 && major >= minor)) {
          throw rows.error("the minor count must be above zero and no more than the major");
        }
        smudges.add(
            new Smudge(rows.text("structure"), minor, minor + major, rows.number("fraction")));
      }
    }
    return smudges;
  }
}
