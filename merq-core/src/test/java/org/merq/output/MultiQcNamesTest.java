package org.merq.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MultiQcNamesTest {
  @Test
  void usualNamesStay() {
    List<String> names =
        List.of("hap1", "hap1 + hap2", "asm.bp.hap1.p_ctg", "ilXyz1.1.pri", "a.v2");

    assertThat(MultiQcNames.of(names)).isEqualTo(names);
  }

  @Test
  void namesThatWouldBeCutAreRespelledAndStayApart() {
    assertThat(
            MultiQcNames.of(
                List.of("a.scaffolds", "a-scaffolds", "a.hicup", "a_trimmed", "_a", "<b>")))
        .containsExactly("a-scaffolds", "a-scaffolds (2)", "a-hicup", "a-trimmed", "~a", "~b~");
  }
}
