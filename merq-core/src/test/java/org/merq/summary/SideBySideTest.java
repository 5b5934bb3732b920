package org.merq.summary;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.run.Warning;

class SideBySideTest {
  @ParameterizedTest
  @CsvSource({
    "a b, b a, a>a b>b",
    "a b, x y, a>x b>y",
    "a b, a y, a>a b>y",
    "a,   x y, a>x a>y",
    "a,   a b, a>a",
    "a b, x,   ''"
  })
  void anAssemblyIsHeldAgainstItsNamesakeOrElseByItsPlace(
      String first, String second, String pairs) {
    SideBySide comparison = new SideBySide(List.of(run("1.0.0", first), run("1.0.0", second)));

    assertThat(
            comparison.entries().stream()
                .flatMap(
                    entry ->
                        entry.baseline().stream()
                            .map(before -> before.row().name() + ">" + entry.row().name()))
                .collect(Collectors.joining(" ")))
        .isEqualTo(pairs);
    assertThat(comparison.warnings()).isEmpty();
  }

  @Test
  void warnsOfAnotherRelease() {
    assertThat(new SideBySide(List.of(run("1.0.0", "a"), run("1.1.0", "a"))).warnings())
        .extracting(Warning::code)
        .containsExactly("different-release");
  }

  private static SideBySide.Run run(String release, String assemblies) {
    String json =
        "{version: '%s', assemblies: [%s]}"
            .formatted(release, assemblies.replace(' ', ',').replaceAll("\\w+", "{name: $0}"));
    return new SideBySide.Run(
        "run", SummaryJson.of(JsonParser.parseString(json).getAsJsonObject()));
  }
}
