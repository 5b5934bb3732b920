package org.merq.seq.compression;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Little-endian numbers, and line ends, in byte arrays. */
public final class Words {
  /** Multiplying a byte by this repeats it in all eight places. */
  public static final long EACH_BYTE = 0x0101010101010101L;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final VarHandle CHARS =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  public static long get(byte[] bytes, int at) {
    return (long) LONGS.get(bytes, at);
  }

  public static void set(byte[] bytes, int at, long word) {
    LONGS.set(bytes, at, word);
  }

  /** Two bytes, unsigned. */
  public static int getShort(byte[] bytes, int at) {
    return (char) CHARS.get(bytes, at);
  }

  public static int getInt(byte[] bytes, int at) {
    return getShort(bytes, at) | getShort(bytes, at + 2) << 16;
  }

  public static boolean isLineEnd(byte value) {
    return value == '\n' || value == '\r';
  }
}
