package org.merq.output.merqury;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.merq.contiguity.Lengths;
import org.merq.kmer.Histogram;

class NumberFormatsTest {
  @Test
  void merqurysMeanRoundsAHalfUp() {
    Lengths blocks = new Lengths(new Histogram.Builder().add(50_024).add(50_025).build());

    assertThat(PhaseFiles.meanLength(blocks)).isEqualTo(50_025);
  }

  /** 0.15 lies just below its decimal form, and 0.25 is an exact tie. */
  @Test
  void merquryFksDecimalsRoundAsInC() {
    assertThat(MerquryFkLayout.fixed(0.15, 1)).isEqualTo("0.1");
    assertThat(MerquryFkLayout.fixed(0.25, 1)).isEqualTo("0.2");
  }
}
