package org.merq.seq;

import static java.nio.charset.StandardCharsets.US_ASCII;

import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;

/** What the flags of a SAM, BAM or CRAM record say of its read. */
final class AlignedRead {
  private static final int PAIRED = 0x1;
  private static final int REVERSE = 0x10;
  private static final int FIRST = 0x40;
  private static final int LAST = 0x80;
  private static final int SECONDARY_OR_SUPPLEMENTARY = 0x900;

  /** Stands in for missing qualities, as in {@code samtools fastq}. */
  private static final int DEFAULT_QUALITY = 1;

  private static final int MAX_QUALITY = '~' - '!';

  private AlignedRead() {}

  /** Other records repeat a read. */
  static boolean isPrimary(int flags) {
    return (flags & SECONDARY_OR_SUPPLEMENTARY) == 0;
  }

  static boolean isPaired(int flags) {
    return (flags & PAIRED) != 0;
  }

  static boolean isReverse(int flags) {
    return (flags & REVERSE) != 0;
  }

  /**
   * Adds a record's FASTQ, as it came off the sequencer, and returns where its bases start.
   *
   * @param qualities Phred scores; if there are none, empty or, as in BAM, all 0xff
   */
  static int addFastq(
      byte[] name, int flags, byte[] bases, byte[] qualities, FastByteArrayOutputStream text) {
    text.write('@');
    text.write(name);
    int mate = flags & (PAIRED | FIRST | LAST);
    String ending = mate == (PAIRED | FIRST) ? "/1" : mate == (PAIRED | LAST) ? "/2" : "";
    text.write(ending.getBytes(US_ASCII));
    if ((flags & DuplexTag.PARENT_FLAG) != 0) {
      text.write(("\t" + DuplexTag.PARENT).getBytes(US_ASCII));
    }
    text.write('\n');
    int start = text.length;
    text.write(bases);
    text.write("\n+\n".getBytes(US_ASCII));
    boolean reverse = isReverse(flags);
    if (reverse) {
      Letters.reverseComplement(text.array, start, start + bases.length);
    }
    boolean missing = qualities.length == 0 || qualities[0] == (byte) 0xff;
    for (int i = 0; i < bases.length; i++) {
      int quality = missing ? DEFAULT_QUALITY : qualities[reverse ? bases.length - 1 - i : i];
      text.write('!' + Math.min(quality & 0xff, MAX_QUALITY));
    }
    text.write('\n');
    return start;
  }
}
