package org.merq.seq.compression;

import org.jspecify.annotations.Nullable;

/** One thread's reusable piece of decompressed input, cut anywhere. */
public class ChunkBuffer {
  /** Small enough to stay in a core's cache from inflating to counting. */
  public static final int CAPACITY = 1 << 18;

  /** A parser may make room for more behind the input. */
  public byte[] bytes = new byte[CAPACITY];

  public int length;

  private @Nullable BgzfBlocks blocks;

  /** Where BGZF blocks wait to be inflated into the bytes. */
  BgzfBlocks blocks() {
    if (blocks == null) {
      blocks = new BgzfBlocks(BgzfBlocks.HAS_LIBDEFLATE);
    }
    return blocks;
  }
}
