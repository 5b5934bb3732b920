package org.merq.calc;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Something to do with a result.
 *
 * @param file where it goes; empty for standard output
 */
public record Action(Kind kind, Optional<Path> file) {
  /** The forms in which a result is written. */
  public enum Kind {
    OUTPUT,
    PRINT,
    HISTOGRAM,
    STATISTICS
  }
}
