package org.merq.summary;

import java.util.Locale;
import java.util.Optional;
import org.merq.eval.AssemblyResult;
import org.merq.run.Claim;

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

  /** What a warning must withhold for this figure to be null. */
  Claim claim();

  default Unit unit() {
    return definition().unit();
  }

  default String title() {
    return definition().listing().map(Definition.Listing::title).orElse(key());
  }

  default String meaning() {
    return definition().listing().map(Definition.Listing::meaning).orElse(definition().manual());
  }
}
