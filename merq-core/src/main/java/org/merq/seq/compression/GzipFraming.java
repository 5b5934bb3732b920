package org.merq.seq.compression;

import java.io.IOException;

/** The header and the trailer of a gzip member (RFC 1952). */
final class GzipFraming {
  private static final int MAGIC_AND_METHOD = 0x088b1f;
  private static final int HAS_HEADER_CRC = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;

  private GzipFraming() {}

  /**
   * What a member says of its content.
   *
   * @param size modulo 2^32
   * @param offset where the member ends in the file
   */
  record Trailer(int crc, int size, long offset) {}

  /** Whether anything follows but zeros, with which tape archives and some transfers pad a file. */
  static boolean findMember(BitInput in) throws IOException {
    while (in.has(1) && in.bytes[in.index()] == 0) {
      in.take(Byte.SIZE);
    }
    return in.has(1);
  }

  /** The size of the BGZF block that comes next, or -1 if something else does. */
  static int bgzfBlockSize(BitInput in) throws IOException {
    return in.has(Bgzf.HEADER_BYTES) ? Bgzf.blockSize(in.bytes, in.index()) : -1;
  }

  static void skipHeader(BitInput in) throws IOException {
    for (int shift = 0; shift < 24; shift += Byte.SIZE) {
      if (in.take(Byte.SIZE) != ((MAGIC_AND_METHOD >> shift) & 0xff)) {
        throw in.damaged("what follows is not gzip");
      }
    }
    int flags = in.take(Byte.SIZE);
    // The time stamp, the compression level and the system.
    in.skipBytes(6);
    if ((flags & HAS_EXTRA) != 0) {
      in.skipBytes(in.take(Short.SIZE));
    }
    int strings = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT));
    while (strings > 0) {
      strings -= in.take(Byte.SIZE) == 0 ? 1 : 0;
    }
    if ((flags & HAS_HEADER_CRC) != 0) {
      in.skipBytes(Short.BYTES);
    }
  }

  static Trailer readTrailer(BitInput in) throws IOException {
    in.alignToByte();
    return new Trailer(in.take(Integer.SIZE), in.take(Integer.SIZE), in.offset());
  }
}
