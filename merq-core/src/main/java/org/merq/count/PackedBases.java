package org.merq.count;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.merq.kmer.Kmers;

/** A stretch of letters at two bits each, on both strands, and where its valid k-mers start. */
final class PackedBases {
  /** Words past the end that readers may touch. */
  private static final int SLACK = 8;

  private static final long ONES = 0x0101010101010101L;
  private static final VarHandle EIGHT_LETTERS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  /**
   * 32 bases a word, from the top bit down: {@link #words} words of the forward strand, and from
   * {@link #reverseStart} on their reverse complement.
   */
  final long[] strands;

  /** A position, in bases. */
  final int reverseStart;

  /** A bit for each position, from the low bit up: whether no valid k-mer starts there. */
  final long[] broken;

  int words;

  private final int k;
  private final byte[] lastLetters = new byte[64];

  PackedBases(int k, int capacity) {
    this.k = k;
    strands = new long[2 * (capacity / 32 + SLACK)];
    reverseStart = 32 * (strands.length / 2);
    broken = new long[capacity / 64 + SLACK];
  }

  void load(byte[] letters, int from, int length) {
    int whole = length / 64;
    for (int group = 0; group < whole; group++) {
      pack(letters, from + 64 * group, group);
    }
    Arrays.fill(lastLetters, (byte) 0);
    System.arraycopy(letters, from + 64 * whole, lastLetters, 0, length % 64);
    pack(lastLetters, 0, whole);
    broken[whole + 1] = -1;
    words = 2 * whole + 2;
    for (int word = 0; word < words; word++) {
      strands[reverseStart / 32 + words - 1 - word] = Kmers.reverseComplement(strands[word]);
    }
    for (int span = 1; span < k; ) {
      int step = Math.min(span, k - span);
      for (int group = 0; group <= whole; group++) {
        broken[group] |= (broken[group] >>> step) | (broken[group + 1] << (64 - step));
      }
      span += step;
    }
  }

  /** The 32 bases from a position on. */
  static long basesAt(long[] strand, int position) {
    return Kmers.shiftIn(strand[position >>> 5], strand[(position >>> 5) + 1], 2 * (position & 31));
  }

  private void pack(byte[] letters, int from, int group) {
    long invalid = 0;
    for (int half = 0; half < 2; half++) {
      long bases = 0;
      for (int i = 0; i < 4; i++) {
        long eight = (long) EIGHT_LETTERS.get(letters, from + 32 * half + 8 * i);
        bases = (bases << 16) | codes(eight);
        invalid = (invalid >>> 8) | invalidFlags(eight);
      }
      strands[2 * group + half] = bases;
    }
    broken[group] = invalid;
  }

  /** Bits 1 to 3 of A, C, G and T, in either case, give their codes by one exclusive or. */
  private static long codes(long eight) {
    long codes = ((eight >>> 1) ^ (eight >>> 2)) & (3 * ONES);
    long pairs = (codes | (codes >>> 6)) & 0x000f000f000f000fL;
    return (pairs * 0x0001001001001000L) >>> 48;
  }

  /** Rebuilds each letter from two of its bits, and flags in the top byte those that differ. */
  private static long invalidFlags(long eight) {
    long isT = (eight >>> 2) & ~(eight >>> 1) & ONES;
    long difference = (eight & ~(0x26 * ONES)) ^ (0x41 * ONES) ^ (isT * 0x11);
    long nonZero = ((((difference & (0x7f * ONES)) + 0x7f * ONES) | difference) >>> 7) & ONES;
    return (nonZero * 0x8040201008040201L) & 0xff00000000000000L;
  }
}
