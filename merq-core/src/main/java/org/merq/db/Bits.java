package org.merq.db;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/** Little-endian bit fields in a byte array, which must have {@link #SLACK} bytes to spare. */
final class Bits {
  static final int SLACK = 16;

  /** The widest field that one unaligned load holds. */
  static final int NARROW = 56;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Bits() {}

  static long word(byte[] bytes, int at) {
    return (long) WORDS.get(bytes, at);
  }

  static void putWord(byte[] bytes, int at, long word) {
    WORDS.set(bytes, at, word);
  }

  static long lowMask(int bits) {
    return bits == 0 ? 0 : -1L >>> (64 - bits);
  }

  static int bytesFor(int fields, int bits) {
    return (fields * bits + 7) >>> 3;
  }

  /** Writes the low {@code bits} bits of each value, and returns the index after the last byte. */
  static int pack(long[] values, int count, int bits, byte[] bytes, int start) {
    if (bits > NARROW) {
      for (int i = 0; i < count; i++) {
        putWord(bytes, start + Long.BYTES * i, values[i]);
      }
      return start + Long.BYTES * count;
    }
    long mask = lowMask(bits);
    long pending = 0;
    int filled = 0;
    int at = start;
    for (int i = 0; i < count; i++) {
      pending |= (values[i] & mask) << filled;
      filled += bits;
      putWord(bytes, at, pending);
      at += filled >>> 3;
      pending >>>= filled & ~7;
      filled &= 7;
    }
    putWord(bytes, at, pending);
    return start + bytesFor(count, bits);
  }

  /** The width at which {@link #pack} stores a field. */
  static int storedWidth(int bits) {
    return bits > NARROW ? 64 : bits;
  }

  static void unpack(byte[] bytes, int start, int bits, long[] values, int count) {
    int step = storedWidth(bits);
    long mask = lowMask(bits);
    for (int i = 0; i < count; i++) {
      int bit = i * step;
      values[i] = (word(bytes, start + (bit >>> 3)) >>> (bit & 7)) & mask;
    }
  }

  static int checksum(byte[] bytes, int from, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, from, length);
    return (int) crc.getValue();
  }
}
