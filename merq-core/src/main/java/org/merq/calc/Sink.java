package org.merq.calc;

/** Where a result goes. Closing it without a commit leaves no file. */
interface Sink extends AutoCloseable {
  /** A way in for one thread. */
  Inlet inlet();

  /** Called once every partition has been through an inlet. */
  void commit();

  @Override
  default void close() {}

  /** Takes one partition after another. */
  interface Inlet {
    default void begin(int partition) {}

    void add(KmerStream block, int size);

    default void end() {}
  }
}
