package org.merq.seq.compression;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The compressions that are told from a file's first bytes. */
public enum Compression {
  NONE(0),
  GZIP(1),
  BZIP2(5),
  XZ(65),
  ZSTD(32);

  private final int mebibytes;

  Compression(int mebibytes) {
    this.mebibytes = mebibytes;
  }

  public static Compression of(byte[] head) {
    String hex = HexFormat.of().formatHex(head, 0, Math.min(head.length, Long.BYTES));
    if (hex.startsWith("1f8b")) {
      return GZIP;
    } else if (hex.startsWith("425a683")) {
      return BZIP2;
    } else if (hex.startsWith("fd377a585a00")) {
      return XZ;
    }
    // pzstd starts with a skippable frame.
    boolean skippable = hex.startsWith("5") && hex.startsWith("2a4d18", 2);
    return skippable || hex.startsWith("28b52ffd") ? ZSTD : NONE;
  }

  /** Bytes that a decoder needs for a file that was compressed hard. */
  public long footprint() {
    return (long) mebibytes << 20;
  }

  public BulkStream decode(String file, BulkStream packed, @Nullable InflateAhead ahead) {
    return switch (this) {
      case NONE -> packed;
      case GZIP -> new GzipStream(file, packed, ahead);
      case BZIP2, XZ, ZSTD -> new LibraryStream(file, this, packed);
    };
  }
}
