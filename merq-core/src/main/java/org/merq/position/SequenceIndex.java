package org.merq.position;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.merq.run.MerqException;

/** Names, lengths and places of sequences, in flat arrays: there may be millions. */
final class SequenceIndex {
  private static final int MAX_NAME_BYTES = Integer.MAX_VALUE / 2;

  private byte[] names = new byte[1024];
  private final LongArrayList lengths = new LongArrayList(64);

  /** Where each name and each sequence starts, and then where the last ends. */
  private final IntArrayList nameStarts = IntArrayList.of(0);

  private final LongArrayList starts = LongArrayList.of(0);

  void add(String name, long length, long end) {
    byte[] bytes = name.getBytes(UTF_8);
    int start = nameStarts.getInt(size());
    if (start > MAX_NAME_BYTES) {
      throw new MerqException("the sequences' names take over 1 GB; are these reads?");
    }
    names = ByteArrays.grow(names, start + bytes.length);
    System.arraycopy(bytes, 0, names, start, bytes.length);
    nameStarts.add(start + bytes.length);
    lengths.add(length);
    starts.add(end);
  }

  int size() {
    return lengths.size();
  }

  long bytes() {
    return names.length + 20L * lengths.elements().length;
  }

  String name(int sequence) {
    int start = nameStarts.getInt(sequence);
    return new String(names, start, nameStarts.getInt(sequence + 1) - start, UTF_8);
  }

  long length(int sequence) {
    return lengths.getLong(sequence);
  }

  long start(int sequence) {
    return starts.getLong(sequence);
  }

  int sequenceAt(long position) {
    int found = Arrays.binarySearch(starts.elements(), 0, starts.size(), position);
    return found >= 0 ? found : -found - 2;
  }
}
