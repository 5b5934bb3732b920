package org.merq.seq;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.merq.run.InputException;
import org.merq.run.Workers;

/** Walks through the spans of a text source on one thread, from record to record. */
final class SpanCursor implements AutoCloseable {
  /** The most bytes of text in a record that is held whole. */
  private static final int LONGEST_RECORD = 1 << 30;

  private static final int END = -1;

  private final SequenceSource source;
  private final Chunk chunk = new Chunk();
  private final Bytes name = new Bytes();
  private final Bytes bases = new Bytes();
  private final Bytes text = new Bytes();
  private int span;

  /** Bytes of the current span that have been read. */
  private int used;

  /** Where in the chunk the text of the current record goes on; -1 unless it is being kept. */
  private int textFrom = -1;

  private boolean ended;
  private long records;
  private long line;

  SpanCursor(Path file, SequenceInput context) {
    this.source = SequenceSource.openAsText(file, context);
  }

  SequenceSource source() {
    return source;
  }

  /** Moves to the bases of the next record. */
  boolean nextRecord() {
    if (!findRecord()) {
      return false;
    }
    startText();
    readName();
    endText();
    return true;
  }

  /** Reads all of the next record; null at the end of the file. */
  @Nullable SequenceRecord wholeRecord() {
    if (!findRecord()) {
      return null;
    }
    startText();
    readName();
    gather(Spans.BASES, bases);
    endText();
    byte last = text.array()[text.size() - 1];
    if (last != '\n' && last != '\r') {
      text.add('\n');
    }
    return new SequenceRecord(name.toArray(), bases.toArray(), text.toArray());
  }

  private void startText() {
    text.clear();
    textFrom = chunk.spans.from(span);
  }

  private void endText() {
    if (!ended) {
      text.add(chunk.bytes, textFrom, chunk.spans.from(span));
    }
    textFrom = -1;
  }

  private boolean findRecord() {
    while (kind() != Spans.RECORD) {
      if (ended) {
        return false;
      }
      span++;
    }
    return true;
  }

  private void readName() {
    records++;
    line = chunk.firstLine + chunk.spans.to(span);
    used = 0;
    span++;
    gather(Spans.NAME, name);
  }

  private void gather(int kind, Bytes into) {
    into.clear();
    for (; kind() == kind; span++) {
      into.add(chunk.bytes, chunk.spans.from(span), chunk.spans.to(span));
    }
  }

  String name() {
    return SequenceRecord.decodeName(name.toArray());
  }

  byte[] description() {
    byte[] header = text.array();
    int end = 1;
    while (end < text.size() && header[end] != '\n' && header[end] != '\r') {
      end++;
    }
    int nameStart = 1;
    while (nameStart < end && (header[nameStart] & 0xff) <= ' ') {
      nameStart++;
    }
    return Arrays.copyOfRange(header, nameStart + name.size(), end);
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
      keepText();
      nextChunk();
    }
    return ended ? END : chunk.spans.kind(span);
  }

  private void keepText() {
    if (textFrom < 0) {
      return;
    }
    if (text.size() > LONGEST_RECORD) {
      throw new InputException(
          source.name(), place(), "this record is over 1 GiB, too long for a read", "split it");
    }
    text.add(chunk.bytes, textFrom, chunk.length);
    textFrom = 0;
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
