package org.merq.seq;

import static org.merq.seq.WholeReadSink.LONGEST;

import java.util.Arrays;

/** Puts reads together from one thread's chunks. A read belongs to the chunk in which it ends. */
final class ReadJoiner implements ChunkConsumer<ReadJoiner.OpenRead> {
  private final WholeReadSink sink;

  ReadJoiner(WholeReadSink sink) {
    this.sink = sink;
  }

  @Override
  public void add(OpenRead read, Chunk chunk) {
    for (int span = firstRecord(chunk.spans), end = lastRecord(chunk.spans); span < end; span++) {
      if (chunk.spans.kind(span) == Spans.RECORD) {
        pass(read);
      } else {
        read.append(chunk, span);
      }
    }
    pass(read);
  }

  @Override
  public void endFile(OpenRead carry) {
    pass(carry);
  }

  @Override
  public void finish() {
    sink.finish();
  }

  private void pass(OpenRead whole) {
    for (int from = 0; from < whole.length; from += LONGEST) {
      sink.accept(whole.file, whole.letters, from, Math.min(LONGEST, whole.length - from));
    }
    whole.length = 0;
    // Each waiting chunk has such a buffer.
    if (whole.letters.length > Chunk.CAPACITY) {
      whole.letters = new byte[0];
    }
  }

  /** The span that starts a chunk's first read; the number of spans if none does. */
  private static int firstRecord(Spans spans) {
    int span = 0;
    while (span < spans.size() && spans.kind(span) != Spans.RECORD) {
      span++;
    }
    return span;
  }

  /** The span that starts a chunk's last read; -1 if none does. */
  private static int lastRecord(Spans spans) {
    int span = spans.size() - 1;
    while (span >= 0 && spans.kind(span) != Spans.RECORD) {
      span--;
    }
    return span;
  }

  /** The letters of a read so far. */
  static final class OpenRead implements Carry<OpenRead> {
    private int file;
    private byte[] letters = new byte[0];
    private int length;

    OpenRead(int file) {
      this.file = file;
    }

    @Override
    public void follow(Chunk chunk, OpenRead handed) {
      int first = firstRecord(chunk.spans);
      for (int span = 0; span < first; span++) {
        append(chunk, span);
      }
      if (first == chunk.spans.size()) {
        moveTo(handed, length - length % LONGEST);
        return;
      }
      moveTo(handed, length);
      for (int span = lastRecord(chunk.spans); span < chunk.spans.size(); span++) {
        append(chunk, span);
      }
    }

    private void append(Chunk chunk, int span) {
      int kind = chunk.spans.kind(span);
      int from = chunk.spans.from(span);
      int count = chunk.spans.to(span) - from;
      if (kind == Spans.BASES) {
        reserve(length + count);
        System.arraycopy(chunk.bytes, from, letters, length, count);
        length += count;
      } else if (kind == Spans.PACKED_BASES) {
        reserve(length + count);
        Letters.unpack(chunk.bytes, from / 2, count, letters, length);
        length += count;
      }
    }

    /** Makes the first {@code count} letters another's, and keeps the rest. */
    private void moveTo(OpenRead other, int count) {
      other.file = file;
      other.reserve(count);
      other.length = count;
      System.arraycopy(letters, 0, other.letters, 0, count);
      length -= count;
      System.arraycopy(letters, count, letters, 0, length);
    }

    private void reserve(int size) {
      if (size > letters.length) {
        letters = Arrays.copyOf(letters, size + size / 4);
      }
    }
  }
}
