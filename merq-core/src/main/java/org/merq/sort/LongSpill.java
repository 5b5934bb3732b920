package org.merq.sort;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.NoSuchElementException;
import org.merq.run.Scratch;
import org.merq.run.Workers;

/** Numbers in a temporary file, which are appended and then read back any number of times. */
public final class LongSpill implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final SpillFile file;
  private final ByteBuffer newest = ByteBuffer.allocate(BUFFER_BYTES);
  private long spilledBytes;

  public LongSpill(Scratch scratch) {
    file = new SpillFile(scratch);
  }

  /** For one thread. */
  public LongSpill add(long number) {
    if (!newest.hasRemaining()) {
      file.write(newest.flip(), file.reserve(BUFFER_BYTES));
      spilledBytes += BUFFER_BYTES;
      newest.clear();
    }
    newest.putLong(number);
    return this;
  }

  /** Keeps the numbers together, whatever other threads add in this way. */
  public synchronized void addAll(LongBuffer numbers) {
    while (numbers.hasRemaining()) {
      add(numbers.get());
    }
  }

  public long size() {
    return (spilledBytes + newest.position()) / Long.BYTES;
  }

  /** Starts at the first number. Nothing may be added while it is in use. */
  public Reader reader() {
    return reader(0, size());
  }

  public Reader reader(long from, long to) {
    return new Reader(from, to);
  }

  @Override
  public void close() {
    file.delete();
  }

  /** One pass over some of the numbers. */
  public final class Reader {
    private final long end;
    private ByteBuffer buffer;
    private long taken;

    private Reader(long from, long to) {
      taken = from;
      end = to;
      buffer =
          ByteBuffer.allocate(
                  spilledBytes > 0 ? (int) Math.min(BUFFER_BYTES, (to - from) * Long.BYTES) : 0)
              .limit(0);
    }

    public boolean hasNext() {
      return taken < end;
    }

    public long next() {
      if (!buffer.hasRemaining()) {
        refill();
      }
      taken++;
      return buffer.getLong();
    }

    public void skip(int numbers) {
      taken += numbers;
      buffer.position(Math.min(buffer.limit(), buffer.position() + numbers * Long.BYTES));
    }

    private void refill() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      long at = taken * Long.BYTES;
      if (at < spilledBytes) {
        Workers.checkCancelled();
        file.read(buffer.clear().limit((int) Math.min(buffer.capacity(), spilledBytes - at)), at);
        buffer.flip();
      } else {
        buffer = newest.duplicate().flip().position((int) (at - spilledBytes));
      }
    }
  }
}
