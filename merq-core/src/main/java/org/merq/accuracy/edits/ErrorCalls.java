package org.merq.accuracy.edits;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.merq.accuracy.kmers.ErrorType;

/**
 * The totals of one assembly's calls.
 *
 * @param located the errors of each type that has any
 * @param safe how many of those have an edit that is safe to apply
 * @param worstWindows the worst first
 */
public record ErrorCalls(
    Map<ErrorType, Long> located,
    Map<ErrorType, Long> safe,
    long coverageHoles,
    List<Window> worstWindows) {
  /** The totals of several assemblies, without windows. */
  public static ErrorCalls sum(List<ErrorCalls> parts) {
    Map<ErrorType, Long> located = new EnumMap<>(ErrorType.class);
    Map<ErrorType, Long> safe = new EnumMap<>(ErrorType.class);
    for (ErrorCalls part : parts) {
      part.located.forEach((type, errors) -> located.merge(type, errors, Long::sum));
      part.safe.forEach((type, edits) -> safe.merge(type, edits, Long::sum));
    }
    long holes = parts.stream().mapToLong(ErrorCalls::coverageHoles).sum();
    return new ErrorCalls(located, safe, holes, List.of());
  }

  public long locatedErrors() {
    return located.values().stream().mapToLong(Long::longValue).sum();
  }

  public long safeEdits() {
    return safe.values().stream().mapToLong(Long::longValue).sum();
  }
}
