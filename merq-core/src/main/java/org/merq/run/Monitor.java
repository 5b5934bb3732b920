package org.merq.run;

/** Receives progress and warnings, from any thread. */
public interface Monitor {
  /** Ignores everything. */
  Monitor SILENT = new Monitor() {};

  /** Starts a stage of {@code total} units of work; the total is 0 when it is unknown. */
  default Progress begin(String stage, long total) {
    return units -> {};
  }

  /** Tells of a decision that the user would want to know. */
  default void note(String message) {}

  default void warn(Warning warning) {}

  /** One running stage. */
  interface Progress extends AutoCloseable {
    void advance(long units);

    @Override
    default void close() {}
  }
}
