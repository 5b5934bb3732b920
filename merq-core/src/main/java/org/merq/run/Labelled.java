package org.merq.run;

import java.util.Locale;

/** An enum whose constants are shown to users. */
public interface Labelled {
  String name();

  /** As in options and tables: ONE_COPY is one-copy. */
  default String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
