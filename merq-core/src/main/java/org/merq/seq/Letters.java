package org.merq.seq;

import org.merq.seq.compression.Words;

/** Which bytes may stand in a sequence, and the loops that copy them. */
public final class Letters {
  /** The letter of each four-bit code of BAM. */
  private static final String PACKED_CODES = "=ACMGRSVTWYHKDBN";

  /** IUPAC codes, X for masked bases, and gap characters. */
  private static final String ACCEPTED = "ACGTURYSWKMBDHVNXacgturyswkmbdhvnx-.*?~";

  static final int LOWER_CASE = 0x20;
  private static final boolean[] IS_ACCEPTED = new boolean[256];
  private static final boolean[] IS_DNA = new boolean[256];
  private static final char[] PACKED_PAIRS = new char[256];
  private static final byte[] COMPLEMENTS = new byte[256];

  static {
    for (int i = 0; i < 256; i++) {
      IS_ACCEPTED[i] = ACCEPTED.indexOf(i) >= 0;
      IS_DNA[i] = IS_ACCEPTED[i] && !same(i, 'U');
      PACKED_PAIRS[i] = (char) (PACKED_CODES.charAt(i >> 4) | PACKED_CODES.charAt(i & 15) << 8);
      // A code has one bit for each of A, C, G and T.
      int code = PACKED_CODES.indexOf(i == 'U' ? 'T' : i);
      COMPLEMENTS[i] = (byte) (code < 0 ? i : PACKED_CODES.charAt(Integer.reverse(code) >>> 28));
    }
  }

  private Letters() {}

  /** The position of the first byte that is no nucleotide code or gap, or -1. */
  static int firstForeign(byte[] bytes, int from, int to) {
    return firstOutside(IS_ACCEPTED, bytes, from, to);
  }

  static int firstUracilOrForeign(byte[] bytes, int from, int to) {
    return firstOutside(IS_DNA, bytes, from, to);
  }

  /** T for U, in its case; any other letter as it is. */
  static byte asDna(byte letter) {
    return same(letter, 'U') ? (byte) (letter + 'T' - 'U') : letter;
  }

  static void toDna(byte[] letters, int from, int to) {
    for (int at = from; at < to; at++) {
      letters[at] = asDna(letters[at]);
    }
  }

  private static int firstOutside(boolean[] alphabet, byte[] bytes, int from, int to) {
    if (to - from >= Long.BYTES) {
      long others = notAcgt(Words.get(bytes, to - Long.BYTES));
      for (int at = from; at < to - Long.BYTES; at += Long.BYTES) {
        others |= notAcgt(Words.get(bytes, at));
      }
      if (others == 0) {
        return -1;
      }
    }
    for (int at = from; at < to; at++) {
      if (!alphabet[bytes[at] & 0xff]) {
        return at;
      }
    }
    return -1;
  }

  /** Bits 1 and 2 tell A, C, G and T apart: rebuilds each letter from them, and compares. */
  private static long notAcgt(long word) {
    long isT = (word >>> 2) & ~(word >>> 1) & Words.EACH_BYTE;
    long rebuilt = ((word & 6 * Words.EACH_BYTE) | 'a' * Words.EACH_BYTE) ^ (isT * 0x11);
    return rebuilt ^ (word | LOWER_CASE * Words.EACH_BYTE);
  }

  /** The letter of a four-bit code; {@code index} counts half bytes. */
  static byte unpack(byte[] packed, int index) {
    return (byte) (PACKED_PAIRS[packed[index >> 1] & 0xff] >> (8 * (index & 1)));
  }

  /** Writes the letters of {@code count} four-bit codes that start at byte {@code from}. */
  static void unpack(byte[] packed, int from, int count, byte[] into, int at) {
    int whole = count / Long.BYTES;
    for (int i = 0; i < whole; i++) {
      int source = from + 4 * i;
      long letters =
          PACKED_PAIRS[packed[source] & 0xff]
              | (long) PACKED_PAIRS[packed[source + 1] & 0xff] << 16
              | (long) PACKED_PAIRS[packed[source + 2] & 0xff] << 32
              | (long) PACKED_PAIRS[packed[source + 3] & 0xff] << 48;
      Words.set(into, at + Long.BYTES * i, letters);
    }
    for (int i = whole * Long.BYTES; i < count; i++) {
      into[at + i] = unpack(packed, 2 * from + i);
    }
  }

  /** Whether any four-bit code between two half-byte positions is '='. */
  static boolean hasZeroCode(byte[] packed, int from, int to) {
    long eachCode = 0x11 * Words.EACH_BYTE;
    long borrows = 0;
    int index = from;
    for (; index + 2 * Long.BYTES <= to; index += 2 * Long.BYTES) {
      long codes = Words.get(packed, index / 2);
      borrows |= (codes - eachCode) & ~codes;
    }
    boolean found = (borrows & eachCode << 3) != 0;
    for (; index < to; index++) {
      found |= unpack(packed, index) == '=';
    }
    return found;
  }

  /** In place, for upper-case IUPAC codes; other bytes stand for themselves. */
  static void reverseComplement(byte[] letters, int from, int to) {
    for (int left = from, right = to - 1; left <= right; left++, right--) {
      byte first = letters[left];
      letters[left] = COMPLEMENTS[letters[right] & 0xff];
      letters[right] = COMPLEMENTS[first & 0xff];
    }
  }

  static boolean same(int letter, int other) {
    return (letter | LOWER_CASE) == (other | LOWER_CASE);
  }

  /** Keeps the first of each run of one letter, in either case, and returns the new end. */
  public static int collapse(byte[] letters, int from, int to) {
    int end = from;
    int previous = 0;
    for (int at = from; at < to; at++) {
      byte letter = letters[at];
      int folded = letter & 0xff & ~LOWER_CASE;
      letters[end] = letter;
      // Runs are too short and irregular for a branch.
      end += -(folded ^ previous) >>> 31;
      previous = folded;
    }
    return end;
  }
}
