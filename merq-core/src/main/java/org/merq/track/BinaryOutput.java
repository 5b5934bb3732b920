package org.merq.track;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.merq.run.Io;
import org.merq.run.MerqException;

/** A buffered little-endian file whose earlier parts can be filled in later. */
final class BinaryOutput implements AutoCloseable {
  private final Path file;
  private final FileChannel channel;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private long bufferStart;

  BinaryOutput(Path file) {
    this.file = file;
    channel =
        Io.get(
            "write",
            file,
            () ->
                FileChannel.open(
                    file,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.TRUNCATE_EXISTING));
  }

  long position() {
    return bufferStart + buffer.position();
  }

  void seek(long position) {
    flush();
    bufferStart = position;
  }

  BinaryOutput int8(int value) {
    room(Byte.BYTES).put((byte) value);
    return this;
  }

  BinaryOutput int16(int value) {
    room(Short.BYTES).putShort((short) value);
    return this;
  }

  /** Writes the low 32 bits, which suits unsigned numbers too. */
  BinaryOutput int32(long value) {
    room(Integer.BYTES).putInt((int) value);
    return this;
  }

  BinaryOutput int64(long value) {
    room(Long.BYTES).putLong(value);
    return this;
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
    try (channel) {
      flush();
    } catch (IOException e) {
      throw MerqException.io("write", file, e);
    }
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      flush();
    }
    return buffer;
  }

  private void flush() {
    try {
      for (buffer.flip(); buffer.hasRemaining(); ) {
        bufferStart += channel.write(buffer, bufferStart);
      }
    } catch (IOException e) {
      throw MerqException.io("write", file, e);
    } finally {
      buffer.clear();
    }
  }
}
