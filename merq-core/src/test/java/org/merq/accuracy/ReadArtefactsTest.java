package org.merq.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.kmer.Histogram;

class ReadArtefactsTest {
  /** The first rows of a histogram, and the k-mers at a depth of 30. */
  @ParameterizedTest
  @CsvSource({
    "ordinary reads,         900000 20000 900 300 400, 1000000, 1, 1",
    "singletons dropped,     0 20000 900 300 400,      1000000, 1, 1",
    "counts below 3 dropped, 0 0 900 300 400,          1000000, 1, 1",
    "a diploid assembly,     50000 900000 300 2000 50, 100,     1, 1",
    "all reads twice,        0 900000 0 20000 0,       1000000, 2, 2",
    "all reads three times,  0 0 900000 0 0,           1000000, 3, 3",
    "one file of two twice,  450000 455000 10000 5000 600, 1000000, 2, 1"
  })
  void onlyRepeatedReadsMakeASpike(String name, String rows, long deep, int repeats, int fold) {
    Histogram.Builder builder = new Histogram.Builder().add(30, deep);
    String[] kmers = rows.split(" ", -1);
    for (int row = 0; row < kmers.length; row++) {
      builder.add(row + 1, Long.parseLong(kmers[row]));
    }
    Histogram reads = builder.build();
    assertThat(ReadArtefacts.repeats(reads)).as(name).isEqualTo(repeats);
    assertThat(ReadArtefacts.fold(reads)).as(name).isEqualTo(fold);
  }
}
