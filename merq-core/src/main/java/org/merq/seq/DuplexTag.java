package org.merq.seq;

import htsjdk.samtools.SAMRecord;
import java.util.stream.IntStream;
import org.merq.seq.compression.Words;

/**
 * Dorado writes a duplex read and also the two simplex reads that it was called from. Those parents
 * have the tag {@code dx:i:-1}.
 */
final class DuplexTag {
  /** Marks a parent among a record's flags, above those of SAM. */
  static final int PARENT_FLAG = 1 << 16;

  /** As a word of a FASTA or FASTQ header. */
  static final String PARENT = "dx:i:-1";

  private DuplexTag() {}

  static boolean isParent(SAMRecord record) {
    return record.getAttribute("dx") instanceof Number value && value.longValue() == -1;
  }

  /** Searches a BAM record's tags, as far as they are well formed. */
  static boolean isParent(byte[] bytes, int from, int to) {
    for (long next = from; next + 3 < to; ) {
      int at = (int) next;
      byte type = bytes[at + 2];
      next = at + 3 + valueBytes(type, bytes, at + 3, to);
      if (bytes[at] == 'd' && bytes[at + 1] == 'x') {
        return next <= to
            && "csi".indexOf(type) >= 0
            && IntStream.range(at + 3, (int) next).allMatch(i -> bytes[i] == -1);
      }
    }
    return false;
  }

  private static long valueBytes(byte type, byte[] bytes, int at, int to) {
    if (type == 'Z' || type == 'H') {
      int end = at;
      while (end < to && bytes[end] != 0) {
        end++;
      }
      return end + 1L - at;
    }
    return type == 'B' && at + 5 <= to
        ? 5 + numberBytes(bytes[at]) * Integer.toUnsignedLong(Words.getInt(bytes, at + 1))
        : numberBytes(type);
  }

  private static int numberBytes(byte type) {
    return switch (type) {
      case 'A', 'c', 'C' -> 1;
      case 's', 'S' -> 2;
      default -> 4;
    };
  }
}
