package org.merq.cli.golden;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedApiTest {
  private static final Path CLIENT = Path.of("src/test/resources/org/merq/cli/golden/api");

  @Test
  void aProgramCompiledAgainstTheFirstReleaseLinksAndPrintsTheSame(@TempDir Path inputs)
      throws Exception {
    GoldenInputs.write(inputs);
    URL[] folder = {CLIENT.toUri().toURL()};
    try (var loader = new URLClassLoader(folder, getClass().getClassLoader())) {
      @SuppressWarnings("unchecked") // The class is in no source folder, so no type can name it.
      var client =
          (Function<Path, List<String>>)
              loader.loadClass("ApiClient").getConstructor().newInstance();
      // New warnings may stand between the lines.
      assertThat(client.apply(inputs))
          .containsSubsequence(Files.readAllLines(CLIENT.resolve("printed.txt")));
    }
  }
}
