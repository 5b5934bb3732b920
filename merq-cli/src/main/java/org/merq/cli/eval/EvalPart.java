package org.merq.cli.eval;

import org.merq.cli.Scan;

/** One family of results. It listens to each assembly's scan, and then reports. */
interface EvalPart {
  /** Adds this part's listeners to the scan of one assembly, before it starts. */
  default void listen(int assembly, Scan scan) {}

  /** Writes tables and adds figures. All scans are over, and the job's memory is free again. */
  void report(Summary summary);
}
