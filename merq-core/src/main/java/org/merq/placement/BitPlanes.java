package org.merq.placement;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Bases at two bits each, with the high and the low bits of 64 bases in a word apiece, so that 64
 * are compared or sampled at once. The bits are bits 2 and 1 of the ASCII letter: A=00, C=01, T=10
 * and G=11 in either case, and the complement flips the high bit. Other letters read as some base.
 */
final class BitPlanes {
  /** So many bases may be read beyond either end. */
  static final int MARGIN = 512;

  private static final int MARGIN_WORDS = 2 * MARGIN / Long.SIZE;
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long GATHER = 0x0102040810204080L;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final long[] words;
  private final long capacity;

  BitPlanes(long capacity) {
    this.capacity = capacity;
    words = new long[Math.toIntExact(2 * (capacity / Long.SIZE + 2 + MARGIN_WORDS))];
  }

  long capacity() {
    return capacity;
  }

  /** Stores letters from a multiple of 64 on, and fills the last word with A. */
  void set(long at, byte[] letters, int from, int length) {
    int word = index(at);
    int end = from + length;
    int next = from;
    for (; next + Long.SIZE <= end; next += Long.SIZE, word += 2) {
      long high = 0;
      long low = 0;
      for (int i = 0; i < Long.SIZE; i += Long.BYTES) {
        long eight = (long) LONGS.get(letters, next + i);
        high |= gather(eight >>> 2) << i;
        low |= gather(eight >>> 1) << i;
      }
      words[word] = high;
      words[word + 1] = low;
    }
    if (next < end) {
      long high = 0;
      long low = 0;
      for (int i = 0; next + i < end; i++) {
        high |= (letters[next + i] >> 2 & 1L) << i;
        low |= (letters[next + i] >> 1 & 1L) << i;
      }
      words[word] = high;
      words[word + 1] = low;
    }
  }

  /** The high bits of the 64 bases that follow a signed place, the first in bit 0. */
  long high(long at) {
    return at >= 0 ? window(at, 0) : ~Long.reverse(window(-at - Long.SIZE, 0));
  }

  long low(long at) {
    return at >= 0 ? window(at, 1) : Long.reverse(window(-at - Long.SIZE, 1));
  }

  /** The two bits of the base that follows a signed place. */
  int code(long at) {
    return (int) ((high(at) & 1) << 1 | (low(at) & 1));
  }

  /** One bit for each of the next 64 bases that differs from the other's. */
  long differences(long at, BitPlanes other, long otherAt) {
    return (high(at) ^ other.high(otherAt)) | (low(at) ^ other.low(otherAt));
  }

  /** Writes the upper-case letters that follow a signed place. */
  void spell(long at, byte[] into, int length) {
    for (int done = 0; done < length; done += Long.SIZE) {
      long high = high(at + done);
      long low = low(at + done);
      int end = Math.min(length, done + Long.SIZE);
      int next = done;
      for (; next + Long.BYTES <= end; next += Long.BYTES, high >>>= 8, low >>>= 8) {
        LONGS.set(into, next, letters(scatter(high), scatter(low)));
      }
      for (; next < end; next++, high >>>= 1, low >>>= 1) {
        into[next] = (byte) letters(high & 1, low & 1);
      }
    }
  }

  /** The index of the next letter that is none of A, C, G and T in either case; or -1. */
  static int nextAmbiguous(byte[] text, int from, int to) {
    int at = from;
    while (at + Long.BYTES <= to && ambiguous((long) LONGS.get(text, at)) == 0) {
      at += Long.BYTES;
    }
    while (at < to && (byte) ambiguous(text[at]) == 0) {
      at++;
    }
    return at < to ? at : -1;
  }

  /** Each byte is zero if it is the letter that its own two bits spell. */
  private static long ambiguous(long text) {
    long spelt = letters(text >>> 2 & EACH_BYTE, text >>> 1 & EACH_BYTE);
    return (text & ~(('a' - 'A') * EACH_BYTE)) ^ spelt;
  }

  /** Eight upper-case letters from their bits, one in each byte. Only T differs in other bits. */
  private static long letters(long high, long low) {
    return ('A' * EACH_BYTE | high << 2 | low << 1) ^ ((high & ~low) * ('T' ^ 'E'));
  }

  /** The lowest eight bits, each in a byte of its own. */
  private static long scatter(long bits) {
    long spread = ((bits & 0xff) * EACH_BYTE) & 0x8040201008040201L;
    return ((spread + 0x7f * EACH_BYTE) >>> 7) & EACH_BYTE;
  }

  /** The lowest bits of eight bytes, in one byte. */
  private static long gather(long bytes) {
    return ((bytes & EACH_BYTE) * GATHER) >>> 56;
  }

  private long window(long at, int plane) {
    int word = index(at) + plane;
    return words[word] >>> at | words[word + 2] << 1 << ~at;
  }

  private static int index(long at) {
    return 2 * (int) (at >> 6) + MARGIN_WORDS;
  }
}
