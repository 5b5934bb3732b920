package org.merq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MerqTest {
  @Test
  void noCommandIsWrongUsage() {
    MerqRun run = MerqRun.of();
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("Usage: merq");
  }

  @Test
  void aMistypedWordIsNamedRatherThanWhatItDisplaces() {
    assertThat(MerqRun.of("count", "--ouput", "x.kdb", "a.fq").err())
        .contains("Unknown option: '--ouput'", "--output");
    assertThat(MerqRun.of("compare", "a.kdb", "b.kdb", "--format", "png", "-o", "x").err())
        .contains("Unknown option: '--format'");
    assertThat(MerqRun.of("cuont", "-k", "3").err()).contains("'cuont'", "merq count?");
  }

  @Test
  void helpIsAlsoACommand() {
    assertThat(MerqRun.ok("help").out()).isEqualTo(MerqRun.ok("--help").out());
    assertThat(MerqRun.ok("help", "eval").out()).isEqualTo(MerqRun.ok("eval", "--help").out());
  }

  @Test
  void versionGoesToStandardOutput() {
    assertThat(MerqRun.ok("--version").out()).startsWith("merq ");
  }
}
