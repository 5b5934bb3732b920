package org.merq.cli.golden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;

/**
 * Holds every command to the outputs recorded with release 1.1.0 (commit b01acc5). New files, keys,
 * last columns, warnings and lines of standard output pass; nothing recorded may change.
 *
 * <p>A commit that corrects a result rewrites that golden, and says why: set MERQ_REWRITE_GOLDENS
 * to a regular expression that matches the whole of {@code case/file}, as in {@code
 * eval-.+/(qv.tsv|summary.json)}. MERQ_GOLDEN_CASES likewise picks the cases to run.
 */
class GoldenTest {
  private static final Path SAVED = Path.of("src/test/resources/org/merq/cli/golden/outputs");
  private static final String REWRITE = System.getenv().getOrDefault("MERQ_REWRITE_GOLDENS", "");
  private static final String CASES = System.getenv().getOrDefault("MERQ_GOLDEN_CASES", ".*");

  private static final int THREADS = 3;

  /** With less, fewer threads would run. */
  private static final String MIN_MEMORY = "305M";

  @TempDir Path root;

  @Test
  void releasedOutputsStayAsTheyWere() throws IOException {
    List<GoldenCase> cases = GoldenCase.all();
    var runner = new CaseRunner(root, cases);
    Recording inputs = FileFacts.of(new MerqRun(0, "", ""), root.resolve("in"));
    assertThat(saved("in", inputs).differences(inputs)).as("changes to the inputs").isEmpty();

    List<GoldenCase> chosen = cases.stream().filter(each -> each.name().matches(CASES)).toList();
    assertThat(chosen).as("cases that match %s", CASES).isNotEmpty();
    List<String> differences = new ArrayList<>();
    for (GoldenCase each : chosen) {
      String name = each.name();
      Recording now = FileFacts.of(runner.run(each), root.resolve(name));
      Recording golden = saved(name, now);
      if (!REWRITE.isEmpty()) {
        golden = golden.rewritten(now, file -> (name + "/" + file).matches(REWRITE));
        golden.write(fileOf(name));
      }
      golden.differences(now).forEach(difference -> differences.add(name + "/" + difference));
      if (each.squeezed()) {
        Path folder = root.resolve(name + "-squeezed");
        Recording again = FileFacts.of(runner.run(each, folder, THREADS, MIN_MEMORY), folder);
        // The command as typed names the threads.
        now.differences(again).stream()
            .filter(difference -> !difference.contains(": .command: "))
            .forEach(difference -> differences.add("on threads, " + name + "/" + difference));
      }
    }
    if (!differences.isEmpty()) {
      fail("%d differences (old -> new):%n%s", differences.size(), String.join("\n", differences));
    }
  }

  /** A new case is recorded whole, if rewriting is asked for. */
  private static Recording saved(String name, Recording now) throws IOException {
    if (!REWRITE.isEmpty() && Files.notExists(fileOf(name))) {
      now.write(fileOf(name));
    }
    return Recording.read(fileOf(name));
  }

  private static Path fileOf(String name) {
    return SAVED.resolve(name + ".txt");
  }
}
