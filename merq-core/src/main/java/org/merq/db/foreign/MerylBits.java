package org.merq.db.foreign;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.merq.kmer.Kmers;

/**
 * Reads one of meryl's packed bit streams. A stream is stored in segments, each padded to whole
 * words, and bits run from the top of a word down.
 *
 * <pre>
 * u64 unused, u32 segments, u32 unused
 * u64[segments] start, u64[segments] length in bits
 * the words of each segment
 * </pre>
 */
final class MerylBits {
  /** meryl sizes its segments to make a few dozen of them. */
  private static final int MAX_SEGMENTS = 1 << 16;

  private final BinaryFile file;
  private final long[] segmentBits;
  private final long firstWord;
  private final long end;
  private final long length;
  private int segment = -1;
  private long leftInSegment;
  private long loaded;

  /** The unread bits, at the top; the rest is zero. */
  private long word;

  private int available;

  /** Opens the stream that starts at a byte of the file. */
  MerylBits(BinaryFile file, long start) {
    this.file = file;
    long segments = file.seek(start + Long.BYTES).readUnsignedInt();
    file.require(segments <= MAX_SEGMENTS, "a block claims too many segments");
    file.seek(start + 16 + Long.BYTES * segments);
    segmentBits = new long[(int) segments];
    long bits = 0;
    long bytes = 0;
    for (int i = 0; i < segments; i++) {
      segmentBits[i] = file.readLong();
      file.require(
          segmentBits[i] >= 0 && segmentBits[i] / 8 <= file.size(), "the file ends too early");
      bits += segmentBits[i];
      bytes += paddedBytes(segmentBits[i]);
    }
    firstWord = file.position();
    end = firstWord + bytes;
    length = bits;
    file.require(end <= file.size(), "the file ends too early");
  }

  /** The byte of the file that follows the stream. */
  long end() {
    return end;
  }

  /** In bits, as is the position. */
  long length() {
    return length;
  }

  long position() {
    return loaded - available;
  }

  /** Moves to a bit, which must lie before the end. */
  void seek(long bit) {
    long at = firstWord;
    loaded = 0;
    for (segment = 0; loaded + segmentBits[segment] <= bit; segment++) {
      loaded += segmentBits[segment];
      at += paddedBytes(segmentBits[segment]);
    }
    long words = (bit - loaded) / 64;
    file.seek(at + Long.BYTES * words);
    loaded += 64 * words;
    leftInSegment = segmentBits[segment] - 64 * words;
    word = 0;
    available = 0;
    read((int) (bit - loaded));
  }

  /** A number of 0 to 64 bits. */
  long read(int bits) {
    long value = 0;
    int missing = bits;
    while (missing > available) {
      missing -= available;
      value = (value << available) | take(available);
      loadWord();
    }
    return (value << missing) | take(missing);
  }

  /** The number of zeros before the next one. */
  long readUnary() {
    long zeros = 0;
    while (word == 0) {
      zeros += available;
      loadWord();
    }
    int last = Long.numberOfLeadingZeros(word);
    take(last + 1);
    return zeros + last;
  }

  /** A magic text of 16 letters. */
  String readMagic() {
    ByteBuffer letters = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
    return new String(letters.putLong(read(64)).putLong(read(64)).array(), US_ASCII);
  }

  private long take(int bits) {
    if (bits == 0) {
      return 0;
    }
    long value = word >>> (64 - bits);
    word = word << 1 << (bits - 1);
    available -= bits;
    return value;
  }

  private void loadWord() {
    while (leftInSegment == 0) {
      file.require(++segment < segmentBits.length, "a block ends too early");
      leftInSegment = segmentBits[segment];
    }
    available = (int) Math.min(64, leftInSegment);
    word = file.readLong() & Kmers.topBits(available);
    leftInSegment -= available;
    loaded += available;
  }

  private static long paddedBytes(long bits) {
    return (bits + 63) / 64 * Long.BYTES;
  }
}
