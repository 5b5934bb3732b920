package org.merq.accuracy;

import java.util.Optional;
import org.merq.accuracy.edits.ErrorCalls;
import org.merq.accuracy.estimate.AdjustedQv;
import org.merq.accuracy.estimate.ErrorEstimate;

/**
 * How accurate an assembly's bases are.
 *
 * @param calls absent if errors were not located; for all assemblies together, without windows
 */
public record BaseAccuracy(ErrorEstimate estimate, Optional<ErrorCalls> calls) {
  public AdjustedQv qv() {
    return estimate.qv();
  }
}
