package org.merq.cli.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.merq.cli.Manual;
import org.merq.run.Claim;
import org.merq.run.Doubt;
import org.merq.run.WarningCode;

class WarningsPageTest {
  private static final String TABLE = "(?m)^\\| Code \\| Withheld .*\n(\\|.*\n)*";
  private static final String PAGE = "docs/warnings.md";
  private static final Pattern EXPLAINED = Pattern.compile("(?m)^\\| `([a-z-]+)` \\| ");

  @Test
  void explainsEveryCodeOnce() throws IOException {
    assertThat(
            EXPLAINED
                .matcher(page().replaceFirst(TABLE, ""))
                .results()
                .map(match -> match.group(1)))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(WarningCode.values()).map(WarningCode::label).toList());
  }

  @Test
  void saysWhatEachCodeWithholds() throws IOException {
    StringBuilder table =
        new StringBuilder("| Code | Withheld | Not graded | A lower bound |\n|---|---|---|---|\n");
    for (WarningCode code : WarningCode.values()) {
      List<String> cells =
          Stream.of(Doubt.WITHHELD, Doubt.UNGRADED, Doubt.LOWERED)
              .map(doubt -> claims(code, doubt))
              .toList();
      if (!String.join("", cells).isEmpty()) {
        table.append("| `" + code.label() + "` | " + String.join(" | ", cells) + " |\n");
      }
    }
    Manual.assertCurrent(PAGE, page().replaceFirst(TABLE, table.toString()));
    assertThat(page()).contains("| Code | Withheld ");
  }

  private static String claims(WarningCode code, Doubt doubt) {
    if (code.isFatal() && doubt == Doubt.WITHHELD) {
      return code.doubt(Claim.GENOME_SIZE) == doubt
          ? "all that rests on the reads"
          : "all but the genome fit";
    }
    return Stream.of(Claim.values())
        .filter(claim -> code.doubt(claim) == doubt)
        .map(
            claim ->
                claim
                    .name()
                    .toLowerCase(Locale.ROOT)
                    .replace('_', ' ')
                    .replace("qv", "QV")
                    .replace("kmers", "k-mers"))
        .collect(Collectors.joining(", "));
  }

  private static String page() throws IOException {
    return Files.readString(Manual.ROOT.resolve(PAGE));
  }
}
