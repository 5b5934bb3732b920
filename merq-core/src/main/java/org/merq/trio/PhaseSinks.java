package org.merq.trio;

import java.util.List;
import org.merq.evidence.Scan;

/** Where markers, switches and phase blocks go. */
public interface PhaseSinks {
  PhaseSinks NONE = (assembly, scan) -> List.of();

  /** Opens one assembly's listeners, which its scan closes. */
  List<PhaseListener> listeners(int assembly, Scan scan);
}
