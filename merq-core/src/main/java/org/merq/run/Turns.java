package org.merq.run;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** Lets threads through one at a time, in the order of their numbers, waking only the next. */
public final class Turns {
  /** A turn is shorter than the time it takes to wake a thread, so the next in line stays awake. */
  private static final int SPINS = 1 << 12;

  private final Map<Long, Thread> sleeping = new ConcurrentHashMap<>();
  private final AtomicLong current = new AtomicLong();

  public void await(long turn) {
    for (int spin = 0; spin < SPINS && current.get() == turn - 1; spin++) {
      Thread.onSpinWait();
    }
    if (current.get() != turn) {
      sleeping.put(turn, Thread.currentThread());
      while (current.get() != turn) {
        LockSupport.park(this);
        Workers.checkCancelled();
      }
      sleeping.remove(turn);
    }
  }

  /** Ends the current turn. */
  public void pass() {
    Thread next = sleeping.get(current.incrementAndGet());
    if (next != null) {
      LockSupport.unpark(next);
    }
  }
}
