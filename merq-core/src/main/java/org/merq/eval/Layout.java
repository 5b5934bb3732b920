package org.merq.eval;

import org.merq.accuracy.AccuracySinks;
import org.merq.copies.CopySinks;
import org.merq.evidence.Scan;
import org.merq.evidence.SupportSinks;
import org.merq.purge.PurgeSinks;
import org.merq.structure.StructureSinks;
import org.merq.trio.PhaseSinks;

/**
 * A set of output files. It is asked once for the sinks of each family that runs, in the order
 * below, and then for the tables. By default, everything is discarded.
 */
public interface Layout {
  Layout NONE = new Layout() {};

  /** May add listeners of its own to the scan of an assembly. */
  default void listen(int assembly, Scan scan) {}

  default SupportSinks support() {
    return SupportSinks.NONE;
  }

  default AccuracySinks accuracy() {
    return AccuracySinks.NONE;
  }

  default CopySinks copies() {
    return CopySinks.NONE;
  }

  default PurgeSinks purge() {
    return PurgeSinks.NONE;
  }

  default StructureSinks structure() {
    return StructureSinks.NONE;
  }

  default PhaseSinks phasing() {
    return PhaseSinks.NONE;
  }

  default void write(EvalResult result) {}
}
