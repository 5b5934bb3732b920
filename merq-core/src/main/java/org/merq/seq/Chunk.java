package org.merq.seq;

import java.util.Arrays;
import org.merq.seq.compression.ChunkBuffer;
import org.merq.seq.compression.Words;

/** A piece of input, and what its parser knows about it. */
final class Chunk extends ChunkBuffer {

  private static final int STRIDE = 4 * Long.BYTES;
  private static final long TOP_BITS = Words.EACH_BYTE << 7;

  final Spans spans = new Spans();

  /** The line, or in BAM the record, that was open when the chunk began. */
  long firstLine;

  /** Whether the previous chunk ended with a carriage return. */
  boolean afterReturn;

  /** Whether a sequence holds a U; known only once the letters have been checked. */
  boolean hasUracil;

  /** The positions of all blanks, line ends and control bytes. */
  int[] breaks = new int[1 << 12];

  int breakCount;

  void findBreaks() {
    byte[] text = bytes;
    int count = 0;
    int at = 0;
    for (; at <= length - STRIDE; at += STRIDE) {
      long first = breaksIn(Words.get(text, at));
      long second = breaksIn(Words.get(text, at + 8));
      long third = breaksIn(Words.get(text, at + 16));
      long fourth = breaksIn(Words.get(text, at + 24));
      if ((first | second | third | fourth) != 0) {
        reserveBreaks(count + STRIDE);
        int found =
            gather(first) | gather(second) << 8 | gather(third) << 16 | gather(fourth) << 24;
        for (; found != 0; found &= found - 1) {
          breaks[count++] = at + Integer.numberOfTrailingZeros(found);
        }
      }
    }
    reserveBreaks(count + STRIDE);
    for (; at < length; at++) {
      if ((text[at] & 0xff) <= ' ') {
        breaks[count++] = at;
      }
    }
    breakCount = count;
  }

  /** Sets the top bit of each byte that is at most a blank. */
  private static long breaksIn(long word) {
    return ~(((word | TOP_BITS) - (' ' + 1) * Words.EACH_BYTE) | word) & TOP_BITS;
  }

  /** Packs the top bits of eight bytes into one byte. */
  private static int gather(long topBits) {
    return (int) ((topBits * 0x0002040810204081L) >>> 56);
  }

  private void reserveBreaks(int count) {
    if (count > breaks.length) {
      breaks = Arrays.copyOf(breaks, Math.min(2 * breaks.length, CAPACITY + STRIDE));
    }
  }

  /** Whether a line ends here: at LF or CR, and only once for CRLF. */
  boolean endsLine(int at) {
    return bytes[at] == '\n' ? !(at == 0 ? afterReturn : bytes[at - 1] == '\r') : bytes[at] == '\r';
  }

  long lineAt(int position) {
    long line = firstLine;
    for (int at = 0; at < position; at++) {
      line += endsLine(at) ? 1 : 0;
    }
    return line;
  }
}
