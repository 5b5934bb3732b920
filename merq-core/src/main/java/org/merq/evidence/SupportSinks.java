package org.merq.evidence;

import java.util.List;

/** Where the places of the k-mers that the reads lack go. */
public interface SupportSinks {
  SupportSinks NONE = (assembly, scan) -> List.of();

  /** Opens one assembly's sinks, which its scan closes. */
  List<IntervalSink> unsupported(int assembly, Scan scan);
}
