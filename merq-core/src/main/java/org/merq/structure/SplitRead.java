package org.merq.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A split or clipped read: it stops matching an assembly, though it goes on. All places are signed,
 * and rise in the direction in which it leaves.
 *
 * @param place up to where it matches
 * @param since from where it has matched
 * @param anchor the start of its last anchor
 * @param entry from where it matches again; zero if nowhere
 * @param entryAnchor the end of its first anchor there
 * @param skipped the read's bases between the two matches; negative if they share some
 * @param foreign whether it carries the alleles of another haplotype
 */
record SplitRead(
    long place,
    SplitType type,
    long since,
    long anchor,
    long entry,
    long entryAnchor,
    int skipped,
    boolean foreign) {
  static final int WIDTH = 6;

  private static final Comparator<SplitRead> IN_ORDER =
      Comparator.comparingLong(SplitRead::place)
          .thenComparingLong(SplitRead::entry)
          .thenComparingInt(SplitRead::skipped)
          .thenComparing(SplitRead::type);

  /** What the read shows, by where it goes on. */
  enum SplitType {
    /** Nearby, on the same strand. */
    INDEL,
    /** In the same sequence, on the other strand. */
    INVERSION,
    /** Somewhere else. */
    TRANSLOCATION,
    /** Nowhere that can be told. */
    CLIP,
    /** Across a scaffold gap, which starts at {@code place} and holds {@code skipped} bases. */
    GAP
  }

  /** For an indel, how many more bases the assembly has than the read. */
  long surplus() {
    return entry - place - skipped;
  }

  @SuppressWarnings("EnumOrdinal") // The file does not outlive the run.
  void write(PlaceSpill.Writer out) {
    out.add(place)
        .putLong(since)
        .putLong(anchor)
        .putLong(entry)
        .putLong(entryAnchor)
        .putLong((long) skipped << Integer.SIZE | type.ordinal() << 1 | (foreign ? 1 : 0));
  }

  /**
   * Reads and sorts records, so that what follows does not depend on the threads that wrote them.
   */
  static List<SplitRead> read(long[] records) {
    List<SplitRead> splitReads = new ArrayList<>();
    SplitType[] types = SplitType.values();
    for (int at = 0; at < records.length; at += WIDTH) {
      long flags = records[at + 5];
      splitReads.add(
          new SplitRead(
              records[at],
              types[(int) flags >>> 1],
              records[at + 1],
              records[at + 2],
              records[at + 3],
              records[at + 4],
              (int) (flags >> Integer.SIZE),
              (flags & 1) != 0));
    }
    splitReads.sort(IN_ORDER);
    return splitReads;
  }
}
