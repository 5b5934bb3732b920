package org.merq.copies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.merq.evidence.CopySpectrum;
import org.merq.kmer.Histogram;

class DuplicatedKmersTest {
  @Test
  void merqurysDuplicatesLieBelowOneAndAHalfTimesTheSingleCopyPeak() {
    Histogram lacking = new Histogram.Builder().add(10, 999).build();
    Histogram once = new Histogram.Builder().add(0, 900).add(5, 20).add(11, 70).add(17, 9).build();
    Histogram twice = new Histogram.Builder().add(0, 5).add(16, 7).add(17, 50).build();
    Histogram more = new Histogram.Builder().add(1, 3).build();
    assertThat(DuplicatedKmers.of(new CopySpectrum(List.of(lacking, once, twice, more))))
        .isEqualTo(new DuplicatedKmers(10, 100));
  }
}
