package org.merq.run;

import java.io.IOException;

/** Runs a file operation, and words its failure as {@link MerqException#io} does. */
public final class Io {
  private Io() {}

  /** An operation with a result. */
  public interface Query<T> {
    T get() throws IOException;
  }

  /** An operation without one. */
  public interface Action {
    void run() throws IOException;
  }

  public static <T> T get(String action, Object file, Query<T> query) {
    try {
      return query.get();
    } catch (IOException e) {
      throw MerqException.io(action, file, e);
    }
  }

  public static void run(String action, Object file, Action operation) {
    try {
      operation.run();
    } catch (IOException e) {
      throw MerqException.io(action, file, e);
    }
  }
}
