package org.merq.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void theEarlierFileStandsUntilTheCommit() throws IOException {
    Path target = Files.writeString(folder.resolve("a"), "earlier");
    try (AtomicFile file = AtomicFile.create(target)) {
      Files.writeString(file.staged(), "discarded");
    }
    assertThat(target).hasContent("earlier");
    write(target, "later");
    assertThat(target).hasContent("later");
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void aLinkIsFollowedEvenToAFileAndFolderThatAreYetToCome() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("far/a"));
    write(link, "first");
    write(link, "second");
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("far/a")).hasContent("second");
  }

  @Test
  void anImpossibleTargetIsRefusedBeforeAnyWork() throws IOException {
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    Map.of(
            folder,
            "it is a folder",
            loop,
            "form a loop",
            folder.resolve("x".repeat(300)),
            "use a shorter name",
            Path.of("/dev/null"),
            "use - for standard output",
            Path.of("/dev/stdout"),
            "use - for standard output")
        .forEach(
            (target, advice) ->
                assertThatThrownBy(() -> AtomicFile.create(target))
                    .hasMessageContainingAll(target.toString(), advice));
    assertThat(folder.toFile().list()).containsExactly("loop");
  }

  private static void write(Path target, String text) throws IOException {
    try (AtomicFile file = AtomicFile.create(target)) {
      Files.writeString(file.staged(), text);
      file.commit();
    }
  }
}
