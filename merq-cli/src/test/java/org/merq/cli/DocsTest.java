package org.merq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.testkit.SharedTrio;

class DocsTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Pattern SHELL_BLOCK = Pattern.compile("(?ms)^```sh\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]*))?\\)");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  /** The commands that a page shows, as one script. */
  static String script(Path page) throws IOException {
    return SHELL_BLOCK
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .collect(Collectors.joining());
  }

  @Test
  void linksLeadSomewhereAndTheReadmeListsEveryPage() throws IOException {
    for (Path page : pages()) {
      for (var link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("%s in %s", link.group(), page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
        }
      }
      assertThat(
              page.endsWith("README.md")
                  || Files.readString(ROOT.resolve("README.md"))
                      .contains("docs/" + page.getFileName()))
          .as("%s", page)
          .isTrue();
    }
  }

  @Test
  void theCommandReferenceIsTheCommandsHelp() throws IOException {
    var page =
        new StringBuilder("# Commands\n\nThis page is generated from each command's `--help`.\n");
    for (String name : Commands.NAMES) {
      page.append("\n## ")
          .append(name)
          .append("\n\n```text\n")
          .append(MerqRun.ok(name, "--help").out())
          .append("```\n");
    }
    Path file = ROOT.resolve("docs/commands.md");
    if (System.getenv("MERQ_REWRITE_DOCS") != null) {
      Files.writeString(file, page);
    }
    assertThat(file).as("run this test with MERQ_REWRITE_DOCS=1").hasContent(page.toString());
  }

  @Test
  void everyColumnOfEvalIsDocumented(@TempDir Path out) throws IOException {
    MerqRun.ok(
        "eval",
        TrioDatabases.of("child"),
        SharedTrio.file("hap1.fa"),
        "-o",
        out,
        "--maternal",
        TrioDatabases.of("mother"),
        "--paternal",
        TrioDatabases.of("father"));
    var manual = new StringBuilder();
    for (String page : List.of("outputs", "accuracy", "copy-number", "contaminants")) {
      manual.append(Files.readString(ROOT.resolve("docs/" + page + ".md")));
    }
    List<String> names = new ArrayList<>(Results.summary(out).keySet());
    for (String table : out.toFile().list((folder, name) -> name.endsWith(".tsv"))) {
      names.add(table);
      names.addAll(Results.rows(out.resolve(table)).get(0));
    }
    assertThat(names)
        .hasSizeGreaterThan(50)
        .filteredOn(name -> manual.indexOf("`" + name + "`") < 0)
        .isEmpty();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .toList();
  }
}
