package org.merq.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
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
  void aContentThatIsForcedAsItGrowsArrivesWhole() throws IOException {
    byte[] content = new byte[40 << 20];
    new Random(1).nextBytes(content);
    Path target = folder.resolve("a");
    try (AtomicFile file = AtomicFile.create(target)) {
      try (OutputStream out = file.open()) {
        assertThat(out).isInstanceOf(ForcingOutput.class);
        for (int at = 0; at < content.length; at += 1 << 20) {
          out.write(content, at, 1 << 20);
        }
      }
      file.commit();
    }
    assertThat(Arrays.mismatch(Files.readAllBytes(target), content)).isEqualTo(-1);
  }

  @Test
  void aFailureToForceIsNotLostInTheBackground() throws IOException {
    Path file = folder.resolve("a");
    OutputStream out = new ForcingOutput(file);
    Files.delete(file);
    out.write(new byte[20 << 20]);
    assertThatThrownBy(out::close).hasCauseInstanceOf(NoSuchFileException.class);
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
