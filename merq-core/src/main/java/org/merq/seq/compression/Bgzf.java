package org.merq.seq.compression;

import java.util.Arrays;
import java.util.HexFormat;

/** BGZF: gzip members of at most 64 KiB that state their own size, so each can be found unread. */
public final class Bgzf {

  /** {@code BAM\1}, which starts the content of a BAM file. */
  public static final int BAM_MAGIC = 0x014d4142;

  static final int MAX_BLOCK_BYTES = 1 << 16;
  public static final int HEADER_BYTES = 18;
  static final int TRAILER_BYTES = 8;

  /** A header but for its last two bytes, which hold the block's size less one. */
  private static final byte[] HEADER = HexFormat.of().parseHex("1f8b08040000000000ff060042430200");

  /** The time stamp and the system between these offsets may be anything. */
  private static final int FREE_FROM = 4;

  private static final int FREE_TO = 10;

  private Bgzf() {}

  /** The size of the block whose {@link #HEADER_BYTES} start here, or -1 if it is not BGZF. */
  public static int blockSize(byte[] bytes, int at) {
    boolean block =
        bytes.length - at >= HEADER_BYTES
            && Arrays.equals(bytes, at, at + FREE_FROM, HEADER, 0, FREE_FROM)
            && Arrays.equals(
                bytes, at + FREE_TO, at + HEADER.length, HEADER, FREE_TO, HEADER.length);
    return block ? Words.getShort(bytes, at + HEADER.length) + 1 : -1;
  }

  /** The inflated size that a block states, given where the block ends. */
  static int contentSize(byte[] bytes, int end) {
    return Words.getInt(bytes, end - Integer.BYTES);
  }
}
