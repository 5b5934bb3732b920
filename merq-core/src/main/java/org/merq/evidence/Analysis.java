package org.merq.evidence;

/** One family of results. It names no file and no JSON key: what is large goes to its sinks. */
public interface Analysis<R> extends AutoCloseable {
  /** Adds its listeners to the scan of one assembly. Assemblies come in order. */
  void listen(int assembly, Scan scan);

  /** Runs when all scans are over, and the job's memory is free again. */
  PerAssembly<R> finish();

  @Override
  default void close() {}
}
