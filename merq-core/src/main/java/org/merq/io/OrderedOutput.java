package org.merq.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Joins the output of numbered parallel tasks in their order. The lowest unfinished task writes
 * straight through; later ones are held in memory, and wait once the budget is used. Tasks must be
 * started in order, and every task must be ended.
 */
public final class OrderedOutput {
  /** Running further ahead of a slow disk gains nothing, and the collector copies what is held. */
  private static final int MAX_ENDED = 64;

  private final OutputStream out;
  private final long budget;
  private final Map<Integer, List<byte[]>> held = new HashMap<>();
  private final Set<Integer> ended = new HashSet<>();
  private long heldBytes;
  private int current;
  private @Nullable IOException failure;

  /** Whether a thread is writing out held tasks, which it does outside the lock. */
  private boolean draining;

  public OrderedOutput(OutputStream out, long budget) {
    this.out = out;
    this.budget = budget;
  }

  /** The stream of one task. Closing it ends the task. */
  public OutputStream task(int task) {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        if (length > 0
            && (isTurnOf(task) || !hold(task, Arrays.copyOfRange(bytes, from, from + length)))) {
          emit(bytes, from, length);
        }
      }

      @Override
      public void close() throws IOException {
        if (end(task)) {
          drain();
        }
      }
    };
  }

  /** After a failed write, nothing more is written and nobody waits for a turn. */
  private void emit(byte[] bytes, int from, int length) throws IOException {
    try {
      out.write(bytes, from, length);
    } catch (IOException e) {
      synchronized (this) {
        failure = e;
        notifyAll();
      }
      throw e;
    }
  }

  private synchronized boolean isTurnOf(int task) throws IOException {
    if (failure != null) {
      // A fresh one: try-with-resources cannot suppress an exception in itself.
      throw new IOException(failure.getMessage(), failure);
    }
    return task == current && !draining;
  }

  /** Returns false if it is this task's turn to write for itself. */
  private synchronized boolean hold(int task, byte[] bytes) throws IOException {
    while (!isTurnOf(task)) {
      if (heldBytes + bytes.length <= budget) {
        held.computeIfAbsent(task, unused -> new ArrayList<>()).add(bytes);
        heldBytes += bytes.length;
        return true;
      }
      awaitChange();
    }
    return false;
  }

  /** Returns true if the caller must now drain. */
  private synchronized boolean end(int task) throws IOException {
    ended.add(task);
    if (isTurnOf(task)) {
      draining = true;
      return true;
    }
    while (draining && ended.size() > MAX_ENDED && failure == null) {
      awaitChange();
    }
    return false;
  }

  @SuppressWarnings("WaitNotInLoop") // Its callers loop.
  private synchronized void awaitChange() throws InterruptedIOException {
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  private void drain() throws IOException {
    for (List<byte[]> pieces = nextHeld(0); !pieces.isEmpty(); ) {
      long written = 0;
      for (byte[] piece : pieces) {
        emit(piece, 0, piece.length);
        written += piece.length;
      }
      pieces = nextHeld(written);
    }
  }

  /** The next bytes in order; none once the current task is unfinished and has nothing held. */
  private synchronized List<byte[]> nextHeld(long written) {
    heldBytes -= written;
    notifyAll();
    while (true) {
      List<byte[]> pieces = held.remove(current);
      if (pieces != null) {
        return pieces;
      }
      if (!ended.remove(current)) {
        draining = false;
        return List.of();
      }
      current++;
    }
  }
}
