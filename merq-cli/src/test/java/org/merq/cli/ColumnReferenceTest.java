package org.merq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.summary.Metrics;
import org.merq.testkit.SharedTrio;

/**
 * Generates docs/columns.md from the tables that the commands write, the metrics, and
 * column-meanings.txt.
 */
class ColumnReferenceTest {
  private static final String HEADING =
      """
      # Columns

      This page is generated from the tables that the commands write. Each has one header line, and `NA` for a value that
      does not exist. Rates are fractions. Later releases may add columns, so read them by name.
      """;
  private static final Pattern SECTION = Pattern.compile("(?m)^\\[(.+?)] ?(.*)\n((?:.+\n)*)");

  @TempDir Path folder;

  /** The columns of each table, by {@code command/file}. */
  private final Map<String, List<String>> headers = new HashMap<>();

  @Test
  void everyColumnOfEveryTableIsExplained() throws IOException {
    runCommands();
    StringBuilder page = new StringBuilder(HEADING);
    Map<String, String> common = Map.of();
    String command = "";
    String glossary = Resources.toString(getClass().getResource("column-meanings.txt"), UTF_8);
    for (MatchResult section : SECTION.matcher(glossary).results().toList()) {
      if (section.group(1).equals("*")) {
        common = meanings(section.group(3));
        continue;
      }
      String[] name = section.group(1).split("/", 2);
      if (!name[0].equals(command)) {
        command = name[0];
        page.append("\n## merq " + command + "\n");
      }
      page.append(
          "\n### "
              + name[1].replace("<", "\\<")
              + "\n\n"
              + section.group(2)
              + "\n\n| Column | Meaning |\n|---|---|\n");
      List<String> columns = headers.remove(section.group(1));
      Map<String, String> own = new HashMap<>(meanings(section.group(3)));
      Metrics.ALL.stream()
          .filter(metric -> section.group(1).equals("eval/" + metric.definition().table()))
          .forEach(metric -> own.put(metric.key(), metric.definition().manual()));
      assertThat(columns).as(section.group(1)).containsAll(own.keySet());
      for (String column : columns) {
        String meaning = own.getOrDefault(column, common.get(column));
        assertThat(meaning).as("%s in %s", column, section.group(1)).isNotNull();
        page.append("| `" + column + "` | " + meaning + " |\n");
      }
    }
    assertThat(headers.keySet())
        .containsExactlyInAnyOrder("eval/spectra/profile.tsv", "eval/spectra/profile-readings.tsv");
    Manual.assertCurrent("docs/columns.md", page.toString());
    assertThat(Results.summary(folder.resolve("eval")).keySet())
        .allSatisfy(
            key ->
                assertThat(Manual.ROOT.resolve("docs/results.md"))
                    .content(UTF_8)
                    .contains("`" + key + "`"));
  }

  private static Map<String, String> meanings(String lines) {
    return Splitter.on('\n')
        .omitEmptyStrings()
        .withKeyValueSeparator(Splitter.on(": ").limit(2))
        .split(lines);
  }

  private void runCommands() throws IOException {
    Path child = TrioDatabases.of("child");
    Path mother = TrioDatabases.of("mother");
    Path father = TrioDatabases.of("father");
    Path assembly = SharedTrio.file("hap1.fa");
    Path query =
        Files.writeString(folder.resolve("query.fa"), ">query\n" + "ACCGT".repeat(9) + "\n");
    Path other =
        Files.writeString(folder.resolve("other.fa"), ">other\n" + "AAGGT".repeat(9) + "\n");
    runInFolder("eval", child, assembly, "--maternal", mother, "--paternal", father);
    runInFolder("fix", folder.resolve("eval"));
    runInFolder("profile", child, "--model", "gce");
    runInFolder("smudge", child);
    runInFolder("bin", "--hapmers", query, other, query, "--per-read");
    runInFolder("compare", mother, child);
    runInFolder("gc", child);
    noteHeader("lookup/output", MerqRun.ok("lookup", child, query).out());
    noteHeader("lookup/output with --counts", MerqRun.ok("lookup", child, query, "--counts").out());
    noteHeader("screen/output", MerqRun.ok("screen", query, "--reads", query).out());
  }

  private void runInFolder(Object... words) throws IOException {
    Path results = folder.resolve(words[0].toString());
    MerqRun.ok(Stream.concat(Stream.of(words), Stream.of("-o", results)).toArray());
    try (Stream<Path> files = Files.walk(results)) {
      for (Path table : files.filter(file -> file.toString().endsWith(".tsv")).toList()) {
        String name =
            folder
                .relativize(table)
                .toString()
                .replace("hap1", "<name>")
                .replaceAll("[mp]aternal", "<parent>");
        noteHeader(name, Files.readString(table));
      }
    }
  }

  private void noteHeader(String table, String content) {
    headers.put(table, Splitter.on('\t').splitToList(content.lines().findFirst().orElseThrow()));
  }
}
