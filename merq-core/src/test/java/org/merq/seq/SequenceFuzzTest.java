package org.merq.seq;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.merq.fuzz.Fuzzed;
import org.merq.fuzz.SavedInputs;
import org.merq.kmer.KmerSpec;
import org.merq.run.InputException;
import org.merq.testkit.NaiveKmers;

/** Replays the saved inputs; with JAZZER_FUZZ=1, one of these targets is fuzzed instead. */
class SequenceFuzzTest {
  private static final KmerSpec SPEC = new KmerSpec(3, true);

  @Test
  void savedInputsPass() throws Exception {
    SavedInputs.of(getClass(), "text").forEach(this::text);
    SavedInputs.of(getClass(), "bam").forEach(this::bam);
  }

  /** Text gives the same records, k-mers or refusal wherever it is cut into chunks. */
  @Fuzzed
  void text(byte[] bytes) {
    boolean fastq = bytes.length > 0 && bytes[0] == '@';
    assertChunksDoNotMatter(bytes, () -> new FastxParser("fuzz", fastq));
  }

  @Fuzzed
  void bam(byte[] bytes) {
    assertChunksDoNotMatter(bytes, () -> new BamParser("fuzz"));
  }

  private static void assertChunksDoNotMatter(byte[] bytes, Supplier<ChunkParser> parsers) {
    assertThat(outcome(bytes, parsers.get(), 1 + bytes.length % 7))
        .isEqualTo(outcome(bytes, parsers.get(), Chunk.CAPACITY));
  }

  /** The names and k-mers; nothing if the input is refused. */
  private static Optional<String> outcome(byte[] bytes, ChunkParser parser, int chunkSize) {
    StringBuilder names = new StringBuilder();
    StringBuilder letters = new StringBuilder();
    Batcher batcher =
        new Batcher(
            (batch, length) -> letters.append(new String(batch, 0, length, US_ASCII)).append('\n'),
            SPEC);
    Chunk chunk = new Chunk();
    Overlap carry = new Overlap(SPEC);
    try {
      for (int from = 0; from < bytes.length; from += chunkSize) {
        chunk.length = Math.min(chunkSize, bytes.length - from);
        System.arraycopy(bytes, from, chunk.bytes, 0, chunk.length);
        parser.prepare(chunk);
        parser.parse(chunk);
        parser.checkLetters(chunk);
        Overlap before = new Overlap(SPEC);
        carry.follow(chunk, before);
        batcher.add(before, chunk);
        describeRecords(chunk, names);
      }
      parser.finish();
    } catch (InputException e) {
      return Optional.empty();
    }
    batcher.finish();
    return Optional.of(names.toString() + NaiveKmers.count(List.of(letters.toString()), SPEC.k()));
  }

  private static void describeRecords(Chunk chunk, StringBuilder names) {
    Spans spans = chunk.spans;
    for (int span = 0; span < spans.size(); span++) {
      if (spans.kind(span) == Spans.RECORD) {
        names.append('\n').append(chunk.firstLine + spans.to(span)).append(' ');
      } else if (spans.kind(span) == Spans.NAME) {
        names.append(
            new String(chunk.bytes, spans.from(span), spans.to(span) - spans.from(span), US_ASCII));
      }
    }
  }
}
