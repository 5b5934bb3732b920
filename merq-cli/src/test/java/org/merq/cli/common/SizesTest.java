package org.merq.cli.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.cli.MerqRun;

class SizesTest {
  @ParameterizedTest
  @CsvSource({"512M, 536870912", "1.5g, 1610612736", "4 GiB, 4294967296", "2kb, 2048", "77, 77"})
  void memoryCountsInPowersOf1024(String text, long bytes) {
    assertThat(new Sizes.Memory().convert(text)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @CsvSource({"3.1g, 3100000000", "6.2GB, 6200000000", "130Mbp, 130000000", "4.6e6, 4600000"})
  void basesCountInPowersOf1000(String text, long bases) {
    assertThat(new Sizes.Bases().convert(text)).isEqualTo(bases);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "G", "-1G", "1,5G", "4X", "1e99", "999999999999999T"})
  void anythingElseIsRefusedWithAnExample(String text) {
    assertThatThrownBy(() -> new Sizes.Memory().convert(text)).hasMessageContaining("512M");
    assertThatThrownBy(() -> new Sizes.Bases().convert(text)).hasMessageContaining("3.1g");
  }

  @Test
  void aForgottenUnitIsPointedOut() {
    assertThatThrownBy(() -> new Sizes.Bases().convert("3.1")).hasMessageContaining("add a unit");
    assertThat(MerqRun.of("best-k", "3g", "-m", "4000").err()).contains("4000 bytes", "256M");
  }
}
