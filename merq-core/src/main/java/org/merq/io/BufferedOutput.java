package org.merq.io;

import java.io.IOException;
import java.io.OutputStream;
import org.merq.run.Io;
import org.merq.run.MerqException;

/**
 * One thread's buffer in front of a stream. Unlike the JDK's, it takes no lock and words its
 * failures.
 */
public abstract class BufferedOutput implements AutoCloseable {
  protected final byte[] buffer = new byte[1 << 16];
  protected int size;
  private final OutputStream out;
  private final Object name;
  private long flushed;

  /** Wraps a stream; {@code name} stands for it in errors. */
  protected BufferedOutput(OutputStream out, Object name) {
    this.out = out;
    this.name = name;
  }

  /** The bytes written so far. */
  public final long position() {
    return flushed + size;
  }

  /** Hands the buffered bytes to the stream. */
  public final void flush() {
    int length = size;
    size = 0;
    flushed += length;
    Io.run("write", name, () -> out.write(buffer, 0, length));
  }

  @Override
  public final void close() {
    try (out) {
      flush();
    } catch (IOException e) {
      throw MerqException.io("write", name, e);
    }
  }

  protected final void reserve(int bytes) {
    if (size + bytes > buffer.length) {
      flush();
    }
  }
}
