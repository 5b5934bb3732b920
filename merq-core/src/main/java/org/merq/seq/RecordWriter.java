package org.merq.seq;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.merq.run.Io;
import org.merq.run.MerqException;
import org.merq.seq.compression.BgzfStream;

/**
 * Writes records as they were read. If the name ends in {@code .gz} the output is BGZF, which every
 * gzip reader takes.
 */
public final class RecordWriter implements AutoCloseable {
  /** Records in their final bytes. */
  public static final class Encoded {
    private final byte[] bytes;

    private Encoded(byte[] bytes) {
      this.bytes = bytes;
    }
  }

  private final OutputStream out;
  private final String name;
  private final boolean compressed;
  private final Bytes pending = new Bytes();

  /** Wraps a stream, which it closes; {@code name} decides on compression and stands in errors. */
  public RecordWriter(OutputStream out, String name) {
    this.out = out;
    this.name = name;
    this.compressed = BgzfOutput.isAskedBy(name);
  }

  public static RecordWriter create(Path file) {
    return Io.get(
        "write", file, () -> new RecordWriter(Files.newOutputStream(file), file.toString()));
  }

  public void write(SequenceRecord record) {
    pending.add(record.text());
    if (pending.size() >= 1 << 20) {
      flush();
    }
  }

  /** Does the slow part of writing a batch. Any number of threads may call this at once. */
  public Encoded encode(List<SequenceRecord> records) {
    Bytes text = new Bytes();
    records.forEach(record -> text.add(record.text()));
    return new Encoded(encode(text));
  }

  private byte[] encode(Bytes text) {
    return compressed
        ? Io.get("write", name, () -> BgzfStream.compress(text.array(), text.size()))
        : text.toArray();
  }

  /** Appends a batch that this writer has encoded. */
  public void write(Encoded batch) {
    flush();
    put(batch.bytes);
  }

  private void flush() {
    if (pending.size() > 0) {
      byte[] bytes = encode(pending);
      pending.clear();
      put(bytes);
    }
  }

  private void put(byte[] bytes) {
    Io.run("write", name, () -> out.write(bytes));
  }

  @Override
  public void close() {
    try (out) {
      flush();
      if (compressed) {
        put(BgzfStream.endMarker());
      }
    } catch (IOException e) {
      throw MerqException.io("write", name, e);
    }
  }
}
