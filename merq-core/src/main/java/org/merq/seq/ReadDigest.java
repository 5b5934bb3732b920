package org.merq.seq;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.collect.AbstractIterator;
import com.google.common.hash.Hashing;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Enough of a read to know it again in another file, whatever the format.
 *
 * @param hash of all its letters, in upper case
 * @param start its first letters, in upper case
 */
record ReadDigest(String name, long length, long hash, String start) {
  /** Reaches past any adapter and barcode that may have been trimmed off. */
  private static final int START_BASES = 300;

  /** Fewer bases recur by chance, as those of an index read do. */
  static final int UNIQUE_BASES = 25;

  /** The reads that the reader has left, each read only when it is asked for. */
  static Iterator<ReadDigest> of(SequenceReader reader) {
    byte[] buffer = new byte[1 << 16];
    return new AbstractIterator<>() {
      @Override
      protected @Nullable ReadDigest computeNext() {
        return reader.next() ? digest(reader, buffer) : endOfData();
      }
    };
  }

  /** Failed clusters give many reads of N, or of one or two bases. */
  boolean isTelling() {
    return length >= UNIQUE_BASES
        && "ACGT".chars().filter(base -> start.indexOf(base) >= 0).count() > 2;
  }

  /** Whether either may be the other, trimmed. A mate is of the other strand, and so is not. */
  boolean resembles(ReadDigest other) {
    return other.isTelling() && (start.contains(other.middle()) || other.start.contains(middle()));
  }

  private String middle() {
    int from = (start.length() - UNIQUE_BASES) / 2;
    return start.substring(from, from + UNIQUE_BASES);
  }

  private static ReadDigest digest(SequenceReader reader, byte[] buffer) {
    long length = 0;
    long hash = 0;
    String start = "";
    for (int count; (count = reader.read(buffer, 0, buffer.length)) > 0; length += count) {
      for (int at = 0; at < count; at++) {
        buffer[at] &= ~Letters.LOWER_CASE;
      }
      hash = 31 * hash + Hashing.farmHashFingerprint64().hashBytes(buffer, 0, count).asLong();
      if (length == 0) {
        start = new String(buffer, 0, Math.min(count, START_BASES), US_ASCII);
      }
    }
    return new ReadDigest(reader.name(), length, hash, start);
  }
}
