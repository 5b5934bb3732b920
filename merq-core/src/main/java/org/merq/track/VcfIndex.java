package org.merq.track;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The tabix or CSI index of a VCF; htsjdk cannot write the second, which long chromosomes need.
 * Records are few, so each sequence is one bin with one chunk.
 */
final class VcfIndex {
  /** CSI's one bin spans 2 to this power bases. */
  private static final int CSI_BIN_BITS = 40;

  /** VCF, the columns of sequence, start and end, the header's mark, and the lines to skip. */
  private static final int[] LAYOUT = {2, 1, 2, 0, '#', 0};

  private static final int BLOCK_SIZE_AT = 16;
  private static final int MAX_BYTES_PER_SEQUENCE = 40;

  private final List<String> names = new ArrayList<>();
  private final List<Long> starts = new ArrayList<>();

  /** Takes the next record, at an offset of the text before compression. */
  void add(String sequence, long offset) {
    if (names.isEmpty() || !names.get(names.size() - 1).equals(sequence)) {
      names.add(sequence);
      starts.add(offset);
    }
  }

  /** The index, before compression, of a finished file whose text has so many bytes. */
  byte[] bytes(Path file, long textBytes, boolean csi) throws IOException {
    long[] offsets = virtualOffsets(file, textBytes);
    byte[] text =
        names.stream().map(name -> name + "\0").collect(Collectors.joining()).getBytes(UTF_8);
    int description = (LAYOUT.length + 1) * Integer.BYTES + text.length;
    ByteBuffer out = ByteBuffer.allocate(description + MAX_BYTES_PER_SEQUENCE * (names.size() + 1));
    out.order(ByteOrder.LITTLE_ENDIAN).put((csi ? "CSI\1" : "TBI\1").getBytes(UTF_8));
    if (csi) {
      out.putInt(CSI_BIN_BITS).putInt(0).putInt(description);
    } else {
      out.putInt(names.size());
    }
    for (int field : LAYOUT) {
      out.putInt(field);
    }
    out.putInt(text.length).put(text);
    if (csi) {
      out.putInt(names.size());
    }
    for (int i = 0; i < names.size(); i++) {
      // Bin 0 and its chunk, with the first offset before it in CSI, and after it in tabix.
      out.putInt(1).putInt(0);
      if (csi) {
        out.putLong(offsets[i]).putInt(1).putLong(offsets[i]).putLong(offsets[i + 1]);
      } else {
        out.putInt(1).putLong(offsets[i]).putLong(offsets[i + 1]).putInt(1).putLong(offsets[i]);
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  /** Of each sequence's start and of the end: the place of a block, and 16 bits within it. */
  private long[] virtualOffsets(Path file, long textBytes) throws IOException {
    long[] offsets = new long[starts.size() + 1];
    try (FileChannel channel = FileChannel.open(file)) {
      long before = 0;
      int next = 0;
      for (long block = 0; next < offsets.length; ) {
        long after = block + 1 + (read(channel, block + BLOCK_SIZE_AT) & 0xffff);
        int content = read(channel, after - Integer.BYTES);
        for (; next < offsets.length; next++) {
          long within = (next < starts.size() ? starts.get(next) : textBytes) - before;
          if (within >= content && content > 0) {
            break;
          }
          offsets[next] = block << 16 | within;
        }
        before += content;
        block = after;
      }
    }
    return offsets;
  }

  private static int read(FileChannel channel, long position) throws IOException {
    ByteBuffer word = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    if (channel.read(word, position) < Integer.BYTES) {
      throw new IOException("another program has cut it short");
    }
    return word.getInt(0);
  }
}
