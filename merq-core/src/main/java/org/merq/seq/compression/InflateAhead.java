package org.merq.seq.compression;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.merq.run.Workers;

/**
 * Lets idle threads inflate the stretches of one gzip file that lie ahead of its stream, as pugz
 * and rapidgzip do. The stream inflates whatever they have not.
 */
public final class InflateAhead implements Closeable {
  /** A stretch should fill about this share of a buffer, since its last block runs beyond it. */
  private static final double FILL = 0.5;

  private static final double FIRST_RATIO = 6;

  /** The bits of the file in which a task looks for blocks, and what it has made of them. */
  private record Task(long from, CompletableFuture<Speculation> result) {}

  private final FileChannel file;
  private final long bits;
  final SpeculationPool pool;
  private final Deque<Task> tasks = new ArrayDeque<>();

  /** Where the next task would start. */
  private long frontier;

  /** Bytes of content for each of the file, as last seen. */
  private double ratio = FIRST_RATIO;

  private boolean closed;

  public InflateAhead(Path path, SpeculationPool pool) throws IOException {
    this.file = FileChannel.open(path);
    this.bits = Byte.SIZE * file.size();
    this.pool = pool;
    frontier = stretchBits();
  }

  /** The next stretch as work for the calling thread, which must run it; null if there is none. */
  public synchronized @Nullable Runnable offer() {
    if (closed || frontier >= bits || !pool.reserve()) {
      return null;
    }
    Task task = new Task(frontier, new CompletableFuture<>());
    frontier += stretchBits();
    long limit = frontier;
    tasks.add(task);
    return () -> {
      Speculation buffer = pool.take();
      buffer.inflate(file, task.from() / Byte.SIZE, limit);
      task.result().complete(buffer);
    };
  }

  /**
   * The stream should ask {@link #take} again at the first block that starts at this bit or later.
   */
  synchronized long nextStop() {
    return tasks.isEmpty() ? frontier : tasks.element().from();
  }

  /**
   * The stretch that starts exactly at this block, if there is one; it must be given back to the
   * pool. Waits for a thread that is at work on it.
   */
  @Nullable Speculation take(long position) {
    for (Task task = due(position); task != null; task = due(position)) {
      Speculation found = Workers.resultOf(task.result());
      if (found.start > position) {
        return null;
      }
      pass(found);
      if (found.start == position) {
        return found;
      }
      pool.giveBack(found);
    }
    return null;
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    for (Task task : tasks) {
      CompletableFuture<Void> unused = task.result().thenAccept(pool::giveBack);
    }
    tasks.clear();
    file.close();
  }

  /**
   * The first task, if the stream has reached it. With no task, the stream keeps a stretch for
   * itself.
   */
  private synchronized @Nullable Task due(long position) {
    if (tasks.isEmpty() && position >= frontier) {
      frontier = (position & -Byte.SIZE) + stretchBits();
    }
    return tasks.isEmpty() || tasks.element().from() > position ? null : tasks.element();
  }

  private synchronized void pass(Speculation found) {
    tasks.remove();
    if (found.start != Speculation.NO_START) {
      ratio = Math.max(1, (double) found.cells * Byte.SIZE / (double) (found.end - found.start));
    }
  }

  private long stretchBits() {
    return Byte.SIZE * (1 + (long) (FILL * pool.cells / ratio));
  }
}
