package org.merq.run;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs steps one at a time and in the order of their tickets, though threads bring them in any.
 * None waits for its turn: whoever brings the step that is due runs it, and those after it that are
 * there already. No step runs after one that has failed.
 */
public final class InOrder {
  private final Map<Long, Runnable> early = new HashMap<>();
  private long tickets;

  /** The ticket of the step that is running, or is awaited. */
  private long due;

  /** For one thread at a time. */
  public long ticket() {
    return tickets++;
  }

  public void run(long ticket, Runnable step) {
    for (Runnable next = deposit(ticket, step); next != null; next = advance()) {
      next.run();
    }
  }

  private synchronized @Nullable Runnable deposit(long ticket, Runnable step) {
    early.put(ticket, step);
    return early.remove(due);
  }

  private synchronized @Nullable Runnable advance() {
    return early.remove(++due);
  }
}
