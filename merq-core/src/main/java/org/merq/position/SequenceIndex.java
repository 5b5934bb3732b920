package org.merq.position;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.merq.run.MerqException;

/** Names, lengths and places of sequences, in flat arrays: there may be millions. */
final class SequenceIndex {
  private static final int MAX_NAME_BYTES = Integer.MAX_VALUE / 2;

  private byte[] names = new byte[1024];
  private int[] nameEnds = new int[64];
  private long[] ends = new long[64];
  private long[] lengths = new long[64];
  private int size;

  void add(String name, long length, long end) {
    if (size == ends.length) {
      nameEnds = Arrays.copyOf(nameEnds, size + size / 2);
      ends = Arrays.copyOf(ends, nameEnds.length);
      lengths = Arrays.copyOf(lengths, nameEnds.length);
    }
    byte[] bytes = name.getBytes(UTF_8);
    int start = nameStart(size);
    if (start > MAX_NAME_BYTES) {
      throw new MerqException("the sequences' names take over 1 GB; are these reads?");
    }
    if (start + bytes.length > names.length) {
      names = Arrays.copyOf(names, start + start / 2 + bytes.length);
    }
    System.arraycopy(bytes, 0, names, start, bytes.length);
    nameEnds[size] = start + bytes.length;
    lengths[size] = length;
    ends[size++] = end;
  }

  int size() {
    return size;
  }

  long bytes() {
    return names.length + 20L * ends.length;
  }

  String name(int sequence) {
    int start = nameStart(sequence);
    return new String(names, start, nameEnds[sequence] - start, UTF_8);
  }

  long length(int sequence) {
    return lengths[sequence];
  }

  long start(int sequence) {
    return sequence == 0 ? 0 : ends[sequence - 1];
  }

  int sequenceAt(long position) {
    int found = Arrays.binarySearch(ends, 0, size, position);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Sorts the names by hash, and compares only those whose hashes are equal. */
  Optional<String> repeatedName() {
    long[] keys = new long[size];
    Arrays.setAll(keys, i -> ((long) name(i).hashCode() << 32) | i);
    Arrays.sort(keys);
    Set<String> alike = new HashSet<>();
    for (int i = 1; i < size; i++) {
      if (keys[i] >> 32 != keys[i - 1] >> 32) {
        alike.clear();
      } else {
        alike.add(name((int) keys[i - 1]));
        if (alike.contains(name((int) keys[i]))) {
          return Optional.of(name((int) keys[i]));
        }
      }
    }
    return Optional.empty();
  }

  private int nameStart(int sequence) {
    return sequence == 0 ? 0 : nameEnds[sequence - 1];
  }
}
