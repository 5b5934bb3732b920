package org.merq.db;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.merq.kmer.KmerSpec;
import org.merq.run.InputException;

/** The first 16 bytes: magic, u16 format version, u8 k, u8 flags, u32 CRC32C. */
final class Header {
  static final int BYTES = 16;
  static final int VERSION = 2;
  static final long MAGIC = Bits.word("\u0089MERQKDB".getBytes(StandardCharsets.ISO_8859_1), 0);

  private static final int CHECKED_BYTES = 12;
  private static final int COMPRESSED = 1;

  private Header() {}

  static byte[] encode(KmerSpec spec) {
    ByteBuffer out = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
    out.putLong(MAGIC).putChar((char) VERSION).put((byte) spec.k());
    out.put((byte) (spec.compressed() ? COMPRESSED : 0));
    return out.putInt(Bits.checksum(out.array(), 0, CHECKED_BYTES)).array();
  }

  static KmerSpec decode(byte[] bytes, Object file) throws DamageException {
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    DamageException.require(
        in.getInt(CHECKED_BYTES) == Bits.checksum(bytes, 0, CHECKED_BYTES),
        "the header does not match its checksum");
    int version = version(bytes);
    if (version > VERSION) {
      throw new InputException(
          file,
          "the database has format version " + version + ", and this merq reads up to " + VERSION,
          "use a newer merq");
    }
    int k = in.get(10);
    int flags = in.get(11);
    DamageException.require(
        version >= 1 && k >= 1 && k <= KmerSpec.MAX_K && (flags & ~COMPRESSED) == 0,
        "the header is impossible");
    return new KmerSpec(k, flags == COMPRESSED);
  }

  static int version(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getChar(8);
  }
}
