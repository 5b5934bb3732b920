package org.merq.accuracy;

import java.util.Optional;

/**
 * How accurate an assembly's bases are.
 *
 * @param calls absent if errors were not located; for all assemblies together, without windows
 */
public record BaseAccuracy(AdjustedQv qv, Optional<ErrorCalls> calls) {}
