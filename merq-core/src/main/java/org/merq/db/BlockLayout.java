package org.merq.db;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.merq.kmer.Kmers;

/**
 * The header of a block, from which the place of each section follows.
 *
 * <pre>
 * u16 k-mers | u16 raised counts | u16 escaped counts | u16 bytes of highs
 * u8 low bits | u8 count bits | u64 first head | u64 least count
 * lows | highs | tails | raised flags | raised counts | escaped counts | u32 CRC32C
 * </pre>
 */
record BlockLayout(
    int kmers,
    int raised,
    int escaped,
    int highBytes,
    int lowBits,
    int countBits,
    long firstHead,
    long leastCount) {
  static final int MAX_KMERS = 4096;
  static final int HEADER_BYTES = 26;
  static final int CHECKSUM_BYTES = 4;
  static final int MAX_COUNT_BITS = 32;

  /** The highs take a bit for each k-mer, and fewer than two more for each. */
  static final int MAX_HIGH_BYTES = 3 * MAX_KMERS / 8;

  static final int MAX_BYTES = 1 << 17;

  static int headShift(int k) {
    return Math.max(0, 64 - 2 * k);
  }

  static int tailBits(int k) {
    return Math.max(0, 2 * k - 64);
  }

  static BlockLayout read(byte[] bytes, int at) throws DamageException {
    ByteBuffer in = ByteBuffer.wrap(bytes, at, HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    BlockLayout layout =
        new BlockLayout(
            in.getChar(),
            in.getChar(),
            in.getChar(),
            in.getChar(),
            in.get() & 0xff,
            in.get() & 0xff,
            in.getLong(),
            in.getLong());
    DamageException.require(layout.isPossible(), "a block has an impossible header");
    return layout;
  }

  /** Checks the block that takes {@code length} bytes from {@code start} on. */
  static void requireChecksum(byte[] bytes, int start, int length) throws DamageException {
    int checked = length - CHECKSUM_BYTES;
    DamageException.require(
        Bits.checksum(bytes, start, checked) == (int) Bits.word(bytes, start + checked),
        "a block does not match its checksum");
  }

  private boolean isPossible() {
    return kmers >= 1
        && kmers <= MAX_KMERS
        && raised <= kmers
        && escaped <= raised
        && highBytes <= MAX_HIGH_BYTES
        && lowBits <= 64 - Kmers.PARTITION_BITS
        && countBits <= MAX_COUNT_BITS
        && leastCount >= 1;
  }

  void write(byte[] bytes) {
    ByteBuffer.wrap(bytes)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putChar((char) kmers)
        .putChar((char) raised)
        .putChar((char) escaped)
        .putChar((char) highBytes)
        .put((byte) lowBits)
        .put((byte) countBits)
        .putLong(firstHead)
        .putLong(leastCount);
  }

  int highsAt() {
    return HEADER_BYTES + Bits.bytesFor(kmers, lowBits);
  }

  int tailsAt() {
    return highsAt() + highBytes;
  }

  int flagsAt(int k) {
    return tailsAt() + Bits.bytesFor(kmers, Bits.storedWidth(tailBits(k)));
  }

  int raisedAt(int k) {
    return flagsAt(k) + (raised == 0 ? 0 : Bits.bytesFor(kmers, 1));
  }

  int escapedAt(int k) {
    return raisedAt(k) + Bits.bytesFor(raised, countBits);
  }

  int bytes(int k) {
    return escapedAt(k) + escaped * Long.BYTES + CHECKSUM_BYTES;
  }
}
