package org.merq.seq.compression;

import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.merq.run.InOrder;

/** Checks each gzip member's CRC and size, over pieces that many threads deliver in any order. */
final class MemberCheck {
  /** CRC-32's polynomial, with the coefficient of x^0 in the top bit. */
  private static final int POLYNOMIAL = 0xedb88320;

  /** At index i, x to the power of the bits in 2^i bytes. */
  private static final int[] SHIFTS = new int[Integer.SIZE - 1];

  static {
    SHIFTS[0] = Integer.MIN_VALUE >>> Byte.SIZE;
    for (int i = 1; i < SHIFTS.length; i++) {
      SHIFTS[i] = times(SHIFTS[i - 1], SHIFTS[i - 1]);
    }
  }

  private final String file;
  private final InOrder pieces = new InOrder();

  /** Of the current member so far; the size is modulo 2^32. */
  private int crc;

  private int size;

  MemberCheck(String file) {
    this.file = file;
  }

  /** The number of the file's next piece. Only the thread that holds the stream may ask. */
  long ticket() {
    return pieces.ticket();
  }

  /** Takes a piece; {@code trailer} is given if it ends a member. */
  void add(long ticket, byte[] bytes, int from, int length, GzipFraming.@Nullable Trailer trailer) {
    CRC32 own = new CRC32();
    own.update(bytes, from, length);
    pieces.run(ticket, () -> append((int) own.getValue(), length, trailer));
  }

  /** The CRC of two pieces is the first's, shifted by the second's length, plus the second's. */
  private void append(int pieceCrc, int length, GzipFraming.@Nullable Trailer trailer) {
    for (int left = length; left != 0; left &= left - 1) {
      crc = times(crc, SHIFTS[Integer.numberOfTrailingZeros(left)]);
    }
    crc ^= pieceCrc;
    size += length;

    if (trailer != null) {
      if (trailer.crc() != crc || trailer.size() != size) {
        throw BadData.damaged(
            file, "byte " + trailer.offset(), "gzip", "its checksum does not match");
      }
      crc = 0;
      size = 0;
    }
  }

  private static int times(int first, int second) {
    int product = 0;
    for (int left = first, term = second; left != 0; left <<= 1) {
      product ^= term & (left >> 31);
      term = (term >>> 1) ^ (POLYNOMIAL & -(term & 1));
    }
    return product;
  }
}
