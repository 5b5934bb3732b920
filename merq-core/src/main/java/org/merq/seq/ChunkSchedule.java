package org.merq.seq;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.merq.run.Workers;
import org.merq.seq.SharedSource.Slot;

/**
 * Tells each thread of a scan what to do next: consume a parsed chunk, read one, open a file, or
 * inflate ahead. A backlog of parsed chunks keeps the others busy while one thread is held up.
 */
final class ChunkSchedule<C extends Carry<C>> implements AutoCloseable {
  private interface Task<C> {
    void run(ChunkConsumer<C> consumer);
  }

  private final SourcePool<C> sources;
  private final Function<Path, SharedSource<C>> opener;
  private final Supplier<C> carries;
  private final int backlog;
  private final Deque<Task<C>> parsed = new ArrayDeque<>();
  private final Deque<Slot<C>> free = new ConcurrentLinkedDeque<>();

  /** Slots that may still be made. */
  private int unmade;

  /**
   * Makes a schedule.
   *
   * @param slots the most chunks in memory; no fewer than the threads
   * @param backlog the parsed chunks that are kept waiting while there is more to read
   */
  ChunkSchedule(
      SourcePool<C> sources,
      Function<Path, SharedSource<C>> opener,
      Supplier<C> carries,
      int slots,
      int backlog) {
    this.sources = sources;
    this.opener = opener;
    this.carries = carries;
    this.unmade = slots;
    this.backlog = backlog;
  }

  /** Works on the calling thread until all is read. */
  void work(ChunkConsumer<C> consumer) {
    for (Task<C> task = next(); task != null; task = next()) {
      task.run(consumer);
      Workers.checkCancelled();
    }
    consumer.finish();
  }

  @Override
  public synchronized void close() {
    sources.close();
  }

  /** Each thread that finds work wakes one more, which may find some too. */
  private synchronized @Nullable Task<C> next() {
    Task<C> task = choose();
    for (; task == null && !sources.isExhausted(); task = choose()) {
      try {
        wait();
      } catch (InterruptedException e) {
        throw new CancellationException();
      }
    }
    notify();
    return task;
  }

  private @Nullable Task<C> choose() {
    if (parsed.size() > backlog) {
      return parsed.remove();
    }
    SharedSource<C> source = unmade > 0 || !free.isEmpty() ? sources.borrow() : null;
    if (source != null) {
      Slot<C> used = free.poll();
      unmade -= used == null ? 1 : 0;
      return consumer ->
          read(source, used != null ? used : new Slot<>(new Chunk(), carries.get()), consumer);
    }
    Path file = sources.nextToOpen();
    if (file != null) {
      return consumer -> add(opener.apply(file));
    }
    // Inflating ahead costs more than inflating, so it waits until the streams fall behind.
    Runnable spare = parsed.size() <= backlog / 2 ? sources.spareWork() : null;
    return spare != null ? consumer -> spare.run() : parsed.poll();
  }

  private void read(SharedSource<C> source, Slot<C> empty, ChunkConsumer<C> consumer) {
    source.read(
        empty,
        new SharedSource.Outcomes<>() {
          @Override
          public void claimed() {
            change(() -> sources.release(source));
          }

          @Override
          public void parsed(Slot<C> slot) {
            change(() -> parsed.add(taker -> consume(source, slot, taker)));
          }

          @Override
          public void ended(Slot<C> slot, C carry) {
            free.push(slot);
            change(() -> sources.retire(source));
            consumer.endFile(carry);
          }
        });
  }

  private void consume(SharedSource<C> source, Slot<C> slot, ChunkConsumer<C> consumer) {
    source.source().parser().checkLetters(slot.chunk());
    consumer.add(slot.handed(), slot.chunk());
    free.push(slot);
  }

  private synchronized void add(SharedSource<C> source) {
    sources.add(source);
  }

  /** Makes a change that may give a waiting thread work. */
  private synchronized void change(Runnable change) {
    change.run();
    notify();
  }
}
