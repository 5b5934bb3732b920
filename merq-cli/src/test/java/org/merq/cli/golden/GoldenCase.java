package org.merq.cli.golden;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * A line of {@code cases.txt}.
 *
 * @param redirect the file that takes standard output
 * @param squeezed whether it also runs on several threads with the least memory
 */
record GoldenCase(String name, List<String> words, Optional<String> redirect, boolean squeezed) {
  static List<GoldenCase> all() throws IOException {
    return Resources.readLines(Resources.getResource(GoldenCase.class, "cases.txt"), UTF_8).stream()
        .filter(line -> !line.startsWith("#"))
        .map(GoldenCase::parse)
        .toList();
  }

  private static GoldenCase parse(String line) {
    List<String> words = List.of(line.split(" +"));
    int arrow = words.indexOf(">");
    return new GoldenCase(
        words.get(0).replace("*", ""),
        words.subList(1, arrow < 0 ? words.size() : arrow),
        arrow < 0 ? Optional.empty() : Optional.of(words.get(arrow + 1)),
        words.get(0).endsWith("*"));
  }
}
