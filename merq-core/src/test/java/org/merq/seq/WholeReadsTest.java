package org.merq.seq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.testkit.NaiveKmers;

class WholeReadsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void everyReadArrivesWholeWithItsFile(int threads) throws IOException {
    Random random = new Random(threads);
    List<List<String>> reads =
        Stream.generate(
                () ->
                    Stream.of(
                            1, 15_001, 300_000, 77, 2 * ReadScanner.MAX_READ_BASES + 5, 200_003, 9)
                        .map(
                            length ->
                                NaiveKmers.randomBases(random, length).toUpperCase(Locale.ROOT))
                        .toList())
            .limit(4)
            .toList();
    Path fastq =
        Files.write(folder.resolve("q"), Inputs.gzip(Inputs.fastq(reads.get(0)).getBytes(UTF_8)));
    Path fasta =
        Files.writeString(
            folder.resolve("a"), NaiveKmers.fasta(reads.get(1)).replaceAll("(.{70})", "$1\r\n"));
    List<String> expected = new ArrayList<>();
    for (int file = 0; file < 4; file++) {
      for (String read : reads.get(file)) {
        for (String piece : Splitter.fixedLength(ReadScanner.MAX_READ_BASES).split(read)) {
          expected.add(file + piece);
        }
      }
    }

    List<String> seen =
        Inputs.scanWhole(
            SequenceInput.of(
                List.of(fastq, fasta, bam(reads.get(2), false), bam(reads.get(3), true))),
            threads);

    assertThat(seen.stream().map(String::hashCode))
        .containsExactlyInAnyOrderElementsOf(expected.stream().map(String::hashCode).toList());
  }

  @Test
  void aChunkOfAPipeMayEndAnywhere() {
    String tail = "@a b\r\nAAcCG\r\nGGTT A\r\n+a\r\n@+@+@\r\n+@+@+\r\n@b\r\nTTGCA\r\n+\r\n>IIII";
    for (int cut = 0; cut <= tail.length(); cut++) {
      byte[] text = ("@p " + "x".repeat(Chunk.CAPACITY - 6 - cut) + "\n+\n" + tail).getBytes(UTF_8);

      assertThat(Inputs.scanWhole(Inputs.piped(text), 2))
          .containsExactlyInAnyOrder("0AAcCGGGTTA", "0TTGCA");
    }
  }

  private Path bam(List<String> reads, boolean reversed) {
    Path file = folder.resolve(reversed + ".bam");
    SAMFileHeader header = new SAMFileHeader();
    try (SAMFileWriter out = new SAMFileWriterFactory().makeBAMWriter(header, true, file)) {
      for (String read : reads) {
        SAMRecord record = new SAMRecord(header);
        record.setReadName("r");
        record.setReadUnmappedFlag(true);
        record.setReadNegativeStrandFlag(reversed);
        record.setReadString(reversed ? NaiveKmers.reverseComplement(read) : read);
        out.addAlignment(record);
      }
    }
    return file;
  }
}
