package org.merq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class ManPageTest {
  @Test
  void aDropInsPageHasTheOptionsThatItTakes() {
    CommandLine command = Commands.root(List.of("merquryfk")).getSubcommands().get("merquryfk");
    assertThat(ManPage.of(command).replace("\\-", "-"))
        .contains("\"-h INCHES", "-T, -t, --threads")
        .doesNotContain("--height");
  }
}
