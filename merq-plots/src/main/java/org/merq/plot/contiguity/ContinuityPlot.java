package org.merq.plot.contiguity;

import java.awt.Color;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.merq.io.TsvReader;
import org.merq.plot.Axis;
import org.merq.plot.Chart;
import org.merq.plot.Figure;
import org.merq.plot.Labels;
import org.merq.plot.Theme;

/**
 * N and NG plots of one assembly: pieces from the longest down, against the share they add up to.
 */
public final class ContinuityPlot {
  /** The kinds of piece, as {@code PhaseTally.forEachLength} names them. */
  private static final String MATERNAL_BLOCK = "maternal-block";

  private static final String PATERNAL_BLOCK = "paternal-block";
  private static final String CONTIG = "contig";
  private static final String SCAFFOLD = "scaffold";

  /** A row of this kind gives the genome's size, and is of no assembly. */
  private static final String GENOME = "genome";

  /** Steps narrower than this percentage are below a pixel, and are joined. */
  private static final double MIN_STEP = 0.04;

  private final String assembly;
  private final List<Pieces> pieces = new ArrayList<>();

  private record Pieces(String kind, long length, long count) {}

  private record Step(double to, Pieces pieces) {}

  public ContinuityPlot(String assembly) {
    this.assembly = assembly;
  }

  /** Reads the plot of each assembly from a table of lengths, and returns any genome size. */
  static OptionalLong read(Path table, Map<String, ContinuityPlot> plots) {
    OptionalLong genome = OptionalLong.empty();
    try (TsvReader rows = TsvReader.open(table, "assembly", "kind", "length", "count")) {
      while (rows.next()) {
        if (rows.text("kind").equals(GENOME)) {
          genome = OptionalLong.of(rows.count("length"));
        } else {
          plots
              .computeIfAbsent(rows.text("assembly"), ContinuityPlot::new)
              .add(rows.text("kind"), rows.count("length"), rows.count("count"));
        }
      }
    }
    return genome;
  }

  /** The figures of each assembly's phase blocks, from a table of lengths. */
  public static List<Figure> figures(Path table) {
    Map<String, ContinuityPlot> plots = new LinkedHashMap<>();
    OptionalLong genome = read(table, plots);
    List<Figure> figures = new ArrayList<>();
    for (ContinuityPlot plot : plots.values()) {
      String stem = "plots/" + plot.assembly;
      figures.add(new Figure(stem + ".blocks.N", () -> plot.blocks(OptionalLong.empty())));
      if (genome.isPresent()) {
        figures.add(new Figure(stem + ".blocks.NG", () -> plot.blocks(genome)));
      }
      figures.add(new Figure(stem + ".continuity", () -> plot.continuity(genome)));
    }
    return figures;
  }

  long longest() {
    return pieces.stream().mapToLong(Pieces::length).max().orElse(1);
  }

  public void add(String kind, long length, long count) {
    pieces.add(new Pieces(kind, length, count));
  }

  /** The blocks, coloured by parent. Without a genome size, shares are of the blocks' sum. */
  public Chart blocks(OptionalLong genomeSize) {
    List<Step> steps = steps(genomeSize, MATERNAL_BLOCK, PATERNAL_BLOCK);
    Chart chart = chart("Phase blocks: ", genomeSize, steps);
    return chart
        .area("maternal", Theme.MATERNAL, xs(steps), ys(steps, MATERNAL_BLOCK::equals))
        .area("paternal", Theme.PATERNAL, xs(steps), ys(steps, PATERNAL_BLOCK::equals));
  }

