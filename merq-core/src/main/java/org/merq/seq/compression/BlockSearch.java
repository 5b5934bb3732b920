package org.merq.seq.compression;

import java.io.IOException;

/** Finds where a DEFLATE block with dynamic codes probably starts, at any bit of a file. */
final class BlockSearch {
  /** More than the longest header, so that trying one never moves the input's buffer. */
  private static final int HEADER_BYTES = 1024;

  private static final int FIXED_BITS = 17;
  private static final int PATTERNS = 1 << 7;

  /** The starts that are screened at once; their headers lie in the 57 bits of one load. */
  private static final int STARTS = 40;

  private static final int FOUR_LENGTHS = (1 << 12) - 1;

  /** For four code lengths of three bits each, the patterns that their codes take. */
  private static final short[] USED = new short[FOUR_LENGTHS + 1];

  static {
    for (int lengths = 1; lengths < USED.length; lengths++) {
      USED[lengths] =
          (short) (USED[lengths >>> 3] + ((PATTERNS >> (lengths & 7)) & (PATTERNS - 1)));
    }
  }

  private final DeflateCodes codes = new DeflateCodes();

  /** Moves to the first such place before the bit {@code limit}; false if there is none. */
  boolean find(BitInput in, long limit) throws IOException {
    while (in.position() < limit && in.has(HEADER_BYTES)) {
      int first = in.bit;
      int starts = (int) Math.min(STARTS, limit - in.position());
      long likely = dynamicHeaders(BitInput.bitsAt(in.bytes, first)) & ((1L << starts) - 1);
      for (; likely != 0; likely &= likely - 1) {
        in.bit = first + Long.numberOfTrailingZeros(likely);
        if (hasCompleteLengthCode(in.bytes, in.bit) && hasCompleteCodes(in)) {
          return true;
        }
      }
      in.bit = first + starts;
    }
    return false;
  }

  /** A bit for each start with the type 2, and with neither number of extra codes 30 or 31. */
  private static long dynamicHeaders(long bits) {
    long fourOnes = bits & bits >>> 1 & bits >>> 2 & bits >>> 3;
    return ~(bits >>> 1) & bits >>> 2 & ~(fourOnes >>> 4) & ~(fourOnes >>> 9);
  }

  /** With the header's test, it lets about one bit in a thousand pass. */
  private static boolean hasCompleteLengthCode(byte[] bytes, int bit) {
    int given = 4 + ((int) BitInput.bitsAt(bytes, bit + FIXED_BITS - 4) & 15);
    long lengths = BitInput.bitsAt(bytes, bit + FIXED_BITS) & ((1L << (3 * given)) - 1);
    int used = 0;
    for (int shift = 0; shift < 60; shift += 12) {
      used += USED[(int) (lengths >>> shift) & FOUR_LENGTHS];
    }
    return used == PATTERNS;
  }

  private boolean hasCompleteCodes(BitInput in) throws IOException {
    int start = in.bit;
    in.bit += 3;
    boolean complete = codes.readCodes(in) && codes.literals.isComplete();
    in.bit = start;
    return complete;
  }
}
