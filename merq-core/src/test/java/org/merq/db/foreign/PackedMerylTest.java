package org.merq.db.foreign;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackedMerylTest {
  @TempDir Path folder;

  private final SortedMap<String, Long> counts = Imports.randomCounts(21, 300);

  private interface Entries {
    void add(TarArchiveOutputStream tar) throws IOException;
  }

  private Path pack(Entries entries) throws IOException {
    Path archive = folder.resolve("reads.meryldb");
    try (var tar =
        new TarArchiveOutputStream(new GZIPOutputStream(Files.newOutputStream(archive)))) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
      entries.add(tar);
    }
    return archive;
  }

  private static void add(TarArchiveOutputStream tar, String name, byte[] bytes)
      throws IOException {
    add(tar, new TarArchiveEntry(name, true), bytes);
  }

  private static void add(TarArchiveOutputStream tar, TarArchiveEntry entry, byte[] bytes)
      throws IOException {
    entry.setSize(bytes.length);
    tar.putArchiveEntry(entry);
    tar.write(bytes);
    tar.closeArchiveEntry();
  }

  private void addDatabase(TarArchiveOutputStream tar, String home) throws IOException {
    Path meryl = MerylFiles.write(folder.resolve("plain"), 21, counts, 3, 0);
    for (String name : List.of("0x1.merylData", "merylIndex", "0x0.merylData")) {
      add(tar, home + "._" + name, new byte[3]);
      add(tar, home + name, Files.readAllBytes(meryl.resolve(name)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "./read-db.meryl/", "../", "../../", "FOLDER/"})
  void readsTheDatabaseAndWritesNothingWhereTheEntriesPoint(String home) throws IOException {
    Path archive = pack(tar -> addDatabase(tar, home.replace("FOLDER", folder.toString())));

    assertThat(Imports.of(archive).counts()).isEqualTo(counts);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("plain", "reads.meryldb", "imported.kdb");
  }

  @Test
  void refusesLinksAndNoneOrSeveralDatabases() throws IOException {
    Imports.assertRefused(pack(tar -> add(tar, "notes.txt", new byte[9])), "no meryl database");
    Imports.assertRefused(
        pack(
            tar -> {
              addDatabase(tar, "a/");
              addDatabase(tar, "b/");
            }),
        "more than one");
    Imports.assertRefused(
        pack(
            tar -> {
              TarArchiveEntry link = new TarArchiveEntry("merylIndex", TarConstants.LF_SYMLINK);
              link.setLinkName(folder.resolve("other").toString());
              tar.putArchiveEntry(link);
              tar.closeArchiveEntry();
            }),
        "is a link");
  }

  @Test
  void refusesTooManyEntriesAndEndlessNames() throws IOException {
    Imports.assertRefused(
        pack(
            tar -> {
              for (int i = 0; i <= PackedMeryl.MAX_ENTRIES; i++) {
                add(tar, "empty", new byte[0]);
              }
            }),
        "more than 10000 entries");
    Imports.assertRefused(
        pack(
            tar -> {
              // The library takes quadratic time to make this entry from a name.
              add(
                  tar,
                  new TarArchiveEntry("name", TarConstants.LF_GNUTYPE_LONGNAME),
                  "x".repeat(100_000).getBytes(US_ASCII));
              add(tar, "named", new byte[0]);
            }),
        "far more");
  }

  @Test
  void refusesAnEntryThatClaimsAHugeSizeWithoutReadingIt() throws IOException {
    TarArchiveEntry entry = new TarArchiveEntry("merylIndex");
    entry.setSize(8_000_000_000L);
    byte[] header = new byte[512];
    entry.writeEntryHeader(header);

    Imports.assertRefused(Files.write(folder.resolve("x.tar"), header), "times its size");
  }

  @Test
  void refusesAnArchiveThatLacksOnlyItsChecksum() throws IOException {
    Path archive = pack(tar -> addDatabase(tar, ""));
    byte[] whole = Files.readAllBytes(archive);

    Imports.assertRefused(
        Files.write(archive, Arrays.copyOf(whole, whole.length - 4)), "reads.meryldb");
  }
}
