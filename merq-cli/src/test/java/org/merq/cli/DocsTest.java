package org.merq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class DocsTest {
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^(merq|mvn|snakemake|sbatch|samtools|\\./\\S+|examples/\\S+)( |$)");
  private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]*))?\\)");

  @Test
  void linksLeadSomewhereAndTheReadmeListsEveryPage() throws IOException {
    for (Path page : Manual.pages()) {
      for (var link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("%s in %s", link.group(), page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
        }
      }
      assertThat(
              page.endsWith("README.md")
                  || Files.readString(Manual.ROOT.resolve("README.md"))
                      .contains("(" + Manual.ROOT.relativize(page) + ")"))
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
    Manual.assertCurrent("docs/commands.md", page.toString());
  }

  /** {@link DocsIT} runs the sh blocks, and the examples in the help. */
  @Test
  void noCommandHidesInABlockThatIsNotRun() throws IOException {
    for (Path page : Manual.pages()) {
      assertThat(Manual.blocks(page))
          .filteredOn(block -> !block.kind().startsWith("sh") && !page.endsWith("commands.md"))
          .as("%s", page)
          .noneMatch(block -> COMMAND.matcher(block.text()).find());
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .toList();
  }
}
