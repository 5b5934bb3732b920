package org.merq.io;

import java.util.regex.Pattern;

/**
 * A sequence's name in BED, WIG, bigWig and VCF. These formats have no quoting, and bedtools or IGV
 * skip a line that starts like a header, so such a name gets an underscore in front.
 */
public final class TrackName {
  /** Leading underscores are passed over, so that {@code #a} and {@code _#a} stay apart. */
  private static final Pattern HEADER =
      Pattern.compile("(?i)_*+([#!>]|track|browser|visibility|chrom$)");

  private TrackName() {}

  /** The name to write. An ordinary name is unchanged. */
  public static String escape(String sequence) {
    return HEADER.matcher(sequence).lookingAt() ? "_" + sequence : sequence;
  }

  /** The name that {@link #escape} was given. */
  public static String unescape(String name) {
    return name.startsWith("_") && HEADER.matcher(name).lookingAt() ? name.substring(1) : name;
  }
}
