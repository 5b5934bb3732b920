package org.merq.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Tells one assembly from another by its names and letters, in order, whatever its file's format,
 * line width and descriptions. Two CRCs give 64 bits at the speed of copying.
 */
public final class AssemblyChecksum {
  private final CRC32 first = new CRC32();
  private final CRC32C second = new CRC32C();

  /** Starts a sequence. */
  public void begin(String name) {
    byte[] header = ("\n>" + name + "\n").getBytes(UTF_8);
    add(header, 0, header.length);
  }

  public void add(byte[] letters, int from, int length) {
    first.update(letters, from, length);
    second.update(letters, from, length);
  }

  /** Sixteen hexadecimal digits. */
  public String value() {
    return HexFormat.of().toHexDigits((first.getValue() << Integer.SIZE) | second.getValue());
  }
}
