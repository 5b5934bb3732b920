package org.merq.purge;

import java.util.Locale;

/**
 * The spare copy of a false duplication, in 0-based, half-open coordinates.
 *
 * @param partner the longest stretch that holds another copy
 * @param lostKmers about how many supported k-mers, other than a second allele's, go with it
 */
public record Duplicate(
    int sequence,
    long start,
    long end,
    Kind kind,
    Partner partner,
    long lostKmers,
    Verdict verdict) {

  /** The other copy; {@code reverse} if it lies on the other strand. */
  public record Partner(int sequence, long start, long end, boolean reverse) {}

  /** Where the copy lies. */
  public enum Kind {
    /** A whole contig. */
    HAPLOTIG,
    /** The end of a contig. */
    OVERLAP,
    /** Inside a contig, beside its partner. */
    TANDEM,
    /** Inside a contig, far from its partner. */
    INTERNAL;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Whether the copy can be removed, or why not. */
  public enum Verdict {
    DROP,
    LOSES_KMERS,
    INSIDE_CONTIG;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
