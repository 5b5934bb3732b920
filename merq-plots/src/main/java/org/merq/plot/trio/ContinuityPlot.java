package org.merq.plot.trio;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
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

  /** Steps narrower than this percentage are below a pixel, and are joined. */
  private static final double MIN_STEP = 0.04;

  private final String assembly;
  private final List<Pieces> pieces = new ArrayList<>();

  private record Pieces(String kind, long length, long count) {}

  private record Step(double from, double to, Pieces pieces) {}

  public ContinuityPlot(String assembly) {
    this.assembly = assembly;
  }

  public void add(String kind, long length, long count) {
    pieces.add(new Pieces(kind, length, count));
  }

  /** The blocks, coloured by parent. Without a genome size, shares are of the blocks' sum. */
  public Figure blocks(String name, OptionalLong genomeSize) {
    return new Figure(
        name,
        () -> {
          List<Step> steps = steps(genomeSize, MATERNAL_BLOCK, PATERNAL_BLOCK);
          Chart chart = chart("Phase blocks: ", genomeSize, steps);
          fill(chart, "maternal", Theme.MATERNAL, steps, MATERNAL_BLOCK);
          fill(chart, "paternal", Theme.PATERNAL, steps, PATERNAL_BLOCK);
          return chart;
        });
  }

  /** The blocks beside the contigs and scaffolds. */
  public Figure continuity(String name, OptionalLong genomeSize) {
    return new Figure(
        name,
        () -> {
          List<Step> scaffolds = steps(genomeSize, SCAFFOLD);
          List<Step> contigs = steps(genomeSize, CONTIG);
          List<Step> blocks = steps(genomeSize, MATERNAL_BLOCK, PATERNAL_BLOCK);
          List<Step> all = Stream.of(scaffolds, contigs, blocks).flatMap(List::stream).toList();
          Chart chart = chart("Phase blocks and sequences: ", genomeSize, all);
          chart.area(
              "phase blocks",
              Theme.translucent(Theme.GREEN, 0.5),
              xs(blocks),
              ys(blocks, s -> true));
          if (!scaffolds.isEmpty()) {
            chart.line("scaffolds", Theme.INK, xs(scaffolds), ys(scaffolds, s -> true));
          }
          return chart.dashedLine("contigs", Theme.RED, xs(contigs), ys(contigs, s -> true));
        });
  }

  /** Adds the contigs' curve to a chart, and the scaffolds' if they differ. */
  public void drawNx(Chart chart, Color colour) {
    List<Step> contigs = steps(OptionalLong.empty(), CONTIG);
    List<Step> scaffolds = steps(OptionalLong.empty(), SCAFFOLD);
    double[] contigLengths = ys(contigs, step -> true);
    double[] scaffoldLengths = ys(scaffolds, step -> true);
    if (Arrays.equals(contigLengths, scaffoldLengths)) {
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
        steps.add(new Step(from, to, piece));
        from = to;
      }
    }
    return steps;
  }

  private static void fill(Chart chart, String name, Color colour, List<Step> steps, String kind) {
    chart.area(name, colour, xs(steps), ys(steps, step -> step.pieces().kind().equals(kind)));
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

  private static double[] ys(List<Step> steps, Predicate<Step> shown) {
    double[] y = new double[2 * steps.size() + 1];
    for (int i = 0; i < steps.size(); i++) {
      y[2 * i] = shown.test(steps.get(i)) ? (double) steps.get(i).pieces().length() : 0;
      y[2 * i + 1] = y[2 * i];
    }
    return y;
  }
}
