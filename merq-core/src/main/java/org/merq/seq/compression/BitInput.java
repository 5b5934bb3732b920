package org.merq.seq.compression;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.apache.commons.compress.utils.BoundedArchiveInputStream;
import org.merq.run.InputException;

/** The compressed bytes of a gzip file, read as bits from the lowest of each byte. */
final class BitInput {
  private static final int CAPACITY = 2 * Bgzf.MAX_BLOCK_BYTES;

  /** Decoders look ahead, and notice only afterwards that they have passed the end. */
  private static final int SLACK = 4 * Long.BYTES;

  final byte[] bytes;

  /** The next bit of {@link #bytes}. */
  int bit;

  private final String file;
  private final InputStream in;
  private int end;
  private boolean ended;

  /** Bytes of the file before the buffer. */
  private long dropped;

  BitInput(String file, InputStream in) {
    this(file, in, new byte[CAPACITY + SLACK]);
  }

  private BitInput(String file, InputStream in, byte[] bytes) {
    this.bytes = bytes;
    this.file = file;
    this.in = in;
  }

  /** Reads a file from an offset on, without moving its channel, in this input's buffer. */
  BitInput movedTo(FileChannel channel, long offset) {
    InputStream rest =
        new BoundedArchiveInputStream(offset, Long.MAX_VALUE - offset) {
          @Override
          protected int read(long position, ByteBuffer into) throws IOException {
            return channel.read(into, position);
          }
        };
    BitInput input = new BitInput(file, rest, bytes);
    input.dropped = offset;
    return input;
  }

  /** The bits from a position on, of which the lowest 57 are sure to be there. */
  static long bitsAt(byte[] bytes, int bit) {
    return Words.get(bytes, bit >>> 3) >>> (bit & 7);
  }

  /** The index in {@link #bytes} of the next bit. */
  int index() {
    return bit >>> 3;
  }

  /** The offset in the file of the next bit. */
  long offset() {
    return dropped + Math.min(index(), end);
  }

  /** The number of the next bit in the file. */
  long position() {
    return Byte.SIZE * dropped + bit;
  }

  /** Moves on to a later bit of the file. */
  void skipTo(long target) throws IOException {
    long unread = target / Byte.SIZE - (dropped + end);
    if (unread > 0) {
      in.skipNBytes(unread);
      dropped += end + unread;
      end = 0;
    }
    bit = (int) (target - Byte.SIZE * dropped);
    require(bit % Byte.SIZE == 0 ? 0 : 1);
  }

  /** Skips up to a BGZF block. */
  void skipBytes(int count) throws IOException {
    require(count);
    bit += Byte.SIZE * count;
  }

  /** Buffers this many further bytes, up to a BGZF block; false if the file has fewer. */
  boolean has(int count) throws IOException {
    if (end - index() < count && !ended) {
      int used = index();
      System.arraycopy(bytes, used, bytes, 0, end - used);
      dropped += used;
      end -= used;
      bit &= 7;
      while (end < count && !ended) {
        int got = in.read(bytes, end, CAPACITY - end);
        ended = got < 0;
        end += Math.max(got, 0);
      }
    }
    return end - index() >= count;
  }

  void require(int count) throws IOException {
    if (!has(count)) {
      throw cut();
    }
  }

  /** Buffers more, and returns the bit before which a symbol may start without a further call. */
  int refill() throws IOException {
    checkInside();
    return has(SLACK) ? Byte.SIZE * (end - 2 * Long.BYTES) : Byte.SIZE * end + 1;
  }

  long peek() throws IOException {
    refill();
    return bitsAt(bytes, bit);
  }

  /** Takes up to 32 bits. */
  int take(int count) throws IOException {
    int value = (int) (peek() & ((1L << count) - 1));
    bit += count;
    checkInside();
    return value;
  }

  void alignToByte() {
    bit = (bit + 7) & ~7;
  }

  /** Takes whole bytes, up to a BGZF block. */
  void takeBytes(byte[] into, int at, int count) throws IOException {
    require(count);
    System.arraycopy(bytes, index(), into, at, count);
    bit += Byte.SIZE * count;
  }

  /** Fails if more bits were taken than the file has. */
  void checkInside() {
    if (bit > Byte.SIZE * end) {
      throw cut();
    }
  }

  InputException damaged(String sign) {
    checkInside();
    return BadData.damaged(file, "byte " + offset(), "gzip", sign);
  }

  private InputException cut() {
    return BadData.cut(file, "byte " + (dropped + end), "the gzip data stops here");
  }
}
