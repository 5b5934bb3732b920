package org.merq.cli.merqury;

import com.google.common.collect.Maps;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.merq.cli.common.Plots;
import org.merq.plot.Format;
import org.merq.plot.PlotOptions;
import org.merq.plot.SpectrumPlot.Style;
import org.merq.plot.merqury.SpectrumLook;
import picocli.CommandLine.Option;

/** MerquryFK's flags for its plots. */
final class MerquryFkPlotFlags {
  private static final double MAX_INCHES = 50;
  private static final double MAX_FACTOR = 1e6;

  @Option(names = "-w", paramLabel = "INCHES", description = "The plots' width (default: 6).")
  private double width = 6;

  /** It becomes -h once the help has given that up. */
  @Option(
      names = "--height",
      paramLabel = "INCHES",
      description = "The plots' height (default: 4.5).")
  private double height = 4.5;

  @Option(
      names = "-x",
      paramLabel = "FACTOR",
      description =
          "End the spectra at this multiple of the peak's multiplicity (default: from the fit).")
  private @Nullable Double xFactor;

  @Option(names = "-X", paramLabel = "N", description = "End them at this multiplicity.")
  private @Nullable Double xMax;

  @Option(
      names = "-y",
      paramLabel = "FACTOR",
      description = "Cut them at this multiple of the peak's height.")
  private @Nullable Double yFactor;

  @Option(names = "-Y", paramLabel = "N", description = "Cut them at this many k-mers.")
  private @Nullable Double yMax;

  @Option(
      names = "-l",
      description = "Draw the spectra as lines. With none of -l, -f and -s, all are drawn.")
  private boolean line;

  @Option(names = "-f", description = "Draw them filled.")
  private boolean filled;

  @Option(names = "-s", description = "Draw them stacked.")
  private boolean stacked;

  @Option(names = "-z", description = "Show the k-mers that only the assembly has, at zero.")
  private boolean zero;

  @Option(names = "-pdf", description = "Draw PDF in place of PNG.")
  private boolean pdf;

  SpectrumLook look() {
    Map<Style, Boolean> asked =
        Map.of(Style.LINE, line, Style.FILLED, filled, Style.STACKED, stacked);
    Set<Style> styles = EnumSet.allOf(Style.class);
    if (asked.containsValue(true)) {
      styles.retainAll(Maps.filterValues(asked, on -> on).keySet());
    }
    PlotOptions options =
        new PlotOptions(
            Plots.within("-w", width, 1, MAX_INCHES).orElseThrow(),
            Plots.within("-h", height, 1, MAX_INCHES).orElseThrow(),
            PlotOptions.DEFAULT.dpi(),
            Plots.within("-X", xMax, 1, Integer.MAX_VALUE),
            Plots.within("-Y", yMax, 1, 1e15),
            List.of(pdf ? Format.PDF : Format.PNG));
    return new SpectrumLook(
        options,
        styles,
        zero,
        Plots.within("-x", xFactor, 0.001, MAX_FACTOR),
        Plots.within("-y", yFactor, 0.001, MAX_FACTOR));
  }
}
