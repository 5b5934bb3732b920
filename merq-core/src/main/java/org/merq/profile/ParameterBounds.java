package org.merq.profile;

import java.util.Arrays;

/**
 * The range of each parameter. The optimiser moves angles, whose squared sine is the place within
 * the range, so it cannot leave the range and can still reach either end.
 */
final class ParameterBounds {
  /** The most heterozygosity over all forms; beyond it hardly any k-mer is shared. */
  private static final double MAX_HETEROZYGOSITY = 0.3;

  private final double[] lows;
  private final double[] highs;

  /** The ranges for a reading that starts from this 1n coverage. */
  ParameterBounds(WeightedSpectrum data, double coverage) {
    int size = Parameter.COUNT + data.topology.forms().size();
    this.lows = new double[size];
    this.highs = new double[size];
    Arrays.fill(highs, MAX_HETEROZYGOSITY);
    double occurrences = data.spectrum.occurrencesUpTo(data.bins.last());
    set(Parameter.LOCI, 0, 3 * occurrences / (data.topology.ploidy() * coverage));
    set(Parameter.COVERAGE, 0.6 * coverage, 1.6 * coverage);
    set(Parameter.OVERDISPERSION, 1e-4, 4 + coverage / 3);
    set(Parameter.DUPLICATION, 0, 1);
    set(Parameter.TRIPLICATION, 0, 0.5);
    set(Parameter.REPEAT_DECAY, 1, 5);
    set(Parameter.FIRST_ERRORS, 0, Math.max(1, 1.5 * data.observed(0)));
    set(Parameter.ERRORS, 0, 1.5 * data.observed(1) + 1);
    // Errors fall faster than their multiplicity rises, or their curve could stand in for a peak.
    double second = data.spectrum.first() + 1.0;
    set(Parameter.ERROR_DROP, Math.log1p(1 / second), 9);
    set(Parameter.ERROR_TAIL, 0.01, 0.5);
  }

  double span(int index) {
    return highs[index] - lows[index];
  }

  double[] parameters(double[] angles) {
    double[] parameters = new double[angles.length];
    double heterozygosity = 0;
    for (int i = 0; i < angles.length; i++) {
      double sine = Math.sin(angles[i]);
      parameters[i] = lows[i] + span(i) * sine * sine;
      heterozygosity += i < Parameter.COUNT ? 0 : parameters[i];
    }
    for (int i = Parameter.COUNT; i < angles.length && heterozygosity > MAX_HETEROZYGOSITY; i++) {
      parameters[i] *= MAX_HETEROZYGOSITY / heterozygosity;
    }
    return parameters;
  }

  /** Angles a margin inside the ranges, since a parameter at an end has no slope to leave by. */
  double[] angles(double[] parameters, double margin) {
    double[] angles = new double[parameters.length];
    for (int i = 0; i < angles.length; i++) {
      double place = (parameters[i] - lows[i]) / span(i);
      angles[i] = Math.asin(Math.sqrt(Math.max(margin, Math.min(1 - margin, place))));
    }
    return angles;
  }

  private void set(Parameter parameter, double low, double high) {
    lows[parameter.index()] = low;
    highs[parameter.index()] = high;
  }
}
