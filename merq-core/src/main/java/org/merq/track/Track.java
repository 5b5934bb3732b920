package org.merq.track;

/**
 * A track's entry in an IGV session.
 *
 * @param path relative to the session file
 * @param colour as {@code red,green,blue}, each from 0 to 255
 */
public record Track(String path, String title, String colour) {
  /** Whether it is a numeric signal, rather than a list of intervals. */
  boolean isSignal() {
    return !path.endsWith(".bed");
  }
}
