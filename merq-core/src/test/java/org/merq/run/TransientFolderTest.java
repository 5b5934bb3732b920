package org.merq.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransientFolderTest {
  @TempDir Path parent;

  @Test
  void closingRemovesItsFilesButNotWhatItsLinksPointTo() throws IOException {
    Path kept = Files.createFile(Files.createDirectory(parent.resolve("kept")).resolve("file"));
    try (TransientFolder folder = TransientFolder.create(parent)) {
      Files.createSymbolicLink(
          Files.createDirectory(folder.staging()).resolve("link"), kept.getParent());
    }
    assertThat(parent.toFile().list()).containsExactly("kept");
    assertThat(kept).exists();
  }

  @Test
  void aKilledRunsFolderGoesAndALiveOneStays() throws IOException {
    try (TransientFolder live = TransientFolder.create(parent)) {
      Path killed = leave(live.path().getFileName() + "0", ".lock");
      new Job(1, 1, parent, Monitor.SILENT).close();
      assertThat(killed).doesNotExist();
      assertThat(live.path()).exists();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".lock", ".claiming"})
  void whereALockProvesNothingAFolderGoesOnlyOnceAllOfItIsOld(String lock) throws IOException {
    Path folder = leave(".merq-tmp-0ther-1", lock);
    age(folder);
    age(folder.resolve(lock));
    TransientFolder.removeAbandoned(parent);
    assertThat(folder).exists();

    age(folder.resolve("0.spill"));
    TransientFolder.removeAbandoned(parent);
    assertThat(folder).doesNotExist();
  }

  @Test
  void messagesNameTheUsersPathsAndTheMatchingRemedy() {
    IOException full = new IOException("No space left on device");
    try (TransientFolder folder = TransientFolder.create(parent)) {
      assertThat(MerqException.io("write", folder.staging().resolve("plots/a.png"), full))
          .hasMessage(
              "cannot write %s/plots/a.png: No space left on device; free some space or use another path",
              parent);
      assertThat(MerqException.io("write", folder.path().resolve("0.spill"), full))
          .hasMessage(
              "cannot write in %s: No space left on device; free some space or use another --tmp",
              parent);
    }
  }

  @Test
  void scratchIsPrivateAndRefusesOnlyWhatCannotFit() throws IOException {
    try (Job job = new Job(1, 1, parent, Monitor.SILENT)) {
      Scratch scratch = job.scratch();
      assertThat(Files.getPosixFilePermissions(scratch.newPath(".x").getParent()))
          .isEqualTo(PosixFilePermissions.fromString("rwx------"));
      assertThat(scratch.forecast(1, "sorting")).isEmpty();
      assertThatThrownBy(() -> scratch.require(1L << 60, "sorting"))
          .hasMessageContainingAll("sorting needs at least", parent.toString(), "--tmp");
    }
    assertThat(parent).isEmptyDirectory();
  }

  private Path leave(String name, String lock) throws IOException {
    Path folder = Files.createDirectory(parent.resolve(name));
    Files.createFile(folder.resolve(lock));
    Files.createFile(folder.resolve("0.spill"));
    return folder;
  }

  private static void age(Path file) throws IOException {
    Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofDays(8))));
  }
}
