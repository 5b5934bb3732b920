package org.merq.accuracy;

import java.util.Optional;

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
