package org.merq.plot.profile;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.merq.kmer.Histogram;
import org.merq.plot.Axis;
import org.merq.plot.Chart;
import org.merq.plot.Theme;
import org.merq.profile.Mixture;

/** The spectrum with the fitted peak of each copy number. */
public final class CopyNumberFigure {
  private CopyNumberFigure() {}

  /** The chart for the multiplicities from 1 to {@code end}. */
  public static Chart chart(Histogram spectrum, Mixture mixture, int end) {
    double[] x = IntStream.rangeClosed(1, end).asDoubleStream().toArray();
    Curve observed = new Curve(x, heights(end, at -> (double) spectrum.kmersAt(at)));
    Chart chart =
        new Chart(
                "Fitted k-mers by copy number",
                Axis.linear(ProfileFigures.MULTIPLICITY, 0, end),
                Axis.linear("Distinct k-mers", 0, ProfileFigures.HEADROOM * observed.peakHeight()))
            .area("Observed", Theme.translucent(Theme.GREY, 0.35), x, observed.y)
            .line("Errors", Theme.INK, x, heights(end, mixture::errorKmers));
    for (int copies : IntStream.rangeClosed(1, 2 * mixture.ploidy()).toArray()) {
      chart.line(
          copies + "n",
          Theme.series(copies - 1),
          x,
          heights(end, at -> mixture.genomicKmers(copies, at)));
    }
    return chart;
  }

  private static double[] heights(int end, IntToDoubleFunction curve) {
    return IntStream.rangeClosed(1, end).mapToDouble(curve).toArray();
  }
}
