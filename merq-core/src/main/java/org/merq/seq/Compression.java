package org.merq.seq;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;

/** The compressions that are told from a file's first bytes. */
enum Compression {
  NONE,
  GZIP,
  BZIP2,
  XZ,
  ZSTD;

  static final int HEAD_BYTES = 6;

  static Compression of(byte[] head) {
    String hex = HexFormat.of().formatHex(head, 0, Math.min(head.length, HEAD_BYTES));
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

  BulkStream decode(BulkStream raw) throws IOException {
    InputStream in =
        switch (this) {
          case NONE -> raw;
          case GZIP ->
              GzipCompressorInputStream.builder()
                  .setInputStream(raw)
                  .setDecompressConcatenated(true)
                  .get();
          case BZIP2 -> new BZip2CompressorInputStream(new BufferedInputStream(raw), true);
          case XZ ->
              XZCompressorInputStream.builder()
                  .setInputStream(raw)
                  .setDecompressConcatenated(true)
                  .get();
          case ZSTD -> new ZstdCompressorInputStream(raw);
        };
    return this == NONE
        ? raw
        : new BulkStream() {
          @Override
          int readSome(byte[] into, int from, int length) throws IOException {
            return in.read(into, from, length);
          }

          @Override
          public void close() throws IOException {
            in.close();
          }
        };
  }
}
