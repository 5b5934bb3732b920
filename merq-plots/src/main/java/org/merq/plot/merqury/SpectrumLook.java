package org.merq.plot.merqury;

import com.google.common.collect.Maps;
import java.util.EnumSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.merq.kmer.Histogram;
import org.merq.plot.PlotOptions;
import org.merq.plot.Spectrum;
import org.merq.plot.SpectrumPlot.Style;

/**
 * How a drop-in draws its spectra.
 *
 * @param barAtZero whether to show the k-mers that the reads lack
 * @param xFactor the end of the axis as a multiple of the peak's place, unless the options set it
 * @param yFactor likewise, of the peak's height
 */
public record SpectrumLook(
    PlotOptions options,
    Set<Style> styles,
    boolean barAtZero,
    OptionalDouble xFactor,
    OptionalDouble yFactor) {
  public static final SpectrumLook DEFAULT =
      new SpectrumLook(
          PlotOptions.DEFAULT,
          EnumSet.allOf(Style.class),
          true,
          OptionalDouble.empty(),
          OptionalDouble.empty());

  Spectrum spectrum(Map<String, Histogram> classes) {
    return Spectrum.of(barAtZero ? classes : Maps.transformValues(classes, SpectrumLook::inReads));
  }

  private static Histogram inReads(Histogram kmers) {
    return new Histogram.Builder().addAll(kmers).add(0, -kmers.kmersAt(0)).build();
  }

  /** The peak is the tallest row of all classes together, past the read errors. */
  PlotOptions optionsFor(Spectrum spectrum) {
    Histogram.Builder sum = new Histogram.Builder();
    spectrum.classes().forEach(name -> spectrum.rows(name).tailMap(1L).forEach(sum::add));
    Histogram total = sum.build();
    long peak = total.leastReliable();
    for (int row = 0; row < total.rows(); row++) {
      if (total.multiplicity(row) > peak && total.kmers(row) > total.kmersAt(peak)) {
        peak = total.multiplicity(row);
      }
    }
    return new PlotOptions(
        options.width(),
        options.height(),
        options.dpi(),
        limit(options.xMax(), xFactor, peak),
        limit(options.yMax(), yFactor, total.kmersAt(peak)),
        options.formats());
  }

  private static OptionalDouble limit(OptionalDouble given, OptionalDouble factor, long atPeak) {
    return given.isPresent() || factor.isEmpty()
        ? given
        : OptionalDouble.of(Math.max(1, factor.getAsDouble() * (double) atPeak));
  }
}
