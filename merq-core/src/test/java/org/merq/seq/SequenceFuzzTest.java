package org.merq.seq;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.Consumer;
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
    assertChunksDoNotMatter(bytes, () -> new FastxParser("fuzz", fastq, false, new ParseTotals()));
  }

  @Fuzzed
  void bam(byte[] bytes) {
    assertChunksDoNotMatter(bytes, () -> new BamParser("fuzz", false, new ParseTotals()));
    assertThat(fields(bytes, 1 + bytes.length % 7)).isEqualTo(fields(bytes, Chunk.CAPACITY));
  }

  /** The fields of whole BAM records; nothing if the input is refused. */
  private static Optional<String> fields(byte[] bytes, int chunkSize) {
    ReadBatch fields = new ReadBatch();
    boolean parsed =
        parse(
            bytes,
            new BamParser("fuzz", true, new ParseTotals()),
            chunkSize,
            chunk -> {
              for (int span = 0; span < chunk.spans.size(); span++) {
                if (chunk.spans.kind(span) == Spans.RECORD) {
                  fields.endRead(Integer.MAX_VALUE);
                } else {
                  fields.append(chunk, span);
                }
              }
            });
    return Optional.of(new String(fields.letters(), 0, fields.end(), ISO_8859_1))
        .filter(text -> parsed);
  }

  private static void assertChunksDoNotMatter(byte[] bytes, Supplier<ChunkParser> parsers) {
    assertThat(outcome(bytes, parsers.get(), 1 + bytes.length % 7))
        .isEqualTo(outcome(bytes, parsers.get(), Chunk.CAPACITY));
  }

  /** The records' places and k-mers; nothing if the input is refused. */
  private static Optional<String> outcome(byte[] bytes, ChunkParser parser, int chunkSize) {
    StringBuilder places = new StringBuilder();
    ReadBatch pieces = new ReadBatch();
    Overlap carry = new Overlap(SPEC);
    boolean parsed =
        parse(
            bytes,
            parser,
            chunkSize,
            chunk -> {
              carry.follow(chunk).accept(pieces);
              describeRecords(chunk, places);
            });
    return parsed
        ? Optional.of(places.toString() + NaiveKmers.count(Inputs.letters(pieces), SPEC.k()))
        : Optional.empty();
  }

  private static boolean parse(
      byte[] bytes, ChunkParser parser, int chunkSize, Consumer<Chunk> parsed) {
    Chunk chunk = new Chunk();
    try {
      for (int from = 0; from < bytes.length; from += chunkSize) {
        chunk.length = Math.min(chunkSize, bytes.length - from);
        System.arraycopy(bytes, from, chunk.bytes, 0, chunk.length);
        parser.prepare(chunk);
        parser.parse(chunk);
        parser.checkLetters(chunk);
        parsed.accept(chunk);
      }
      parser.finish();
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  private static void describeRecords(Chunk chunk, StringBuilder places) {
    Spans spans = chunk.spans;
    for (int span = 0; span < spans.size(); span++) {
      if (spans.kind(span) == Spans.RECORD) {
        places.append('\n').append(chunk.firstLine + spans.to(span)).append(' ');
      }
    }
  }
}
