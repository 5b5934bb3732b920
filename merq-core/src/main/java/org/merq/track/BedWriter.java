package org.merq.track;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import org.merq.evidence.IntervalSink;
import org.merq.io.TextOutput;
import org.merq.io.TrackName;

/** Writes BED: whole lines, or intervals as they come or with those that touch merged. */
public final class BedWriter implements IntervalSink, Closeable {
  private final TextOutput out;
  private final boolean merging;
  private final boolean numbered;
  private int begun;
  private byte[] sequence = new byte[0];
  private long start;
  private long end = -1;

  private BedWriter(TextOutput out, boolean merging, boolean numbered) {
    this.numbered = numbered;
    this.out = out;
    this.merging = merging;
  }

  public static BedWriter merged(TextOutput out) {
    return new BedWriter(out, true, false);
  }

  public static BedWriter unmerged(TextOutput out) {
    return new BedWriter(out, false, false);
  }

  /** Merges, and writes each sequence's number, from 0, in place of its name. */
  public static BedWriter numbered(TextOutput out) {
    return new BedWriter(out, true, true);
  }

  /** Writes a whole line, with the columns after the third. */
  public void line(String name, long from, long to, Object... columns) {
    out.text(TrackName.escape(name)).tab().number(from).tab().number(to);
    for (Object column : columns) {
      out.tab().text(column.toString());
    }
    out.newline();
  }

  @Override
  public void begin(String sequence) {
    this.sequence =
        (numbered ? Integer.toString(begun++) : TrackName.escape(sequence)).getBytes(UTF_8);
  }

  @Override
  public void add(long start, long end) {
    if (!merging || start > this.end) {
      end();
      this.start = start;
    }
    this.end = end;
  }

  @Override
  public void end() {
    if (end >= 0) {
      out.bytes(sequence).tab().number(start).tab().number(end).newline();
    }
    end = -1;
  }

  @Override
  public void close() {
    out.close();
  }
}
