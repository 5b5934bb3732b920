package org.merq.seq.compression;

import java.io.IOException;
import java.util.Arrays;

/**
 * The codes of one DEFLATE block, as tables of steps. A step is a literal, a length, a distance, or
 * a whole match if both its codes fit the table, as they mostly do for DNA. All have one layout, so
 * that the decoder never has to guess which kind comes next:
 *
 * <pre>
 * bits 32-40 bytes to copy: 1 for a literal, the length of a whole match, otherwise 0
 * bit 31     set if the value is a distance less one
 * bits 16-30 the value before its extra bits are added: a literal, a length or a distance
 * bit 10     set if the value is a length, and so the next step is in the distance table
 * bits 6-9   bits of input before the extra bits
 * bits 0-5   bits of input in all
 * </pre>
 */
final class DeflateCodes {
  static final int TABLE_BITS = 10;

  /** The size of each table, where the distance table starts, and the flag of a length. */
  static final int TABLE_SIZE = 1 << TABLE_BITS;

  /** Stands for a code that is too long for the tables, ends the block, or means nothing. */
  static final long NO_STEP = 0;

  static final int END_OF_BLOCK = 256;
  static final int LITERALS_AND_LENGTHS = 288;

  private static final int FIRST_LENGTH = 257;
  private static final int LAST_LENGTH = 285;
  private static final int MAX_MATCH_BYTES = 258;
  private static final int LAST_DISTANCE = 29;
  private static final int DISTANCES = 32;
  private static final int DISTANCE_BITS = 8;
  private static final byte[] LENGTH_CODE_ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  final HuffmanCode literals = new HuffmanCode(TABLE_BITS);
  final HuffmanCode distances = new HuffmanCode(DISTANCE_BITS);

  /** Both tables, each indexed by the next bits of input. */
  final long[] steps = new long[2 * TABLE_SIZE];

  private final HuffmanCode lengthCode = new HuffmanCode(7);
  private final byte[] lengths = new byte[LITERALS_AND_LENGTHS + DISTANCES];

  /** The step of a decoded literal or length (RFC 1951, section 3.2.5). */
  static long literalStep(int decoded) {
    int symbol = HuffmanCode.symbol(decoded);
    if (decoded == 0 || symbol == END_OF_BLOCK || symbol > LAST_LENGTH) {
      return NO_STEP;
    } else if (symbol < END_OF_BLOCK) {
      return 1L << 32 | step(decoded, symbol, 0);
    } else if (symbol == LAST_LENGTH) {
      return TABLE_SIZE | step(decoded, MAX_MATCH_BYTES, 0);
    }
    int rank = symbol - FIRST_LENGTH;
    int extraBits = Math.max(0, rank / 4 - 1);
    int base = 3 + (rank < 4 ? rank : (4 + (rank & 3)) << extraBits);
    return TABLE_SIZE | step(decoded, base, extraBits);
  }

  static long distanceStep(int decoded) {
    int symbol = HuffmanCode.symbol(decoded);
    if (decoded == 0 || symbol > LAST_DISTANCE) {
      return NO_STEP;
    }
    int extraBits = Math.max(0, symbol / 2 - 1);
    int base = symbol < 2 ? symbol : (2 + (symbol & 1)) << extraBits;
    return 1L << 31 | step(decoded, base, extraBits);
  }

  private static int step(int decoded, int base, int extraBits) {
    int codeBits = HuffmanCode.bitCount(decoded);
    return base << 16 | codeBits << 6 | (codeBits + extraBits);
  }

  /** The value of a step, given the input from its first bit on. */
  static int value(int step, int bits) {
    return ((step >>> 16) & 0x7fff) + ((bits & ((1 << step) - 1)) >>> codeBits(step));
  }

  private static int codeBits(int step) {
    return (step >>> 6) & 15;
  }

  static int allBits(int step) {
    return step & 63;
  }

  void useFixed() {
    Arrays.fill(lengths, 0, LITERALS_AND_LENGTHS, (byte) 8);
    Arrays.fill(lengths, 144, END_OF_BLOCK, (byte) 9);
    Arrays.fill(lengths, END_OF_BLOCK, 280, (byte) 7);
    Arrays.fill(lengths, LITERALS_AND_LENGTHS, lengths.length, (byte) 5);
    define(LITERALS_AND_LENGTHS, DISTANCES);
    fillSteps();
  }

  /** Reads the header of a block with dynamic codes (RFC 1951, section 3.2.7). */
  void read(BitInput in) throws IOException {
    if (!readCodes(in)) {
      throw in.damaged("a block has an impossible code");
    }
    fillSteps();
  }

  /** As {@link #read}, but fills no steps; false if the codes are impossible. */
  boolean readCodes(BitInput in) throws IOException {
    int literalCount = FIRST_LENGTH + in.take(5);
    int distanceCount = 1 + in.take(5);
    int given = 4 + in.take(4);
    for (int i = 0; i < LENGTH_CODE_ORDER.length; i++) {
      lengths[LENGTH_CODE_ORDER[i]] = (byte) (i < given ? in.take(3) : 0);
    }
    if (!lengthCode.define(lengths, 0, LENGTH_CODE_ORDER.length)) {
      return false;
    }
    int total = literalCount + distanceCount;
    for (int at = 0; at < total; ) {
      int decoded = lengthCode.decode(in.peek());
      in.bit += HuffmanCode.bitCount(decoded);
      int symbol = HuffmanCode.symbol(decoded);
      if (symbol < 16) {
        lengths[at++] = (byte) symbol;
      } else {
        int repeats = symbol == 18 ? 11 + in.take(7) : 3 + in.take(symbol == 16 ? 2 : 3);
        if (symbol > 18 || at + repeats > total || (symbol == 16 && at == 0)) {
          return false;
        }
        Arrays.fill(lengths, at, at + repeats, symbol == 16 ? lengths[at - 1] : 0);
        at += repeats;
      }
    }
    return define(literalCount, distanceCount);
  }

  private boolean define(int literalCount, int distanceCount) {
    return literals.define(lengths, 0, literalCount)
        && distances.define(lengths, literalCount, distanceCount);
  }

  private void fillSteps() {
    for (int bits = 0; bits < 1 << DISTANCE_BITS; bits++) {
      steps[TABLE_SIZE + bits] = distanceStep(distances.decodeShort(bits));
    }
    for (int filled = 1 << DISTANCE_BITS; filled < TABLE_SIZE; filled *= 2) {
      System.arraycopy(steps, TABLE_SIZE, steps, TABLE_SIZE + filled, filled);
    }
    for (int bits = 0; bits < TABLE_SIZE; bits++) {
      long step = literalStep(literals.decodeShort(bits));
      steps[bits] = (step & TABLE_SIZE) == 0 ? step : withDistance((int) step, bits);
    }
  }

  /** The whole match, if the bits of a length also hold the code of its distance. */
  private long withDistance(int length, int bits) {
    int used = allBits(length);
    long distance = steps[TABLE_SIZE + (bits >>> used)];
    if (distance == NO_STEP || used + codeBits((int) distance) > TABLE_BITS) {
      return length;
    }
    return distance + ((long) value(length, bits) << 32 | used << 6 | used);
  }
}
