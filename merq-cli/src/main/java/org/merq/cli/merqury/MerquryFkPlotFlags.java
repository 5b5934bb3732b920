package org.merq.cli.merqury;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.merq.plot.Format;
import org.merq.plot.PlotOptions;
import org.merq.plot.SpectrumPlot.Style;
import org.merq.plot.merqury.SpectrumLook;
import org.merq.run.UsageException;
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
    Set<Style> styles = EnumSet.allOf(Style.class);
    if (line || filled || stacked) {
      styles.removeIf(
          style ->
              !switch (style) {
                case LINE -> line;
                case FILLED -> filled;
                case STACKED -> stacked;
              });
    }
    PlotOptions options =
        new PlotOptions(
            checked("-w", width, 1, MAX_INCHES).orElseThrow(),
            checked("-h", height, 1, MAX_INCHES).orElseThrow(),
            PlotOptions.DEFAULT.dpi(),
            checked("-X", xMax, 1, Integer.MAX_VALUE),
            checked("-Y", yMax, 1, 1e15),
            List.of(pdf ? Format.PDF : Format.PNG));
    return new SpectrumLook(
        options,
        styles,
        zero,
        checked("-x", xFactor, 0.001, MAX_FACTOR),
        checked("-y", yFactor, 0.001, MAX_FACTOR));
  }

  private static OptionalDouble checked(
      String flag, @Nullable Double value, double least, double most) {
    if (value != null && !(value >= least && value <= most)) {
      throw new UsageException(
          flag + " is " + value + ", but must be from " + least + " to " + (long) most);
    }
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
