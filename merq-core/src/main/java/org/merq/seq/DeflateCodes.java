package org.merq.seq;

import java.io.IOException;
import java.util.Arrays;

/**
 * The codes of one DEFLATE block, and a table that decodes most literals and whole matches in one
 * look-up. DNA deflates to short matches with short codes, so that halves the dependent loads.
 *
 * <p>An entry of the table is a step, "copy some bytes from somewhere":
 *
 * <pre>
 * bit 31     1 for a match, 0 for a literal
 * bits 16-30 the literal; or the distance less one, before its extra bits are added
 * bits 10-15 bytes to copy; 0 if the symbols must be decoded one by one
 * bits 6-9   bits of input before the distance's extra bits
 * bits 0-5   bits of input in all
 * </pre>
 */
final class DeflateCodes {
  static final int STEP_BITS = 11;
  static final int END_OF_BLOCK = 256;
  static final int FIRST_LENGTH = 257;
  static final int LAST_LENGTH = 285;
  static final int LAST_DISTANCE = 29;
  static final int LITERALS_AND_LENGTHS = 288;

  private static final int DISTANCES = 32;
  private static final int LONGEST_STEP = 63;
  private static final byte[] LENGTH_CODE_ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  final HuffmanCode literals = new HuffmanCode(STEP_BITS);
  final HuffmanCode distances = new HuffmanCode(8);
  final int[] steps = new int[1 << STEP_BITS];

  private final HuffmanCode lengthCode = new HuffmanCode(7);
  private final byte[] lengths = new byte[LITERALS_AND_LENGTHS + DISTANCES];

  static int lengthExtraBits(int symbol) {
    return symbol == LAST_LENGTH ? 0 : Math.max(0, (symbol - FIRST_LENGTH) / 4 - 1);
  }

  static int lengthBase(int symbol) {
    int rank = symbol - FIRST_LENGTH;
    if (symbol == LAST_LENGTH) {
      return 258;
    }
    return 3 + (rank < 4 ? rank : (4 + (rank & 3)) << lengthExtraBits(symbol));
  }

  static int distanceExtraBits(int symbol) {
    return Math.max(0, symbol / 2 - 1);
  }

  /** The smallest distance of a symbol, less one. */
  static int distanceBase(int symbol) {
    return symbol < 2 ? symbol : (2 + (symbol & 1)) << distanceExtraBits(symbol);
  }

  void useFixed(BitInput in) {
    Arrays.fill(lengths, 0, LITERALS_AND_LENGTHS, (byte) 8);
    Arrays.fill(lengths, 144, END_OF_BLOCK, (byte) 9);
    Arrays.fill(lengths, END_OF_BLOCK, 280, (byte) 7);
    Arrays.fill(lengths, LITERALS_AND_LENGTHS, lengths.length, (byte) 5);
    define(in, LITERALS_AND_LENGTHS, DISTANCES);
  }

  /** Reads the header of a block with dynamic codes (RFC 1951, section 3.2.7). */
  void read(BitInput in) throws IOException {
    int literalCount = FIRST_LENGTH + in.take(5);
    int distanceCount = 1 + in.take(5);
    int given = 4 + in.take(4);
    for (int i = 0; i < LENGTH_CODE_ORDER.length; i++) {
      lengths[LENGTH_CODE_ORDER[i]] = (byte) (i < given ? in.take(3) : 0);
    }
    check(lengthCode.define(lengths, 0, LENGTH_CODE_ORDER.length), in);
    int total = literalCount + distanceCount;
    for (int at = 0; at < total; ) {
      int decoded = lengthCode.decode(in.peek());
      in.bit += HuffmanCode.bitCount(decoded);
      int symbol = HuffmanCode.symbol(decoded);
      if (symbol < 16) {
        lengths[at++] = (byte) symbol;
      } else {
        int repeats = symbol == 18 ? 11 + in.take(7) : 3 + in.take(symbol == 16 ? 2 : 3);
        check(symbol <= 18 && at + repeats <= total && (symbol > 16 || at > 0), in);
        Arrays.fill(lengths, at, at + repeats, symbol == 16 ? lengths[at - 1] : 0);
        at += repeats;
      }
    }
    define(in, literalCount, distanceCount);
  }

  private void define(BitInput in, int literalCount, int distanceCount) {
    check(literals.define(lengths, 0, literalCount), in);
    check(distances.define(lengths, literalCount, distanceCount), in);
    for (int bits = 0; bits < steps.length; bits++) {
      steps[bits] = step(bits);
    }
  }

  private static void check(boolean valid, BitInput in) {
    if (!valid) {
      throw in.damaged("a block has an impossible code");
    }
  }

  private int step(int bits) {
    int first = literals.decodeShort(bits);
    int symbol = HuffmanCode.symbol(first);
    int used = HuffmanCode.bitCount(first);
    if (first == 0 || symbol == END_OF_BLOCK || symbol > LAST_LENGTH) {
      return 0;
    }
    if (symbol < END_OF_BLOCK) {
      return symbol << 16 | 1 << 10 | used << 6 | used;
    }
    int length = lengthBase(symbol) + ((bits >>> used) & ((1 << lengthExtraBits(symbol)) - 1));
    used += lengthExtraBits(symbol);
    int second = distances.decodeShort(bits >>> used);
    int distance = HuffmanCode.symbol(second);
    used += HuffmanCode.bitCount(second);
    if (second == 0 || used > STEP_BITS || distance > LAST_DISTANCE || length > LONGEST_STEP) {
      return 0;
    }
    int total = used + distanceExtraBits(distance);
    return 1 << 31 | distanceBase(distance) << 16 | length << 10 | used << 6 | total;
  }
}