  /** The blocks beside the contigs and scaffolds. */
  public Chart continuity(OptionalLong genomeSize) {
    List<Step> scaffolds = steps(genomeSize, SCAFFOLD);
    List<Step> contigs = steps(genomeSize, CONTIG);
    List<Step> blocks = steps(genomeSize, MATERNAL_BLOCK, PATERNAL_BLOCK);
    List<Step> all = Stream.of(scaffolds, contigs, blocks).flatMap(List::stream).toList();
    Chart chart = chart("Phase blocks and sequences: ", genomeSize, all);
    chart.area("phase blocks", Theme.translucent(Theme.GREEN, 0.5), xs(blocks), ys(blocks));
    if (!scaffolds.isEmpty()) {
      chart.line("scaffolds", Theme.INK, xs(scaffolds), ys(scaffolds));
    }
    return chart.dashedLine("contigs", Theme.RED, xs(contigs), ys(contigs));
  }

  /** Adds the contigs' curve to a chart, and the scaffolds' if they differ. */
  void drawNx(Chart chart, Color colour) {
    List<Step> contigs = steps(OptionalLong.empty(), CONTIG);
    List<Step> scaffolds = steps(OptionalLong.empty(), SCAFFOLD);
    double[] contigLengths = ys(contigs);
    double[] scaffoldLengths = ys(scaffolds);
    if (contigs.isEmpty()) {
      chart.dashedLine(assembly + " scaffolds", colour, xs(scaffolds), scaffoldLengths);
    } else if (Arrays.equals(contigLengths, scaffoldLengths)) {
      chart.line(assembly, colour, xs(contigs), contigLengths);
    } else {
      chart.line(assembly + " contigs", colour, xs(contigs), contigLengths);
      chart.dashedLine(assembly + " scaffolds", colour, xs(scaffolds), scaffoldLengths);
    }
  }

  private Chart chart(String title, OptionalLong genomeSize, List<Step> steps) {
    double widest = steps.stream().mapToDouble(Step::to).max().orElse(0);
    long longest = steps.stream().mapToLong(step -> step.pieces().length()).max().orElse(1);
    String share =
        genomeSize.isPresent()
            ? "% of the genome (" + Labels.compact((double) genomeSize.getAsLong()) + " bases)"
            : "% of the total length";
    return new Chart(
            title + assembly,
            Axis.linear(share, 0, Math.max(100, widest)),
            Axis.linear("Length (bases)", 0, 1.08 * (double) longest))
        .marker(genomeSize.isPresent() ? "NG50" : "N50", 50);
  }

  private List<Step> steps(OptionalLong genomeSize, String... kinds) {
    List<Pieces> chosen =
        pieces.stream()
            .filter(piece -> List.of(kinds).contains(piece.kind()))
            .sorted(Comparator.comparingLong(Pieces::length).reversed())
            .toList();
    long sum = chosen.stream().mapToLong(piece -> piece.length() * piece.count()).sum();
    double percentPerBase = 100.0 / (double) Math.max(1, genomeSize.orElse(sum));
    List<Step> steps = new ArrayList<>();
    long covered = 0;
    double from = 0;
    for (Pieces piece : chosen) {
      covered += piece.length() * piece.count();
      double to = (double) covered * percentPerBase;
      if (to - from >= MIN_STEP || covered == sum || steps.isEmpty()) {
        steps.add(new Step(to, piece));
        from = to;
      }
    }
    return steps;
  }

  /** Two corners for each step, and one where the curve drops to zero. */
  private static double[] xs(List<Step> steps) {
    double[] x = new double[2 * steps.size() + 1];
    for (int i = 0; i < steps.size(); i++) {
      x[2 * i + 1] = steps.get(i).to();
      x[2 * i + 2] = steps.get(i).to();
    }
    return x;
  }

  private static double[] ys(List<Step> steps) {
    return ys(steps, kind -> true);
  }

  private static double[] ys(List<Step> steps, Predicate<String> shownKind) {
    double[] y = new double[2 * steps.size() + 1];
    for (int i = 0; i < steps.size(); i++) {
      Pieces pieces = steps.get(i).pieces();
      y[2 * i] = shownKind.test(pieces.kind()) ? (double) pieces.length() : 0;
      y[2 * i + 1] = y[2 * i];
    }
    return y;
  }
}
