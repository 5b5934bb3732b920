package org.merq.seq;

import java.util.Arrays;

/** A byte array that grows, without the locking of {@link java.io.ByteArrayOutputStream}. */
final class Bytes {
  private byte[] array = new byte[1 << 10];
  private int size;

  void add(int value) {
    reserve(1);
    array[size++] = (byte) value;
  }

  void add(byte[] bytes) {
    add(bytes, 0, bytes.length);
  }

  void add(byte[] bytes, int from, int to) {
    reserve(to - from);
    System.arraycopy(bytes, from, array, size, to - from);
    size += to - from;
  }

  private void reserve(int more) {
    if (more > array.length - size) {
      array = Arrays.copyOf(array, Math.toIntExact(more + size * 3L / 2));
    }
  }

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  /** The live array, of which the first {@link #size} bytes count. */
  byte[] array() {
    return array;
  }

  byte[] toArray() {
    return Arrays.copyOf(array, size);
  }
}
