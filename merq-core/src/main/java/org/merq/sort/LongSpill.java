package org.merq.sort;

import java.nio.ByteBuffer;
import java.util.NoSuchElementException;
import org.merq.run.Scratch;

/** Numbers that one thread appends and then reads back in order, any number of times. */
public final class LongSpill implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final SpillFile file;
  private final ByteBuffer newest = ByteBuffer.allocate(BUFFER_BYTES);
  private long spilledBytes;

  public LongSpill(Scratch scratch) {
    file = new SpillFile(scratch);
  }

  public LongSpill add(long number) {
    if (!newest.hasRemaining()) {
      file.write(newest.flip(), file.reserve(BUFFER_BYTES));
      spilledBytes += BUFFER_BYTES;
      newest.clear();
    }
    newest.putLong(number);
    return this;
  }

  long size() {
    return (spilledBytes + newest.position()) / Long.BYTES;
  }

  /** Starts at the first number. Nothing may be added while it is in use. */
  public Reader reader() {
    return new Reader();
  }

  @Override
  public void close() {
    file.delete();
  }

  /** One pass over the numbers. */
  public final class Reader {
    private ByteBuffer buffer = ByteBuffer.allocate(spilledBytes > 0 ? BUFFER_BYTES : 0).limit(0);
    private long taken;

    private Reader() {}

    public boolean hasNext() {
      return taken < size();
    }

    public long next() {
      if (!buffer.hasRemaining()) {
        refill();
      }
      taken++;
      return buffer.getLong();
    }

    private void refill() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      if (taken * Long.BYTES < spilledBytes) {
        file.read(buffer.clear(), taken * Long.BYTES);
        buffer.flip();
      } else {
        buffer = newest.duplicate().flip();
      }
    }
  }
}
