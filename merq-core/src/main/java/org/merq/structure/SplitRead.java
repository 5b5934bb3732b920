package org.merq.structure;

import java.util.Comparator;
import org.merq.sort.LongSpill;

/**
 * A split or clipped read: its alignment ends before it does. All places are signed, and rise
 * towards the split.
 *
 * @param place where the alignment ends
 * @param alignedFrom where it starts
 * @param anchor the start of its last anchor
 * @param entry where its next alignment starts; zero if it has none
 * @param entryAnchor the end of its first anchor there
 * @param skipped the read's bases between the two alignments; negative if they share some
 * @param otherHaplotype whether it carries the alleles of another haplotype
 */
record SplitRead(
    long place,
    SplitType type,
    long alignedFrom,
    long anchor,
    long entry,
    long entryAnchor,
    int skipped,
    boolean otherHaplotype) {
  /** In memory, with its reference. */
  static final int BYTES = 72;

  /** So that no call depends on the threads that placed the reads. */
  static final Comparator<SplitRead> IN_ORDER =
      Comparator.comparingLong(SplitRead::place)
          .thenComparingLong(SplitRead::entry)
          .thenComparingInt(SplitRead::skipped)
          .thenComparing(SplitRead::type);

  /** What the read shows, by where its next alignment lies. */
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
  void write(LongSpill out) {
    out.add(place).add(type.ordinal()).add(alignedFrom).add(anchor).add(entry).add(entryAnchor);
    out.add(skipped).add(otherHaplotype ? 1 : 0);
  }

  static SplitRead read(LongSpill.Reader in) {
    return new SplitRead(
        in.next(),
        SplitType.values()[(int) in.next()],
        in.next(),
        in.next(),
        in.next(),
        in.next(),
        (int) in.next(),
        in.next() == 1);
  }
}
