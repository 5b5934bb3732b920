package org.merq.seq;

import static org.merq.seq.WholeReadSink.LONGEST;

import java.util.Arrays;

/** Puts reads together from one thread's chunks. A read belongs to the chunk in which it ends. */
final class ReadJoiner implements ChunkConsumer<ReadJoiner.OpenRead> {
  private final WholeReadSink sink;
  private final OpenRead read = new OpenRead(0);

  /** The spans of the reads that both start and end in the chunk. */
  private int firstSpan;

  private int endSpan;

  ReadJoiner(WholeReadSink sink) {
    this.sink = sink;
  }

  @Override
  public void exchange(OpenRead carry, Chunk chunk) {
    Spans spans = chunk.spans;
    firstSpan = 0;
    while (firstSpan < spans.size() && spans.kind(firstSpan) != Spans.RECORD) {
      carry.append(chunk, firstSpan++);
    }
    endSpan = spans.size();
    if (firstSpan == endSpan) {
      carry.moveTo(read, carry.length - carry.length % LONGEST);
      return;
    }
    carry.moveTo(read, carry.length);
    do {
      endSpan--;
    } while (spans.kind(endSpan) != Spans.RECORD);
    for (int span = endSpan; span < spans.size(); span++) {
      carry.append(chunk, span);
    }
  }

  @Override
  public void add(Chunk chunk) {
    for (int span = firstSpan; span < endSpan; span++) {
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
  }

  /** The letters of a read so far. */
  static final class OpenRead {
    private int file;
    private byte[] letters = new byte[0];
    private int length;

    OpenRead(int file) {
      this.file = file;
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
