package org.merq.db.foreign;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.merq.io.BufferedOutput;
import org.merq.run.Io;

/** Buffered little-endian writing of one file of a database, by one thread. */
final class BinaryWriter extends BufferedOutput {
  private final ByteBuffer words = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);

  /** Wraps a stream that leads to {@code file}. */
  BinaryWriter(OutputStream out, Path file) {
    super(out, file);
  }

  static BinaryWriter create(Path file) {
    return Io.get("write", file, () -> new BinaryWriter(Files.newOutputStream(file), file));
  }

  BinaryWriter u32(long value) {
    return number(value, Integer.BYTES);
  }

  BinaryWriter u64(long value) {
    return number(value, Long.BYTES);
  }

  /** Writes the low 0 to 8 bytes of a number. */
  BinaryWriter number(long value, int bytes) {
    reserve(Long.BYTES);
    words.putLong(size, value);
    size += bytes;
    return this;
  }
}
