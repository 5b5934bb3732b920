package org.merq.track;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.tribble.readers.TabixReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.io.TrackName;
import org.merq.testkit.OptIn;
import org.merq.testkit.Programs;

class VcfWriterTest {
  /** The records of each sequence fill several compressed blocks. */
  private static final int RECORDS = 5000;

  private static final List<String> NAMES = List.of("chr1", "empty", "a,b<c>", "größe", "last");

  @TempDir Path folder;

  @Test
  void htsjdkFindsARegionsRecordsByTheIndex() throws IOException {
    try (var reader = new TabixReader(write(1_000_000, RECORDS).toString())) {
      for (String name : List.of("chr1", "a,b<c>", "last")) {
        List<String> lines = new ArrayList<>();
        TabixReader.Iterator found = reader.query(name, 900_000, 900_500);
        for (String line = found.next(); line != null; line = found.next()) {
          lines.add(line);
        }
        assertThat(lines)
            .isEqualTo(
                LongStream.of(900_001, 900_201, 900_401).mapToObj(at -> line(name, at)).toList());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1_000_000, 2_000_000_000, 2_147_483_647, 10_000_000_000L})
  void bcftoolsFindsThemAlsoInSequencesTooLongForTabix(long length) throws Exception {
    OptIn.clients();
    Path file = write(length, RECORDS);
    long at = length / RECORDS * (RECORDS - 7) + 1;
    assertThat(Programs.run(folder, "bcftools", "index", "-n", file).strip())
        .isEqualTo("" + 4 * RECORDS);
    assertThat(Programs.run(folder, "tabix", "-l", file).lines())
        .contains(TrackName.escape("größe"));
    for (String name : List.of("chr1", "last")) {
      assertThat(
              Programs.run(folder, "bcftools", "view", "-H", "-r", name + ":" + at, file).lines())
          .containsExactly(line(name, at));
    }
    assertThat(Programs.run(folder, "bcftools", "view", "-H", "-r", "chr1", write(length, 0)))
        .isEmpty();
  }

  @Test
  void aRecordOutOfOrderIsStillWritten() throws IOException {
    var contigs = new VcfWriter.Contigs(1, NAMES::get, sequence -> 100);
    Path file = folder.resolve("x.vcf.gz");
    try (var out = new VcfWriter(contigs, file, Path.of(file + ".tbi"), List.of())) {
      out.add(0, 9, "A", "C", "PASS", ".");
      out.add(0, 7, "A", "C", "PASS", ".");
    }
    try (var reader = new TabixReader(file.toString())) {
      TabixReader.Iterator found = reader.query("chr1");
      assertThat(List.of(found.next(), found.next()))
          .containsExactly(line("chr1", 10), line("chr1", 8));
    }
  }

  private Path write(long length, int records) {
    var contigs = new VcfWriter.Contigs(NAMES.size(), NAMES::get, sequence -> length);
    Path file = folder.resolve(records + ".vcf.gz");
    try (var out = new VcfWriter(contigs, file, Path.of(file + contigs.indexEnding()), List.of())) {
      for (int sequence : new int[] {0, 2, 3, 4}) {
        for (int i = 0; i < records; i++) {
          out.add(sequence, length / records * i, "A", "C", "PASS", ".");
        }
      }
    }
    return file;
  }

  private static String line(String name, long position) {
    return name + "\t" + position + "\t.\tA\tC\t.\tPASS\t.";
  }
}
