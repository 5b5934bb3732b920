package org.merq.seq;

import org.merq.kmer.KmerSpec;

/** Gathers the letters of one thread's chunks into batches for its sink. */
final class Batcher implements ChunkConsumer<Overlap> {
  private static final int SMALLEST_BATCH = 1 << 16;

  private final BaseSink sink;
  private final boolean compressed;

  /** A chunk of BAM holds up to two letters in a byte. */
  private final byte[] letters = new byte[SMALLEST_BATCH + KmerSpec.MAX_K + 2 * Chunk.CAPACITY + 1];

  private int length;

  Batcher(BaseSink sink, KmerSpec spec) {
    this.sink = sink;
    this.compressed = spec.compressed();
  }

  @Override
  public void add(Overlap before, Chunk chunk) {
    if (length > 0) {
      letters[length++] = '\n';
    }
    int start = length;
    length = copySpans(chunk, before.write(letters, start));
    if (compressed) {
      length = Letters.collapse(letters, start, length);
    }
    if (before.full()) {
      // That k-mer is in an earlier batch. Its first letter only served to continue a run at k=1.
      letters[start] = '\n';
    }
    if (length >= SMALLEST_BATCH) {
      flush();
    }
  }

  private int copySpans(Chunk chunk, int start) {
    Spans spans = chunk.spans;
    int end = start;
    for (int span = 0; span < spans.size(); span++) {
      int kind = spans.kind(span);
      int from = spans.from(span);
      int count = spans.to(span) - from;
      if (kind == Spans.RECORD) {
        letters[end++] = '\n';
      } else if (kind == Spans.BASES) {
        System.arraycopy(chunk.bytes, from, letters, end, count);
        end += count;
      } else if (kind == Spans.PACKED_BASES) {
        Letters.unpack(chunk.bytes, from / 2, count, letters, end);
        end += count;
      }
    }
    return end;
  }

  @Override
  public void finish() {
    if (length > 0) {
      flush();
    }
    sink.finish();
  }

  private void flush() {
    sink.accept(letters, length);
    length = 0;
  }
}
