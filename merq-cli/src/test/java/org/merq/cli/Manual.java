package org.merq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README, the changelog and the pages in docs. */
public final class Manual {
  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private static final Pattern BLOCK = Pattern.compile("(?ms)^```([^\n]*)\n(.*?)^```");

  /** A fenced block; its kind is the text after the opening fence. */
  record Block(String kind, String text) {}

  private Manual() {}

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CHANGELOG.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static List<Block> blocks(Path page) throws IOException {
    return BLOCK
        .matcher(Files.readString(page))
        .results()
        .map(block -> new Block(block.group(1), block.group(2)))
        .toList();
  }

  /** Fails unless a generated page is up to date, or rewrites it if MERQ_REWRITE_DOCS is set. */
  public static void assertCurrent(String page, String content) throws IOException {
    Path file = ROOT.resolve(page);
    if (System.getenv("MERQ_REWRITE_DOCS") != null) {
      Files.writeString(file, content);
    }
    assertThat(file).as("run this test with MERQ_REWRITE_DOCS=1").hasContent(content);
  }
}
