package org.merq.db.foreign;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.merq.kmer.KmerSpec;
import org.merq.run.InputException;
import org.merq.run.Io;
import org.merq.run.MerqException;

/** Buffered little-endian reading of one file of a database, by one thread. */
final class BinaryFile implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final String REMEDY = "copy the whole database again, or count the reads again";

  private final String name;
  private final FileChannel channel;
  private final long size;
  private final ByteBuffer buffer;
  private long bufferStart;

  private BinaryFile(String name, FileChannel channel, long size) {
    this.name = name;
    this.channel = channel;
    this.size = size;
    this.buffer =
        ByteBuffer.allocate((int) Math.min(size, BUFFER_BYTES))
            .order(ByteOrder.LITTLE_ENDIAN)
            .limit(0);
  }

  static BinaryFile open(Path file) {
    return open(file, file.toString());
  }

  /** Opens a file that errors call {@code name}. */
  static BinaryFile open(Path file, String name) {
    try {
      long size = Files.size(file);
      return new BinaryFile(name, FileChannel.open(file), size);
    } catch (NoSuchFileException e) {
      throw new InputException(
          name,
          "this part of the database is missing",
          "copy all of the database's files, hidden ones too");
    } catch (IOException e) {
      throw MerqException.io("read", name, e);
    }
  }

  long size() {
    return size;
  }

  long position() {
    return bufferStart + buffer.position();
  }

  BinaryFile seek(long position) {
    require(position >= 0 && position <= size, "the file ends too early");
    if (position >= bufferStart && position <= bufferStart + buffer.limit()) {
      buffer.position((int) (position - bufferStart));
    } else {
      bufferStart = position;
      buffer.limit(0);
    }
    return this;
  }

  int readByte() {
    return Byte.toUnsignedInt(ensure(1).get());
  }

  long readUnsignedInt() {
    return Integer.toUnsignedLong(ensure(Integer.BYTES).getInt());
  }

  long readLong() {
    return ensure(Long.BYTES).getLong();
  }

  /** The next 0 to 8 bytes as a little-endian number. */
  long readNumber(int bytes) {
    if (bytes > 0 && buffer.remaining() >= Long.BYTES) {
      int at = buffer.position();
      buffer.position(at + bytes);
      return buffer.getLong(at) & (-1L >>> (64 - 8 * bytes));
    }
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      value |= (long) readByte() << (8 * i);
    }
    return value;
  }

  String readText(int bytes) {
    byte[] text = new byte[bytes];
    ensure(bytes).get(text);
    return new String(text, US_ASCII);
  }

  void require(boolean sound, String problem) {
    if (!sound) {
      throw damaged(problem);
    }
  }

  InputException damaged(String problem) {
    return new InputException(
        name, "near byte " + position(), "the database is damaged: " + problem, REMEDY);
  }

  /** A sound file of a kind that merq does not read. */
  InputException unsupported(String problem, String remedy) {
    return new InputException(name, problem, remedy);
  }

  /** Checks the k that the file states. */
  int requireK(long k) {
    if (k < 1 || k > KmerSpec.MAX_K) {
      throw unsupported(
          "it states k=" + k + ", but merq reads k from 1 to " + KmerSpec.MAX_K,
          "count the reads again with such a k");
    }
    return (int) k;
  }

  @Override
  public void close() {
    Io.run("read", name, channel::close);
  }

  private ByteBuffer ensure(int bytes) {
    if (buffer.remaining() < bytes) {
      refill(bytes);
    }
    return buffer;
  }

  private void refill(int bytes) {
    bufferStart = position();
    buffer.clear();
    try {
      int read = 1;
      while (read > 0 && buffer.position() < bytes) {
        read = channel.read(buffer, bufferStart + buffer.position());
      }
    } catch (IOException e) {
      throw MerqException.io("read", name, e);
    }
    buffer.flip();
    require(buffer.remaining() >= bytes, "the file ends too early");
  }
}
