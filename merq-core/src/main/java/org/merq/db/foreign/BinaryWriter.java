package org.merq.db.foreign;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.merq.run.Io;
import org.merq.run.MerqException;

/** Buffered little-endian writing of one file of a database, by one thread. */
final class BinaryWriter implements AutoCloseable {
  private final OutputStream out;
  private final Path file;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 17).order(ByteOrder.LITTLE_ENDIAN);
  private long flushed;

  /** Wraps a stream that leads to {@code file}. */
  BinaryWriter(OutputStream out, Path file) {
    this.out = out;
    this.file = file;
  }

  static BinaryWriter create(Path file) {
    return Io.get("write", file, () -> new BinaryWriter(Files.newOutputStream(file), file));
  }

  long position() {
    return flushed + buffer.position();
  }

  BinaryWriter u32(long value) {
    return number(value, Integer.BYTES);
  }

  BinaryWriter u64(long value) {
    return number(value, Long.BYTES);
  }

  /** Writes the low 0 to 8 bytes of a number. */
  BinaryWriter number(long value, int bytes) {
    if (buffer.remaining() < Long.BYTES) {
      flush();
    }
    int at = buffer.position();
    buffer.putLong(at, value).position(at + bytes);
    return this;
  }

  @Override
  public void close() {
    try (out) {
      flush();
    } catch (IOException e) {
      throw MerqException.io("write", file, e);
    }
  }

  private void flush() {
    int length = buffer.position();
    buffer.clear();
    flushed += length;
    Io.run("write", file, () -> out.write(buffer.array(), 0, length));
  }
}
