package org.merq.seq;

import java.io.IOException;
import org.merq.run.InputException;

/** Finds where a DEFLATE block with dynamic codes probably starts, at any bit of a file. */
final class BlockSearch {
  /** More than the longest header, so that trying one never moves the input's buffer. */
  private static final int HEADER_BYTES = 1024;

  private static final int FIXED_BITS = 17;
  private static final int MOST_EXTRA_CODES = 29;
  private static final int PATTERNS = 1 << 7;

  private final DeflateCodes codes = new DeflateCodes();

  /** Moves to the first such place before the bit {@code limit}; false if there is none. */
  boolean find(BitInput in, long limit) throws IOException {
    for (; in.position() < limit && in.has(HEADER_BYTES); in.bit++) {
      if (looksDynamic(in.bytes, in.bit) && hasCompleteCodes(in)) {
        return true;
      }
    }
    return false;
  }

  /** Lets about one bit in a thousand pass: the code of the code lengths must be complete. */
  private static boolean looksDynamic(byte[] bytes, int bit) {
    int header = (int) BitInput.bitsAt(bytes, bit);
    if ((header >>> 1 & 3) != 2
        || (header >>> 3 & 31) > MOST_EXTRA_CODES
        || (header >>> 8 & 31) > MOST_EXTRA_CODES) {
      return false;
    }
    long lengths = BitInput.bitsAt(bytes, bit + FIXED_BITS);
    int used = 0;
    for (int left = 4 + (header >>> 13 & 15); left > 0; left--, lengths >>>= 3) {
      used += (PATTERNS >> (lengths & 7)) & (PATTERNS - 1);
    }
    return used == PATTERNS;
  }

  private boolean hasCompleteCodes(BitInput in) throws IOException {
    int start = in.bit;
    in.bit += 3;
    try {
      codes.read(in);
      return codes.literals.isComplete();
    } catch (InputException e) {
      return false;
    } finally {
      in.bit = start;
    }
  }
}
