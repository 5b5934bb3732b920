package org.merq.track;

import it.unimi.dsi.fastutil.io.FastBufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.merq.run.Io;
import org.merq.run.MerqException;

/** A buffered little-endian file whose earlier parts can be filled in later. */
final class BinaryOutput implements AutoCloseable {
  private final Path file;
  private final FastBufferedOutputStream out;

  BinaryOutput(Path file) {
    this.file = file;
    out =
        new FastBufferedOutputStream(
            Io.get("write", file, () -> new FileOutputStream(file.toFile())), 1 << 16);
  }

  long position() {
    return Io.get("write", file, out::position);
  }

  void seek(long position) {
    Io.run("write", file, () -> out.position(position));
  }

  BinaryOutput int8(int value) {
    return lowBytes(value, Byte.BYTES);
  }

  BinaryOutput int16(int value) {
    return lowBytes(value, Short.BYTES);
  }

  /** Writes the low 32 bits, which suits unsigned numbers too. */
  BinaryOutput int32(long value) {
    return lowBytes(value, Integer.BYTES);
  }

  BinaryOutput int64(long value) {
    return lowBytes(value, Long.BYTES);
  }

  BinaryOutput float32(double value) {
    return int32(Float.floatToIntBits((float) value));
  }

  BinaryOutput float64(double value) {
    return int64(Double.doubleToLongBits(value));
  }

  /** Writes the bytes, and zeros up to {@code width}. */
  BinaryOutput padded(byte[] bytes, int width) {
    for (int i = 0; i < width; i++) {
      int8(i < bytes.length ? bytes[i] : 0);
    }
    return this;
  }

  @Override
  public void close() {
    Io.run("write", file, out::close);
  }

  private BinaryOutput lowBytes(long value, int count) {
    try {
      for (int i = 0; i < count; i++) {
        out.write((int) (value >>> (Byte.SIZE * i)));
      }
      return this;
    } catch (IOException e) {
      throw MerqException.io("write", file, e);
    }
  }
}
