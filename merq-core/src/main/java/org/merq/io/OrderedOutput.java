package org.merq.io;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.merq.run.MerqException;

/**
 * Joins the output of numbered parallel tasks in their order. The lowest unfinished task writes
 * straight through; later ones are held in memory, and wait once the budget is used. Tasks must be
 * begun in order, and nothing follows one that is not ended.
 *
 * <p>A {@code Pipeline} limits items, not bytes, and holds each whole. One partition of a human
 * database is about 100 MB of text, so that would take gigabytes on many threads.
 */
public final class OrderedOutput {
  /** Running further ahead of a slow disk gains nothing, and the collector copies what is held. */
  private static final int MAX_ENDED = 64;

  private final OutputStream out;
  private final String name;
  private final long budget;
  private final ListMultimap<Integer, byte[]> held = ArrayListMultimap.create();
  private final Set<Integer> ended = new HashSet<>();
  private long heldBytes;
  private int current;
  private @Nullable IOException failure;

  /** Whether a thread is writing out held tasks, which it does outside the lock. */
  private boolean draining;

  /** {@code name} stands for the stream in errors. The stream is left open. */
  public OrderedOutput(OutputStream out, String name, long budget) {
    this.out = out;
    this.name = name;
    this.budget = budget;
  }

  public Lane lane() {
    return new Lane();
  }

  /** The stream of one thread, which takes one task after another. */
  public final class Lane extends OutputStream {
    private int task;

    public void begin(int number) {
      task = number;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
      if (length > 0
          && (isTurnOf(task) || !hold(task, Arrays.copyOfRange(bytes, from, from + length)))) {
        emit(bytes, from, length);
      }
    }

    public void end() {
      if (markEnded(task)) {
        for (List<byte[]> pieces = nextHeld(List.of());
            !pieces.isEmpty();
            pieces = nextHeld(pieces)) {
          pieces.forEach(piece -> emit(piece, 0, piece.length));
        }
      }
    }
  }

  /** After a failed write, nothing more is written and nobody waits for a turn. */
  private void emit(byte[] bytes, int from, int length) {
    try {
      out.write(bytes, from, length);
    } catch (IOException e) {
      synchronized (this) {
        failure = e;
        notifyAll();
      }
      throw MerqException.io("write", name, e);
    }
  }

  private synchronized boolean isTurnOf(int task) {
    if (failure != null) {
      throw MerqException.io("write", name, failure);
    }
    return task == current && !draining;
  }

  /** Returns false if it is this task's turn to write for itself. */
  private synchronized boolean hold(int task, byte[] bytes) {
    waitUntil(() -> isTurnOf(task) || heldBytes + bytes.length <= budget);
    if (isTurnOf(task)) {
      return false;
    }
    heldBytes += bytes.length;
    return held.put(task, bytes);
  }

  /** Returns true if the caller must now drain. */
  private synchronized boolean markEnded(int task) {
    ended.add(task);
    if (isTurnOf(task)) {
      draining = true;
      return true;
    }
    waitUntil(() -> !draining || ended.size() <= MAX_ENDED || failure != null);
    return false;
  }

  private synchronized void waitUntil(BooleanSupplier condition) {
    try {
      while (!condition.getAsBoolean()) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** The next bytes in order; none once the current task is unfinished and has nothing held. */
  private synchronized List<byte[]> nextHeld(List<byte[]> written) {
    heldBytes -= written.stream().mapToLong(piece -> piece.length).sum();
    notifyAll();
    while (!held.containsKey(current) && ended.remove(current)) {
      current++;
    }
    draining = held.containsKey(current);
    return held.removeAll(current);
  }
}
