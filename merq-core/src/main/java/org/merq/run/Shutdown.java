package org.merq.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Tidies up when a signal ends the process. The other threads run on meanwhile, so what makes or
 * publishes files does it in a step that comes wholly before the tidying, or not at all.
 */
public final class Shutdown {
  private static final List<Runnable> CLEANUPS = new ArrayList<>();
  private static volatile boolean begun;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(Shutdown::cleanUp, "merq-shutdown"));
    } catch (IllegalStateException e) {
      begun = true;
    }
  }

  private Shutdown() {}

  /** Whether the process is ending, so that failures are only the effect of files going away. */
  public static boolean hasBegun() {
    return begun;
  }

  /** Runs a short step to its end even if a signal arrives; after one, cancels it. */
  public static synchronized <T> T holdOff(Supplier<T> step) {
    requireRunning();
    return step.get();
  }

  /** Like {@link #holdOff}, for a step without a result. */
  public static synchronized void holdOffDuring(Runnable step) {
    requireRunning();
    step.run();
  }

  /** Has {@code cleanup} run once: by {@link #runNow}, or else when the process ends. */
  public static synchronized void register(Runnable cleanup) {
    CLEANUPS.add(cleanup);
  }

  /** Runs a registered cleanup unless it has run already. */
  public static synchronized void runNow(Runnable cleanup) {
    if (CLEANUPS.contains(cleanup)) {
      // One that runs out of memory stays listed, and gets another try at exit.
      cleanup.run();
      CLEANUPS.remove(cleanup);
    }
  }

  private static void requireRunning() {
    if (begun) {
      throw new CancellationException();
    }
  }

  private static synchronized void cleanUp() {
    begun = true;
    while (!CLEANUPS.isEmpty()) {
      CLEANUPS.remove(CLEANUPS.size() - 1).run();
    }
  }
}
