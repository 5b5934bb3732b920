package org.merq.summary;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      COUNT   | 0          | 0
      COUNT   | 999        | 999
      COUNT   | 6200000000 | 6,200,000,000
      BASES   | 12         | 12 bp
      BASES   | 16663      | 16.7 kb
      BASES   | 999632     | 1.00 Mb
      BASES   | 3.1e9      | 3.10 Gb
      QV      | 39.96      | 40.0
      QV      | Infinity   | –
      PERCENT | 100        | 100%
      PERCENT | 99.9996    | >99.99%
      SHARE   | 0          | 0%
      SHARE   | 0.00000001 | <0.01%
      SHARE   | 0.1035     | 10.35%
      SHARE   | NaN        | –
      """)
  void showsANumber(Unit unit, double value, String expected) {
    assertThat(unit.show(value)).isEqualTo(expected);
  }
}
