package org.merq.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The seeds and past findings of a fuzz target, in the folder where Jazzer looks for them. */
public final class SavedInputs {
  private SavedInputs() {}

  public static List<byte[]> of(Class<?> test, String target) throws Exception {
    Path folder = Path.of(test.getResource(test.getSimpleName() + "Inputs/" + target).toURI());
    List<byte[]> inputs = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        inputs.add(Files.readAllBytes(file));
      }
    }
    assertThat(inputs).isNotEmpty();
    return inputs;
  }
}
