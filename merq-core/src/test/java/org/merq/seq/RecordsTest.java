package org.merq.seq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.seq.ReadLibrary.Layout;

class RecordsTest {
  @TempDir Path folder;

  private static List<ReadBatch> batches(Path file) {
    return Inputs.batches(SequenceInput.of(file), Layout.UNPAIRED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.fq", "out.fq.gz"})
  void recordsAreWrittenBackUnchanged(String name) throws IOException {
    List<String> reads = Inputs.randomReads(new Random(1), 2000, 1500);
    String text = Inputs.fastq(reads).replace("\n", "\r\n");
    List<ReadBatch> batches = batches(Files.writeString(folder.resolve("in"), text));
    Path out = folder.resolve(name);

    try (RecordWriter writer = RecordWriter.create(out)) {
      for (ReadBatch batch : batches) {
        writer.prepare(batch, read -> read < 100).run();
        writer.prepare(batch, read -> false).run();
        writer.prepare(batch, read -> read >= 100).run();
      }
    }

    try (InputStream file = Files.newInputStream(out);
        InputStream in = name.endsWith(".gz") ? new GZIPInputStream(file) : file) {
      assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo(text);
    }
    assertThat(batches).hasSizeGreaterThan(1).flatMap(Inputs::letters).isEqualTo(reads);
  }

  @Test
  void theLastRecordGetsItsLineEnd() throws IOException {
    Path file = Files.writeString(folder.resolve("in"), ">a x\nAC\nGT\n>b\nTT");
    assertThat(Inputs.text(batches(file))).isEqualTo(">a x\nAC\nGT\n>b\nTT\n");
    assertThat(Inputs.text(batches(Files.writeString(file, ">a")))).isEqualTo(">a\n");
  }

  private List<String> pairs(String firsts, String seconds) throws IOException {
    Path first = Files.writeString(folder.resolve("1"), firsts.replaceAll("(\\S+) ?", ">$1\nA\n"));

    Path second =
        Files.writeString(folder.resolve("2"), seconds.replaceAll("(\\S+) ?", ">$1\nC\n"));
    ReadBatch batch =
        (seconds.isEmpty()
                ? Inputs.batches(SequenceInput.of(first), Layout.INTERLEAVED)
                : Inputs.batches(SequenceInput.of(List.of(first, second)), Layout.PAIRED))
            .get(0);
    return IntStream.range(0, batch.size())
        .filter(batch::isSecondMate)
        .mapToObj(read -> batch.name(read - 1) + "+" + batch.name(read))
        .toList();
  }

  @Test
  void matesComeInPairs() throws IOException {
    assertThat(pairs("a b/1 c.1", "a b/2 c.2")).containsExactly("a+a", "b/1+b/2", "c.1+c.2");
    assertThat(pairs("a a b/2 b/1", "")).containsExactly("a+a", "b/2+b/1");
  }

  @ParameterizedTest
  @CsvSource({
    "a r1,a r2,'2, line 3: ''r2'' is not the mate of ''r1'''",
    "a b,a,'1, line 3: the read ''b'' has no mate'",
    "a,a b,'2, line 3: the read ''b'' has no mate'",
    "a a b,'','1, line 5: the read ''b'' has no mate'"
  })
  void matesOutOfStepAreRefused(String firsts, String seconds, String message) {
    assertThatThrownBy(() -> pairs(firsts, seconds)).hasMessageContaining(message);
  }
}
