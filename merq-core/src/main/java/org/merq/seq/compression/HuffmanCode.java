package org.merq.seq.compression;

import java.util.Arrays;

/** One canonical prefix code of DEFLATE (RFC 1951, section 3.2.2). */
final class HuffmanCode {
  /** What unused bits decode to: a symbol beyond every alphabet. */
  private static final int NO_SYMBOL = 0x7ff << 4;

  private static final int MAX_CODE_BITS = 15;

  private final int tableBits;

  /** Codes that fit, indexed by the next bits of input; 0 for longer ones. */
  private final short[] table;

  private final int[] codesOfLength = new int[MAX_CODE_BITS + 1];
  private final int[] firstOfLength = new int[MAX_CODE_BITS + 2];
  private final short[] byLength = new short[DeflateCodes.LITERALS_AND_LENGTHS];

  private boolean complete;

  HuffmanCode(int tableBits) {
    this.tableBits = tableBits;
    this.table = new short[1 << tableBits];
  }

  static int symbol(int decoded) {
    return decoded >>> 4;
  }

  static int bitCount(int decoded) {
    return decoded & 15;
  }

  /** Takes the code length of each symbol; false if there are more codes than bit patterns. */
  boolean define(byte[] lengths, int from, int count) {
    Arrays.fill(codesOfLength, 0);
    for (int symbol = 0; symbol < count; symbol++) {
      codesOfLength[lengths[from + symbol]]++;
    }
    int patterns = 1;
    firstOfLength[1] = 0;
    for (int length = 1; length <= MAX_CODE_BITS; length++) {
      patterns = 2 * patterns - codesOfLength[length];
      firstOfLength[length + 1] = firstOfLength[length] + codesOfLength[length];
    }
    complete = patterns == 0;
    if (patterns < 0) {
      return false;
    }
    for (int symbol = 0; symbol < count; symbol++) {
      if (lengths[from + symbol] > 0) {
        byLength[firstOfLength[lengths[from + symbol]]++] = (short) symbol;
      }
    }
    fillTable();
    return true;
  }

  /** Whether every bit pattern has a meaning, as compressors see to. */
  boolean isComplete() {
    return complete;
  }

  /** Doubles the table for each length, which repeats the shorter codes wherever they belong. */
  private void fillTable() {
    table[0] = 0;
    int code = 0;
    int rank = 0;
    for (int length = 1; length <= tableBits; length++, code <<= 1) {
      int half = 1 << (length - 1);
      System.arraycopy(table, 0, table, half, half);
      for (int i = 0; i < codesOfLength[length]; i++) {
        table[Integer.reverse(code++) >>> -length] = (short) (byLength[rank++] << 4 | length);
      }
    }
  }

  /** The symbol that the bits start with, and its bit count; 0 if its code is a long one. */
  int decodeShort(int bits) {
    return table[bits & (table.length - 1)];
  }

  /** The symbol that the bits start with, and its bit count. */
  int decode(long bits) {
    int decoded = decodeShort((int) bits);
    return decoded != 0 ? decoded : decodeLong((int) bits);
  }

  private int decodeLong(int bits) {
    int reversed = Integer.reverse(bits);
    int firstCode = 0;
    int rank = 0;
    for (int length = 1; length <= MAX_CODE_BITS; length++) {
      int offset = (reversed >>> -length) - firstCode;
      if (offset < codesOfLength[length]) {
        return byLength[rank + offset] << 4 | length;
      }
      rank += codesOfLength[length];
      firstCode = (firstCode + codesOfLength[length]) << 1;
    }
    return NO_SYMBOL | MAX_CODE_BITS;
  }
}
