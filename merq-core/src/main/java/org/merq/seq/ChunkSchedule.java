package org.merq.seq;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.merq.run.Workers;
import org.merq.seq.SourcePool.SharedSource;

/**
 * Tells each thread of a scan what to do next: consume a parsed chunk, read one, open a file, or
 * inflate ahead. A backlog of parsed chunks keeps the others busy while one thread is held up.
 */
final class ChunkSchedule implements AutoCloseable {
  /** May add reads to its thread's batch. */
  private interface Task {
    void run(ReadBatch batch);
  }

  private final SourcePool sources;
  private final Function<Path, SharedSource> opener;
  private final int backlog;
  private final Deque<Task> parsed = new ArrayDeque<>();
  private final Deque<Chunk> free = new ConcurrentLinkedDeque<>();

  /** Chunks that may still be made. */
  private int unmade;

  /**
   * Makes a schedule.
   *
   * @param chunks the most chunks in memory; no fewer than the threads
   * @param backlog the parsed chunks that are kept waiting while there is more to read
   */
  ChunkSchedule(SourcePool sources, Function<Path, SharedSource> opener, int chunks, int backlog) {
    this.sources = sources;
    this.opener = opener;
    this.unmade = chunks;
    this.backlog = backlog;
  }

  /** Works on the calling thread until all is read. */
  void work(HeadWatch watch, ReadBatch.Sink sink) {
    ReadBatch batch = new ReadBatch();
    for (Task task = next(); task != null; task = next()) {
      task.run(batch);
      if (batch.size() > 0) {
        watch.see(batch);
        sink.accept(batch);
      }
      batch.clear();
      Workers.checkCancelled();
    }
    sink.finish();
  }

  @Override
  public synchronized void close() {
    sources.close();
  }

  /** Each thread that finds work wakes one more, which may find some too. */
  private synchronized @Nullable Task next() {
    Task task = choose();
    for (; task == null && !sources.isExhausted(); task = choose()) {
      Workers.waitOn(this);
    }
    notify();
    return task;
  }

  private @Nullable Task choose() {
    if (parsed.size() > backlog) {
      return parsed.remove();
    }
    SharedSource source = unmade > 0 || !free.isEmpty() ? sources.borrow() : null;
    if (source != null) {
      Chunk used = free.poll();
      unmade -= used == null ? 1 : 0;
      return batch -> read(source, used != null ? used : new Chunk());
    }
    Path file = sources.nextToOpen();
    if (file != null) {
      return batch -> add(opener.apply(file));
    }
    // Inflating ahead costs more than inflating, so it waits until the streams fall behind.
    Runnable spare = parsed.size() <= backlog / 2 ? sources.spareWork() : null;
    return spare != null ? batch -> spare.run() : parsed.poll();
  }

  /** Loads the next chunk, and parses what is then due. The caller holds the file. */
  private void read(SharedSource file, Chunk chunk) {
    long ticket = file.parsing().ticket();
    Runnable load = file.source().claim(chunk);
    if (load == null) {
      file.parsing().run(ticket, () -> end(file, chunk));
    } else {
      change(() -> sources.release(file));
      load.run();
      file.parsing().run(ticket, () -> parse(file, chunk));
    }
  }

  private void parse(SharedSource file, Chunk chunk) {
    file.source().parser.parse(chunk);
    queue(file, chunk);
  }

  /** The start of a record with no bases ends the file's last read. */
  private void end(SharedSource file, Chunk spare) {
    file.source().parser.finish();
    spare.spans.clear();
    spare.spans.addRecord(0, 0, 0);
    queue(file, spare);
    change(() -> sources.retire(file));
  }

  private void queue(SharedSource file, Chunk chunk) {
    Consumer<ReadBatch> reads = file.carry().follow(chunk);
    Task consume =
        batch -> {
          file.source().parser.checkLetters(chunk);
          batch.file = file.index();
          reads.accept(batch);
          free.push(chunk);
        };
    change(() -> parsed.add(consume));
  }

  private synchronized void add(SharedSource source) {
    sources.add(source);
  }

  /** Makes a change that may give a waiting thread work. */
  private synchronized void change(Runnable change) {
    change.run();
    notify();
  }
}
