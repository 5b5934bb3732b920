package org.merq.evidence;

/**
 * What an evaluation knows of the k-mer at one position, packed into the value of a position. Zero
 * means that no k-mer starts there. Large numbers are rounded down: read counts are exact below
 * 16,384 and copies below 64, and past that right to 0.02% and 4%.
 */
public final class Evidence {
  private static final int EXPONENT_BITS = 5;
  private static final int READ_DIGITS = 13;
  private static final int COPY_DIGITS = 5;
  private static final int COPY_BITS = COPY_DIGITS + EXPONENT_BITS;
  private static final int OWN_SHIFT = READ_DIGITS + EXPONENT_BITS;
  private static final int TOTAL_SHIFT = OWN_SHIFT + COPY_BITS;
  private static final int MARKER_SHIFT = TOTAL_SHIFT + COPY_BITS;
  private static final long READ_MASK = (1L << OWN_SHIFT) - 1;
  private static final long COPY_MASK = (1L << COPY_BITS) - 1;

  private Evidence() {}

  /** Whether there is a k-mer, and the reads lack it. */
  public static boolean isUnsupported(long value) {
    return (value & READ_MASK) == 0 && value != 0;
  }

  public static long readCount(long value) {
    return expand(value, READ_DIGITS);
  }

  /** Copies in the position's own assembly. */
  public static long ownCopies(long value) {
    return expand(value >>> OWN_SHIFT, COPY_DIGITS);
  }

  /** Copies in all assemblies together. */
  public static long totalCopies(long value) {
    return expand(value >>> TOTAL_SHIFT, COPY_DIGITS);
  }

  /** Whether the other assemblies, of so many in all, have too few copies to hold one each. */
  public static boolean isLackingElsewhere(long value, int assemblies) {
    return totalCopies(value) - ownCopies(value) < assemblies - 1;
  }

  /** 1 if the reads hold the k-mer, and otherwise 0. */
  public static long supportedFlag(long value) {
    return -(value & READ_MASK) >>> 63;
  }

  /** 1 if its own assembly holds the k-mer once, and otherwise 0. */
  public static long uniqueFlag(long value) {
    return (((value >>> OWN_SHIFT & COPY_MASK) ^ 1) - 1) >>> 63;
  }

  /** 1 if other assemblies hold the k-mer too, and otherwise 0. */
  public static long sharedFlag(long value) {
    return ((value >>> OWN_SHIFT & COPY_MASK) - (value >>> TOTAL_SHIFT & COPY_MASK)) >>> 63;
  }

  /** Bit 0 is set for a k-mer of the first marker set, and bit 1 for one of the second. */
  public static int markers(long value) {
    return (int) (value >>> MARKER_SHIFT);
  }

  /** The part that is the same in every assembly. */
  static long shared(long readCount, long totalCopies) {
    return shrink(readCount, READ_DIGITS) | (shrink(totalCopies, COPY_DIGITS) << TOTAL_SHIFT);
  }

  static long own(long copies) {
    return shrink(copies, COPY_DIGITS) << OWN_SHIFT;
  }

  static long marker(int set, long count) {
    return (-count >>> 63) << (MARKER_SHIFT + set);
  }

  /** A floating-point number with {@code digits} binary digits after the leading one. */
  private static long shrink(long number, int digits) {
    if (number < 2L << digits) {
      return number;
    }
    long dropped = 63L - Long.numberOfLeadingZeros(number) - digits;
    return Math.min(
        (dropped << digits) + (number >>> dropped), (1L << (digits + EXPONENT_BITS)) - 1);
  }

  private static long expand(long bits, int digits) {
    long code = bits & ((1L << (digits + EXPONENT_BITS)) - 1);
    if (code < 2L << digits) {
      return code;
    }
    long dropped = (code >>> digits) - 1;
    return (code - (dropped << digits)) << dropped;
  }
}
