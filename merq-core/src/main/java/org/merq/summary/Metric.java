package org.merq.summary;

import java.util.Locale;
import java.util.Optional;
import org.merq.eval.AssemblyResult;

/**
 * One figure of an assembly. Its constant alone puts it in summary.json, its table, the report, the
 * library and the manual. Each family's metrics are an enum, and {@link Metrics} lists those.
 */
public interface Metric {
  String name();

  Definition definition();

  /** Its JSON key, and its column. */
  default String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Absent if its family did not run. */
  default Optional<?> of(AssemblyResult result) {
    return definition().value().apply(result);
  }

  /** For a metric that is shown. */
  default Display display() {
    return definition().display().orElseThrow();
  }
}
