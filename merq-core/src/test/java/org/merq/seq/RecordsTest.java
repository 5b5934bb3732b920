package org.merq.seq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordsTest {
  @TempDir Path folder;

  private static List<SequenceRecord> records(Path file) {
    try (RecordReader reader = RecordReader.open(file)) {
      return Stream.generate(reader::next).takeWhile(Objects::nonNull).toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.fq", "out.fq.gz"})
  void recordsAreWrittenBackUnchanged(String name) throws IOException {
    List<String> reads = Inputs.randomReads(new Random(1), 2000, 1500);
    String text = Inputs.fastq(reads).replace("\n", "\r\n");
    List<SequenceRecord> records = records(Files.writeString(folder.resolve("in"), text));
    Path out = folder.resolve(name);

    try (RecordWriter writer = RecordWriter.create(out)) {
      records.subList(0, 1000).forEach(writer::write);
      writer.write(writer.encode(records.subList(1000, 1500)));
      writer.write(writer.encode(List.of()));
      records.subList(1500, 2000).forEach(writer::write);
    }

    try (InputStream file = Files.newInputStream(out);
        InputStream in = name.endsWith(".gz") ? new GZIPInputStream(file) : file) {
      assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo(text);
    }
    assertThat(records.stream().map(r -> r.name() + "=" + new String(r.bases(), UTF_8)).toList())
        .isEqualTo(Inputs.named(reads));
  }

  @Test
  void theLastRecordGetsItsLineEnd() throws IOException {
    List<SequenceRecord> records =
        records(Files.writeString(folder.resolve("in"), ">a x\nAC\nGT\n>b\nTT"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (RecordWriter writer = new RecordWriter(out, "out")) {
      writer.write(records.get(1));
      writer.write(records.get(0));
    }
    assertThat(out.toString(UTF_8)).isEqualTo(">b\nTT\n>a x\nAC\nGT\n");
  }

  private List<String> pairs(String firsts, String seconds) throws IOException {
    Path first = Files.writeString(folder.resolve("1"), firsts.replaceAll("(\\S+) ?", ">$1\nA\n"));
    SequenceInput context = SequenceInput.of(first);
    Path second =
        Files.writeString(folder.resolve("2"), seconds.replaceAll("(\\S+) ?", ">$1\nC\n"));
    try (MateReader reader =
        seconds.isEmpty()
            ? MateReader.interleaved(first, context)
            : MateReader.open(first, second, context)) {
      return Stream.generate(reader::next)
          .takeWhile(Objects::nonNull)
          .map(mates -> mates.first().name() + "+" + mates.second().name())
          .toList();
    }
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
