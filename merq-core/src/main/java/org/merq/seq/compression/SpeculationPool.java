package org.merq.seq.compression;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The buffers in which the files of one scan may be inflated ahead; each is made on first use. */
public final class SpeculationPool {
  private static final int CELLS = 1 << 21;

  /** The cells, and the input and tables beside them. */
  private static final long BYTES = 2L * CELLS + (1 << 19);

  /** Inflating ahead takes more processor time, which pays only if threads would otherwise wait. */
  private static final int FEWEST = 4;

  final int cells;
  private final Deque<Speculation> free = new ArrayDeque<>();
  private int available;

  SpeculationPool(int count, int cells) {
    this.available = count;
    this.cells = cells;
  }

  /** Empty for few threads or little memory. */
  public static Optional<SpeculationPool> within(long bytes, int threads) {
    long count = Math.min(2L * threads, bytes / BYTES);
    return Math.min(threads, count) < FEWEST
        ? Optional.empty()
        : Optional.of(new SpeculationPool((int) count, CELLS));
  }

  /** Sets a buffer aside, which {@link #take} then gives; false if there is none. */
  synchronized boolean reserve() {
    if (available == 0) {
      return false;
    }
    available--;
    return true;
  }

  Speculation take() {
    Speculation used = poll();
    return used != null ? used : new Speculation(cells);
  }

  synchronized void giveBack(Speculation buffer) {
    free.push(buffer);
    available++;
  }

  private synchronized @Nullable Speculation poll() {
    return free.poll();
  }
}
