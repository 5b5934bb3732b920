package org.merq.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrumLimitsTest {
  private static final double GENOME = 1e7;

  @ParameterizedTest
  @ValueSource(ints = {3, 6, 10, 30, 150, 500, 3000})
  void theMainPeakFillsThePlotAtAnyDepth(int depth) {
    Spectrum spectrum = errors(GENOME * depth / 5);
    addPeak(spectrum, "1", depth, GENOME);
    spectrum.add(">4", 5_000_000_000L, 3);
    double peak = Collections.max(spectrum.rows("1").values());

    SpectrumLimits limits = SpectrumLimits.of(spectrum, Landmarks.NONE);
    assertThat(limits.xMax()).isBetween(2.0 * depth, 4.0 * depth);
    assertThat(limits.unstackedYMax()).isBetween(peak, 1.5 * peak);
    assertThat(limits.stackedYMax()).isBetween(peak, 2 * peak);
  }

  @Test
  void anUnrelatedAssemblyLeavesThePeakInView() {
    Spectrum spectrum = errors(1e8);
    addPeak(spectrum, Spectrum.READ_ONLY, 40, GENOME);
    spectrum.add("1", 0, (long) GENOME).add("1", 1, 50);
    double peak = spectrum.rows(Spectrum.READ_ONLY).get(40L);

    SpectrumLimits limits = SpectrumLimits.of(spectrum, Landmarks.NONE);
    assertThat(limits.xMax()).isBetween(80d, 160d);
    assertThat(limits.stackedYMax()).isBetween(peak, 2 * peak);
  }

  @Test
  void anOrganelleIsNotTakenForTheGenome() {
    Spectrum spectrum = errors(GENOME);
    addPeak(spectrum, "1", 3, GENOME);
    addPeak(spectrum, "1", 900, 16_000);
    assertThat(SpectrumLimits.of(spectrum, Landmarks.NONE).xMax()).isLessThan(20);
  }

  @Test
  void theAxisReachesPastThePolyploidsLastPeak() {
    Spectrum spectrum = errors(1e8);
    addPeak(spectrum, "1", 30, GENOME);
    addPeak(spectrum, "6", 180, GENOME / 100);
    var landmarks = new Landmarks(OptionalDouble.empty(), List.of(new Landmarks.Peak("6n", 180)));
    assertThat(SpectrumLimits.of(spectrum, landmarks).xMax()).isBetween(220d, 300d);
  }

  @Test
  void aPeakOfReadErrorsDoesNotFlattenTheGenomes() {
    Spectrum spectrum = errors(1e8);
    addPeak(spectrum, Spectrum.READ_ONLY, 16, 60 * GENOME);
    addPeak(spectrum, "1", 20_000, GENOME);
    double peak = Collections.max(spectrum.rows("1").values());
    var landmarks =
        new Landmarks(OptionalDouble.empty(), List.of(new Landmarks.Peak("1n", 20_000)));

    assertThat(SpectrumLimits.of(spectrum, landmarks).stackedYMax()).isBetween(peak, 2 * peak);
  }

  @Test
  void nearlyEmptySpectraGetUsableAxes() {
    for (Spectrum spectrum :
        List.of(new Spectrum(), new Spectrum().add("1", 0, 7), new Spectrum().add("1", 1, 7))) {
      SpectrumLimits limits = SpectrumLimits.of(spectrum, Landmarks.NONE);
      assertThat(limits.xMax()).isEqualTo(10);
      assertThat(limits.stackedYMax()).isBetween(spectrum.classes().isEmpty() ? 1d : 7d, 10d);
    }
  }

  private static Spectrum errors(double singletons) {
    Spectrum spectrum = new Spectrum();
    for (int multiplicity = 1; multiplicity < 9; multiplicity++) {
      spectrum.add(
          Spectrum.READ_ONLY, multiplicity, (long) (singletons * Math.pow(0.05, multiplicity - 1)));
    }
    return spectrum;
  }

  private static void addPeak(Spectrum spectrum, String name, double depth, double kmers) {
    double logPoisson = -depth;
    for (int multiplicity = 1; multiplicity < 3 * depth + 10; multiplicity++) {
      logPoisson += Math.log(depth / multiplicity);
      spectrum.add(name, multiplicity, (long) (kmers * Math.exp(logPoisson)));
    }
  }
}
