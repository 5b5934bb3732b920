package org.merq.plot.profile;

import static org.merq.output.ProfileTables.SPECTRUM;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.merq.io.TsvReader;
import org.merq.plot.Axis;
import org.merq.plot.Chart;
import org.merq.plot.Columns;
import org.merq.plot.Figure;
import org.merq.plot.FigureSource;
import org.merq.plot.Labels;
import org.merq.plot.PlotOptions;
import org.merq.plot.Theme;
import org.merq.summary.ProfileJson;

/** The spectrum with its fitted model: linear and logarithmic, plain and transformed. */
public final class ProfileFigures implements FigureSource {

  static final String MULTIPLICITY = "k-mer multiplicity in the reads";

  static final double HEADROOM = 1.15;

  private static final double LOG_HEADROOM = 20;
  private static final double AXIS_WITHOUT_FIT = 100;

  /** The ways to draw the fit. A transformed view multiplies each row by its multiplicity. */
  public enum View {
    LINEAR(false, false),
    LOG(true, false),
    TRANSFORMED_LINEAR(false, true),
    TRANSFORMED_LOG(true, true);

    private final boolean logarithmic;
    private final boolean transformed;

    View(boolean logarithmic, boolean transformed) {
      this.logarithmic = logarithmic;
      this.transformed = transformed;
    }

    /** Such as {@code transformed_log}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The figures {@code plots/profile.linear}, {@code .log}, {@code .transformed-linear} and so on.
   */
  @Override
  public List<Figure> figures(Path folder, PlotOptions options) {
    return figures(
        folder, options, view -> "plots/profile." + view.label().replace('_', '-'), true);
  }

  /**
   * A figure of each view, under names of the caller's choice.
   *
   * @param withUnique whether to draw the curve of the single-copy sequence
   */
  public static List<Figure> figures(
      Path folder, PlotOptions options, Function<View, String> names, boolean withUnique) {
    if (!Files.exists(folder.resolve(SPECTRUM))) {
      return List.of();
    }
    Columns curves = curves(folder);
    List<FittedReading> readings = FittedReading.read(folder);
    List<Figure> figures = new ArrayList<>();
    for (View view : View.values()) {
      figures.add(
          new Figure(names.apply(view), () -> chart(view, curves, readings, options, withUnique)));
    }
    return figures;
  }

  /** The observed and fitted curves of a result folder, over the column {@code multiplicity}. */
  public static Columns curves(Path folder) {
    String[] columns = {"multiplicity", "observed", "errors", "unique", "model", "rival_model"};
    return new Columns(folder.resolve(SPECTRUM), ProfileFigures::requireMultiplicity, columns);
  }

  private static boolean requireMultiplicity(TsvReader row) {
    if (!(row.number("multiplicity") >= 1)) {
      throw row.error("the multiplicity is missing or below 1");
    }
    return true;
  }

  private static Chart chart(
      View view,
      Columns curves,
      List<FittedReading> readings,
      PlotOptions options,
      boolean withUnique) {
    FittedReading best = readings.get(0);
    double linearEnd = best.fitted() ? (2 * best.ploidy() + 1) * best.coverage() : AXIS_WITHOUT_FIT;
    double xMax = view.logarithmic ? Double.POSITIVE_INFINITY : options.xMax().orElse(linearEnd);
    Function<String, Curve> curve = name -> Curve.of(curves, name, view.transformed, xMax);
    Curve observed = curve.apply("observed");
    Curve model = curve.apply("model");

    String yLabel = view.transformed ? "Multiplicity × distinct k-mers" : "Distinct k-mers";
    if (best.gce()) {
      yLabel += view.transformed ? " (individuals)" : " (species)";
    }
    double peak = Math.max(peakHeight(observed, best), model.highestFrom(best.coverage()));
    double highest = observed.highestFrom(0);
    double logFloor = view.transformed ? Math.max(1, highest / 1e7) : 1;
    Axis x =
        view.logarithmic
            ? Axis.log(MULTIPLICITY, 1, observed.lastX())
            : Axis.linear(MULTIPLICITY, 0, xMax);
    Axis y =
        view.logarithmic
            ? Axis.log(yLabel, logFloor, LOG_HEADROOM * highest)
            : Axis.linear(yLabel, 0, options.yMax().orElse(HEADROOM * peak));
    Chart chart = new Chart(best.title(), x, y);
    chart.area("Observed", Theme.translucent(Theme.SKY, 0.7), observed.x, observed.y);
    if (!best.fitted()) {
      return chart.subtitle("No model could be fitted.");
    }
    chart.subtitle(
        named(readings, ProfileJson.TENTATIVE)
            .filter(FittedReading::hasLength)
            .map(reading -> "Only tentative: " + reading.describe())
            .orElse(best.describe()));
    if (withUnique) {
      curve.apply("unique").line(chart, "Unique sequence", Theme.ORANGE);
    }
    curve.apply("errors").line(chart, "Errors", Theme.RED);
    model.line(chart, "Full model", Theme.INK);
    Optional<FittedReading> other = named(readings, "rival");
    if (other.isPresent()) {
      Curve rival = curve.apply("rival_model");
      chart.subtitle("Rival: " + other.get().describe());
      chart.dashedLine("Rival reading", Theme.PINK, rival.x, rival.y);
    }
    markPeaks(chart, view, best);
    return chart;
  }

  private static Optional<FittedReading> named(List<FittedReading> readings, String name) {
    return readings.stream().filter(reading -> reading.name().equals(name)).findFirst();
  }

  /** The errors of very deep reads form a peak far left of the genome's, and far taller. */
  private static double peakHeight(Curve observed, FittedReading reading) {
    return reading.fitted()
        ? Math.min(observed.peakHeight(), observed.highestFrom(reading.coverage() / 10))
        : observed.peakHeight();
  }

  /** A logarithmic axis has room only for the first peak and the homozygous one. */
  private static void markPeaks(Chart chart, View view, FittedReading reading) {
    for (int copies = 1; copies <= 2 * reading.ploidy(); copies++) {
      double at = copies * reading.coverage();
      if (copies == 1 || copies == reading.ploidy()) {
        chart.marker(copies + "n = " + Labels.compact(at) + "×", at);
      } else if (!view.logarithmic) {
        chart.marker(copies + "n", at);
      }
    }
  }
}
