package org.merq.cli.golden;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.merq.cli.MerqRun;

/** Runs cases in folders below one root, each after those whose files it reads. */
final class CaseRunner {
  private final Path root;
  private final List<GoldenCase> cases;
  private final Map<String, MerqRun> done = new HashMap<>();

  CaseRunner(Path root, List<GoldenCase> cases) throws IOException {
    this.root = root;
    this.cases = cases;
    GoldenInputs.write(root.resolve("in"));
  }

  /** Runs a case on one thread, in the folder of its name, unless that has been done. */
  MerqRun run(GoldenCase golden) throws IOException {
    if (!done.containsKey(golden.name())) {
      done.put(golden.name(), run(golden, root.resolve(golden.name()), 1, "1G"));
    }
    return done.get(golden.name());
  }

  MerqRun run(GoldenCase golden, Path folder, int threads, String memory) throws IOException {
    for (GoldenCase other : cases) {
      String prefix = "./" + other.name() + "/";
      if (golden.words().stream().anyMatch(word -> (word + "/").startsWith(prefix))) {
        run(other);
      }
    }
    Files.createDirectories(folder);
    List<String> words = new ArrayList<>();
    for (String word : golden.words()) {
      words.add(
          word.startsWith("OUT")
              ? folder + word.substring(3)
              : word.startsWith("./") ? root + word.substring(1) : word);
    }
    words.addAll(1, List.of("--threads=" + threads, "--memory=" + memory));
    MerqRun run = MerqRun.of(words.toArray());
    if (golden.redirect().isEmpty()) {
      return run;
    }
    Files.writeString(folder.resolve(golden.redirect().get()), run.out());
    return new MerqRun(run.code(), "", run.err());
  }
}
