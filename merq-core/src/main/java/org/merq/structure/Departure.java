package org.merq.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A read that stops matching an assembly, though it goes on. All places are signed, and rise in the
 * direction in which it leaves.
 *
 * @param place up to where it matches
 * @param since from where it has matched
 * @param anchor the start of its last anchor
 * @param entry from where it matches again; zero if nowhere
 * @param entryAnchor the end of its first anchor there
 * @param skipped the read's bases between the two matches; negative if they share some
 * @param foreign whether it carries the alleles of another haplotype
 */
record Departure(
    long place,
    Course course,
    long since,
    long anchor,
    long entry,
    long entryAnchor,
    int skipped,
    boolean foreign) {
  static final int WIDTH = 6;

  private static final Comparator<Departure> IN_ORDER =
      Comparator.comparingLong(Departure::place)
          .thenComparingLong(Departure::entry)
          .thenComparingInt(Departure::skipped)
          .thenComparing(Departure::course);

  /** How the read goes on. */
  enum Course {
    /** Nearby, on the same strand. */
    SHIFT,
    /** In the same sequence, on the other strand. */
    TURN,
    /** Somewhere else. */
    JUMP,
    /** Nowhere that can be told. */
    LOST,
    /** Across a scaffold gap, which starts at {@code place} and holds {@code skipped} bases. */
    BRIDGE
  }

  /** For a shift, how many more bases the assembly has than the read. */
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
        .putLong((long) skipped << Integer.SIZE | course.ordinal() << 1 | (foreign ? 1 : 0));
  }

  /**
   * Reads and sorts records, so that what follows does not depend on the threads that wrote them.
   */
  static List<Departure> read(long[] records) {
    List<Departure> departures = new ArrayList<>();
    Course[] courses = Course.values();
    for (int at = 0; at < records.length; at += WIDTH) {
      long flags = records[at + 5];
      departures.add(
          new Departure(
              records[at],
              courses[(int) flags >>> 1],
              records[at + 1],
              records[at + 2],
              records[at + 3],
              records[at + 4],
              (int) (flags >> Integer.SIZE),
              (flags & 1) != 0));
    }
    departures.sort(IN_ORDER);
    return departures;
  }
}
