package org.merq.run;

/**
 * A reason to doubt a result.
 *
 * @param code a stable name for scripts, such as {@code low-coverage}
 * @param message the cause and the remedy, in plain words
 */
public record Warning(String code, String message) {}
