package org.merq.seq;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** One whole read, with the text that it was read from. It may be passed between threads. */
public final class SequenceRecord {
  private final byte[] name;
  private final byte[] bases;
  private final byte[] text;

  SequenceRecord(byte[] name, byte[] bases, byte[] text) {
    this.name = name;
    this.bases = bases;
    this.text = text;
  }

  /** The first word of the header. */
  public String name() {
    return decodeName(name);
  }

  static String decodeName(byte[] name) {
    String decoded = new String(name, UTF_8);
    // What is not UTF-8 most likely comes from an older Windows program.
    return decoded.indexOf('\ufffd') < 0 ? decoded : new String(name, ISO_8859_1);
  }

  /** The letters, without line ends; not a copy, but changing them does not change the text. */
  public byte[] bases() {
    return bases;
  }

  /** About how many bytes the record holds, for sizing batches. */
  public long footprint() {
    return 96L + name.length + bases.length + text.length;
  }

  /** Whether the names are equal, or differ only in endings such as {@code /1} and {@code /2}. */
  public boolean isMateOf(SequenceRecord other) {
    int differing = Arrays.mismatch(name, other.name);
    return differing < 0
        || (differing > 0
            && differing == name.length - 1
            && name.length == other.name.length
            && "/._".indexOf(name[differing - 1]) >= 0
            && name[differing] >= '1'
            && other.name[differing] >= '1'
            && name[differing] + other.name[differing] == '1' + '2');
  }

  byte[] text() {
    return text;
  }
}
