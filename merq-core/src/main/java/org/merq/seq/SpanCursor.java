package org.merq.seq;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.merq.run.Workers;

/** Walks through the spans of a text source on one thread, from record to record. */
final class SpanCursor implements AutoCloseable {
  private static final int END = -1;

  private final SequenceSource source;
  private final Chunk chunk = new Chunk();
  private int span;

  /** Bytes of the current span that have been read. */
  private int used;

  private boolean ended;
  private byte[] name = new byte[64];
  private int nameLength;
  private long records;
  private long line;

  SpanCursor(SequenceSource source) {
    this.source = source;
  }

  SequenceSource source() {
    return source;
  }

  boolean nextRecord() {
    while (kind() != Spans.RECORD) {
      if (ended) {
        return false;
      }
      span++;
    }
    records++;
    line = chunk.firstLine + chunk.spans.to(span);
    used = 0;
    nameLength = 0;
    for (span++; kind() == Spans.NAME; span++) {
      int length = chunk.spans.to(span) - chunk.spans.from(span);
      if (nameLength + length > name.length) {
        name = Arrays.copyOf(name, 2 * (nameLength + length));
      }
      System.arraycopy(chunk.bytes, chunk.spans.from(span), name, nameLength, length);
      nameLength += length;
    }
    return true;
  }

  String name() {
    String text = new String(name, 0, nameLength, UTF_8);
    // What is not UTF-8 most likely comes from an older Windows program.
    return text.indexOf('\ufffd') < 0 ? text : new String(name, 0, nameLength, ISO_8859_1);
  }

  int read(byte[] into, int from, int length) {
    int done = 0;
    while (done < length && kind() == Spans.BASES) {
      int start = chunk.spans.from(span) + used;
      int count = Math.min(length - done, chunk.spans.to(span) - start);
      System.arraycopy(chunk.bytes, start, into, from + done, count);
      done += count;
      used += count;
      if (start + count == chunk.spans.to(span)) {
        span++;
        used = 0;
      }
    }
    return done == 0 && kind() != Spans.BASES ? -1 : done;
  }

  String place() {
    return source.format().aligned() ? "read " + records : "line " + line;
  }

  /** The kind of the current span, reading on until there is one. */
  private int kind() {
    while (span == chunk.spans.size() && !ended) {
      nextChunk();
    }
    return ended ? END : chunk.spans.kind(span);
  }

  private void nextChunk() {
    Workers.checkCancelled();
    Runnable load = source.claim(chunk);
    if (load == null) {
      source.parser().finish();
      ended = true;
    } else {
      load.run();
      source.parser().parse(chunk);
      source.parser().checkLetters(chunk);
      span = 0;
    }
  }

  @Override
  public void close() {
    source.close();
  }
}
