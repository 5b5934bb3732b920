package org.merq.seq;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Little-endian numbers in byte arrays. */
final class Words {
  /** Multiplying a byte by this repeats it in all eight places. */
  static final long EACH_BYTE = 0x0101010101010101L;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final VarHandle CHARS =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  static long get(byte[] bytes, int at) {
    return (long) LONGS.get(bytes, at);
  }

  static void set(byte[] bytes, int at, long word) {
    LONGS.set(bytes, at, word);
  }

  /** Two bytes, unsigned. */
  static int getShort(byte[] bytes, int at) {
    return (char) CHARS.get(bytes, at);
  }

  static int getInt(byte[] bytes, int at) {
    return getShort(bytes, at) | getShort(bytes, at + 2) << 16;
  }
}
