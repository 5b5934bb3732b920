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
  void helpIsAlsoACommand() {
    assertThat(MerqRun.ok("help").out()).isEqualTo(MerqRun.ok("--help").out());
    assertThat(MerqRun.ok("help", "eval").out()).isEqualTo(MerqRun.ok("eval", "--help").out());
  }

  @Test
  void versionGoesToStandardOutput() {
    assertThat(MerqRun.ok("--version").out()).startsWith("merq ");
  }
}
