package org.merq.db.foreign;

import static java.nio.charset.StandardCharsets.US_ASCII;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Builds the streams that {@link MerylBits} reads, each of one segment. */
final class MerylBitsWriter {
  private long[] words = new long[1 << 10];
  private long length;

  /** Adds the low 0 to 64 bits of a number. */
  MerylBitsWriter put(long value, int bits) {
    int word = (int) (length >>> 6);
    words = LongArrays.grow(words, word + 2);
    if (bits > 0) {
      long atTop = value << (64 - bits);
      int used = (int) length & 63;
      words[word] |= atTop >>> used;
      words[word + 1] |= atTop << 1 << (63 - used);
      length += bits;
    }
    return this;
  }

  /** Adds zeros and then a one. */
  void putUnary(long zeros) {
    length += zeros;
    put(1, 1);
  }

  /** Adds a magic text of 16 letters. */
  MerylBitsWriter putMagic(String text) {
    ByteBuffer letters = ByteBuffer.wrap(text.getBytes(US_ASCII)).order(ByteOrder.LITTLE_ENDIAN);
    return put(letters.getLong(), 64).put(letters.getLong(), 64);
  }

  /** Writes the stream, and starts another. */
  void writeTo(BinaryWriter out) {
    int used = (int) ((length + 63) / 64);
    // The room that meryl sets aside for a segment, in bits; the segments, used and allowed for.
    out.u64(64L * (used + 1)).u32(1).u32(1);
    out.u64(0).u64(length);
    for (int word = 0; word < used; word++) {
      out.u64(words[word]);
    }
    Arrays.fill(words, 0, used, 0);
    length = 0;
  }
}
