package org.merq.run;

/**
 * A reason to doubt a result.
 *
 * @param code a stable name for scripts, such as {@code low-coverage}
 * @param message the cause and the remedy, in plain words
 * @param subject the assembly or database that it concerns; empty if it concerns the whole run
 */
public record Warning(String code, String message, String subject) {
  /** A warning on the whole run. */
  public Warning(String code, String message) {
    this(code, message, "");
  }
}
