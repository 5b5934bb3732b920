package org.merq.seq;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lends open files to threads, and opens another only when all that are open are in use. */
final class SourcePool<C> implements AutoCloseable {
  /** Leaves most of a limit of 128 descriptors to the caller. */
  private static final int MOST_OPEN = 32;

  private final Deque<Path> unopened;
  private final Function<Path, SharedSource<C>> opener;
  private final Set<SharedSource<C>> open = new HashSet<>();
  private final Deque<SharedSource<C>> idle = new ArrayDeque<>();

  /** What the decoders of open files may hold before no further file is opened. */
  private final long budget;

  /** Files that are open or being opened. */
  private int active;

  /** The largest footprint so far, which the next file is taken to have too; 0 before the first. */
  private long footprint;

  SourcePool(List<Path> files, long budget, Function<Path, SharedSource<C>> opener) {
    this.unopened = new ArrayDeque<>(files);
    this.budget = budget;
    this.opener = opener;
  }

  /**
   * A source for this thread alone until it is released or retired; null once all are read. Until
   * there is one, the thread does the spare work of those in use.
   */
  @Nullable SharedSource<C> acquire() {
    while (true) {
      Runnable spare;
      Path file = null;
      synchronized (this) {
        spare = awaitSourceOrWork();
        if (spare == null) {
          if (!idle.isEmpty() || unopened.isEmpty()) {
            return idle.poll();
          }
          file = unopened.remove();
          active++;
        }
      }
      if (file != null) {
        return open(file);
      }
      Objects.requireNonNull(spare).run();
    }
  }

  /** Null once a source is idle, another may be opened, or all are read. */
  private synchronized @Nullable Runnable awaitSourceOrWork() {
    while (idle.isEmpty() && active > 0 && !mayOpenAnother()) {
      for (SharedSource<C> source : open) {
        Runnable spare = source.source().spareWork();
        if (spare != null) {
          notify();
          return spare;
        }
      }
      try {
        wait();
      } catch (InterruptedException e) {
        throw new CancellationException();
      }
    }
    return null;
  }

  private SharedSource<C> open(Path file) {
    // Opening a pipe waits for its writer.
    SharedSource<C> source = opener.apply(file);
    register(source);
    return source;
  }

  private boolean mayOpenAnother() {
    if (unopened.isEmpty() || active == MOST_OPEN) {
      return false;
    }
    // One program may feed several pipes, and stall unless all of them are read.
    return SequenceFiles.isPipe(unopened.element())
        || (footprint > 0 && (active + 1) * footprint <= budget);
  }

  private synchronized void register(SharedSource<C> source) {
    open.add(source);
    footprint = Math.max(footprint, source.source().footprint());
    notifyAll();
  }

  synchronized void release(SharedSource<C> source) {
    idle.add(source);
    notify();
  }

  synchronized void retire(SharedSource<C> source) {
    open.remove(source);
    source.source().close();
    active--;
    notifyAll();
  }

  @Override
  public synchronized void close() {
    open.forEach(source -> source.source().close());
  }
}
