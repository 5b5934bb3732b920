package org.merq.track;

/**
 * A track's entry in an IGV session.
 *
 * @param path relative to the session file
 * @param colour as {@code red,green,blue}, each from 0 to 255; or {@link #OWN_COLOURS}
 */
public record Track(String path, String title, String colour) {
  /** For a BED file that colours each interval itself. */
  public static final String OWN_COLOURS = "";

  /** Whether it is a numeric signal, rather than a list of intervals. */
  boolean isSignal() {
    return !path.endsWith(".bed") && !path.endsWith(".vcf.gz");
  }
}
