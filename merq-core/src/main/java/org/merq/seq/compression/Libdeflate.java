package org.merq.seq.compression;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;

/** Whether the native libdeflate can be used. Asking loads it. */
final class Libdeflate {
  /** False on an unusual processor, or where the temporary folder may not hold programs. */
  static final boolean AVAILABLE = load();

  private Libdeflate() {}

  private static boolean load() {
    try {
      new LibdeflateDecompressor().close();
      return true;
    } catch (LinkageError | RuntimeException e) {
      return false;
    }
  }
}
