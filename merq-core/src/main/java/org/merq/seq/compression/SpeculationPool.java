package org.merq.seq.compression;

import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;

/** The buffers in which the files of one scan may be inflated ahead; each is made on first use. */
public final class SpeculationPool {
  private static final int CELLS = 1 << 21;

  /** The cells, and the input and tables beside them. */
  private static final long BYTES = 2L * CELLS + (1 << 19);

  /** Inflating ahead takes more processor time, which pays only if threads would otherwise wait. */
  private static final int MIN_BUFFERS = 4;

  final int cells;
  private final Deque<Speculation> free = new ConcurrentLinkedDeque<>();
  private final Semaphore available;

  SpeculationPool(int count, int cells) {
    this.available = new Semaphore(count);
    this.cells = cells;
  }

  /** Empty for few threads or little memory. */
  public static Optional<SpeculationPool> within(long bytes, int threads) {
    long count = Math.min(2L * threads, bytes / BYTES);
    return Math.min(threads, count) < MIN_BUFFERS
        ? Optional.empty()
        : Optional.of(new SpeculationPool((int) count, CELLS));
  }

  /** Sets a buffer aside, which {@link #take} then gives; false if there is none. */
  boolean reserve() {
    return available.tryAcquire();
  }

  Speculation take() {
    return Objects.requireNonNullElseGet(free.poll(), () -> new Speculation(cells));
  }

  void giveBack(Speculation buffer) {
    free.push(buffer);
    available.release();
  }
}
