package org.merq.cli.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WarningsPageTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern RAISED =
      Pattern.compile("(?:\\.warn|warnings\\.add|new Warning)\\(\\s*\"([a-z-]+)\"");
  private static final Pattern LISTED = Pattern.compile("(?m)^\\| `([a-z-]+)` \\|");

  @Test
  void listsExactlyTheCodesInTheSources() throws IOException {
    Set<String> raised = new TreeSet<>();
    for (String module : List.of("merq-core", "merq-plots", "merq-cli")) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(module + "/src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          raised.addAll(matches(RAISED, file));
        }
      }
    }
    List<String> listed = matches(LISTED, ROOT.resolve("docs/warnings.md"));

    assertThat(raised)
        .contains("low-coverage")
        .allMatch(code -> listed.stream().anyMatch(one -> isOf(one, code)));
    assertThat(listed).allMatch(one -> raised.stream().anyMatch(code -> isOf(one, code)));
  }

  /** A literal that ends in a hyphen is completed when the warning is raised. */
  private static boolean isOf(String listed, String literal) {
    return literal.endsWith("-") ? listed.startsWith(literal) : listed.equals(literal);
  }

  private static List<String> matches(Pattern pattern, Path file) throws IOException {
    return pattern.matcher(Files.readString(file)).results().map(match -> match.group(1)).toList();
  }
}
