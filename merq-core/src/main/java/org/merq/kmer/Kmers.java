package org.merq.kmer;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;

/**
 * The encoding of k-mers. A base takes two bits (A=0, C=1, G=2, T=3). The <em>head</em> holds the
 * first 32 bases and the <em>tail</em> the rest, both from the top bit down and padded with zeros,
 * so unsigned order is alphabetical order for every k. Up to k=32 the tail is zero.
 */
public final class Kmers {
  /** The top bits of the head that name a k-mer's partition, the unit of all parallel work. */
  public static final int PARTITION_BITS = 12;

  public static final int PARTITIONS = 1 << PARTITION_BITS;

  /** The code of every byte that is not A, C, G or T in either case. */
  public static final int INVALID = 4;

  /** The lower bit of every base in a word. */
  public static final long LOW_BITS = 0x5555555555555555L;

  private static final byte[] LETTERS = {'A', 'C', 'G', 'T'};
  private static final byte[] CODES = new byte[256];

  static {
    Arrays.fill(CODES, (byte) INVALID);
    for (byte code = 0; code < LETTERS.length; code++) {
      CODES[LETTERS[code]] = code;
      CODES[Character.toLowerCase(LETTERS[code])] = code;
    }
  }

  private Kmers() {}

  public static int code(byte letter) {
    return CODES[letter & 0xff];
  }

  public static byte letter(int code) {
    return LETTERS[code];
  }

  public static int partition(long head) {
    return (int) (head >>> (64 - PARTITION_BITS));
  }

  /** The partitions in an order for sampling. An odd step meets every kind of prefix, each once. */
  public static int scatteredPartition(int index) {
    return index * 1237 % PARTITIONS;
  }

  public static int compare(long head, long tail, long otherHead, long otherTail) {
    return head != otherHead
        ? Long.compareUnsigned(head, otherHead)
        : Long.compareUnsigned(tail, otherTail);
  }

  /** A mask of the top {@code bits} bits; none if that is zero or less, all from 64. */
  public static long topBits(int bits) {
    return bits <= 0 ? 0 : bits >= 64 ? -1L : -1L << (64 - bits);
  }

  /** The reverse complement of all 32 bases of a word. */
  public static long reverseComplement(long word) {
    long x = Long.reverseBytes(~word);
    x = ((x >>> 4) & 0x0f0f0f0f0f0f0f0fL) | ((x & 0x0f0f0f0f0f0f0f0fL) << 4);
    return ((x >>> 2) & 0x3333333333333333L) | ((x & 0x3333333333333333L) << 2);
  }

  public static long reverseComplementHead(long head, long tail, int k) {
    if (k <= 32) {
      return reverseComplement(head) << (64 - 2 * k);
    }
    return shiftIn(reverseComplement(tail), reverseComplement(head), 128 - 2 * k);
  }

  public static long reverseComplementTail(long head, int k) {
    return k <= 32 ? 0 : reverseComplement(head) << (128 - 2 * k);
  }

  /**
   * The 64 bits that start {@code shift} (0 to 63) bits into {@code high} and go on in {@code low}.
   */
  public static long shiftIn(long high, long low, int shift) {
    return (high << shift) | (low >>> 1 >>> (63 - shift));
  }

  /** The unsigned minimum without a branch, which would be mispredicted half of the time. */
  public static long minUnsigned(long a, long b) {
    return b ^ ((a ^ b) & belowMask(a, b));
  }

  /** All ones if {@code a < b} as unsigned numbers, else zero. */
  public static long belowMask(long a, long b) {
    return ((~a & b) | (~(a ^ b) & (a - b))) >> 63;
  }

  /** Writes a k-mer's letters at {@code into[at]}. */
  public static void spell(long head, long tail, int k, byte[] into, int at) {
    for (int i = 0; i < k; i++) {
      long word = i < 32 ? head : tail;
      into[at + i] = LETTERS[(int) (word >>> (62 - 2 * (i & 31))) & 3];
    }
  }

  public static String toString(long head, long tail, int k) {
    byte[] letters = new byte[k];
    spell(head, tail, k, letters, 0);
    return new String(letters, US_ASCII);
  }
}
