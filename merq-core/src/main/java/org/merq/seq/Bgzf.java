package org.merq.seq;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;

/** BGZF: gzip members of at most 64 KiB that state their own size, so each can be found unread. */
final class Bgzf {
  /** What one block is filled with; this still fits if it does not shrink at all. */
  static final int BLOCK_CONTENT = 0xff00;

  /** What writers gather before they compress, since setting up a compressor takes time. */
  static final int BATCH_CONTENT = 16 * BLOCK_CONTENT;

  static final int LARGEST_BLOCK = 1 << 16;
  static final int HEADER_BYTES = 18;
  static final int TRAILER_BYTES = 8;

  /** A header but for its last two bytes, which hold the block's size less one. */
  private static final byte[] HEADER = HexFormat.of().parseHex("1f8b08040000000000ff060042430200");

  private static final byte[] EMPTY_BLOCK_REST =
      HexFormat.of().parseHex("1b0003000000000000000000");

  /** The time stamp and the system between these offsets may be anything. */
  private static final int FREE_FROM = 4;

  private static final int FREE_TO = 10;

  private Bgzf() {}

  /** The size of the block whose {@link #HEADER_BYTES} start here, or -1 if it is not BGZF. */
  static int blockSize(byte[] bytes, int at) {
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

  /** The empty block that shows a file to be complete. */
  static byte[] endMarker() {
    return ByteBuffer.allocate(HEADER.length + EMPTY_BLOCK_REST.length)
        .put(HEADER)
        .put(EMPTY_BLOCK_REST)
        .array();
  }

  /** Whole blocks, without an end marker. */
  static byte[] compress(byte[] content, int length, boolean useLibdeflate) {
    Bytes blocks = new Bytes();
    ByteBuffer block = ByteBuffer.allocate(LARGEST_BLOCK).order(ByteOrder.LITTLE_ENDIAN);
    CRC32 crc = new CRC32();
    try (BlockDeflater deflater = new BlockDeflater(useLibdeflate)) {
      for (int from = 0; from < length; from += BLOCK_CONTENT) {
        int count = Math.min(BLOCK_CONTENT, length - from);
        int end = deflater.deflate(content, from, count, block.array(), HEADER_BYTES);
        crc.reset();
        crc.update(content, from, count);
        block.clear().put(HEADER).putShort((short) (end + TRAILER_BYTES - 1));
        block.position(end).putInt((int) crc.getValue()).putInt(count);
        blocks.add(block.array(), 0, block.position());
      }
    }
    return blocks.toArray();
  }
}
