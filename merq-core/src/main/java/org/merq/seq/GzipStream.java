package org.merq.seq;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import org.merq.run.InputException;

/**
 * Inflates gzip of any number of members (RFC 1952), checking each one's CRC and size. Members that
 * are BGZF blocks can be reserved, and then inflated by any thread.
 *
 * <p>Only BAM must have BGZF's end marker. bcl2fastq2 writes none, so text without one counts as
 * cut only if it stops inside a line.
 */
final class GzipStream extends BulkStream {
  private static final int MAGIC_AND_METHOD = 0x088b1f;
  private static final int HAS_HEADER_CRC = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;

  private final String file;
  private final InputStream packed;
  private final BitInput in;
  private final DeflateDecoder decoder;
  private final CRC32 crc = new CRC32();

  /** The next byte of the decoder's window to hand out. */
  private int served;

  /** Of the current member, modulo 2^32. */
  private int size;

  private boolean inBgzfBlock;
  private boolean endMarkerDue;
  private boolean started;
  private boolean bam;
  private boolean insideLine;

  GzipStream(String file, InputStream packed) {
    this.file = file;
    this.packed = packed;
    this.in = new BitInput(file, packed);
    this.decoder = new DeflateDecoder(in);
    this.served = decoder.end();
  }

  @Override
  int readSome(byte[] into, int from, int length) throws IOException {
    while (served == decoder.end()) {
      if (decoder.done() && !startMember()) {
        return -1;
      }
      served = decoder.inflate();
      crc.update(decoder.window, served, decoder.end() - served);
      size += decoder.end() - served;
      if (served < decoder.end()) {
        bam |=
            !started
                && size >= Integer.BYTES
                && Words.getInt(decoder.window, served) == BamParser.MAGIC;
        started = true;
        insideLine = !isLineEnd(decoder.window[decoder.end() - 1]);
      }
      if (decoder.done()) {
        endMember();
      }
    }
    int count = Math.min(length, decoder.end() - served);
    System.arraycopy(decoder.window, served, into, from, count);
    served += count;
    return count;
  }

  private boolean startMember() throws IOException {
    // Tape archives and some transfers pad a file with zeros.
    while (in.has(1) && in.bytes[in.index()] == 0) {
      in.take(Byte.SIZE);
    }
    if (!in.has(1)) {
      if (endMarkerDue && (bam || insideLine)) {
        throw missingMarker(in.offset());
      }
      return false;
    }
    inBgzfBlock = nextBlockSize() > 0;
    for (int shift = 0; shift < 24; shift += Byte.SIZE) {
      if (in.take(Byte.SIZE) != ((MAGIC_AND_METHOD >> shift) & 0xff)) {
        throw in.damaged("what follows is not gzip");
      }
    }
    skipHeader(in.take(Byte.SIZE));
    crc.reset();
    size = 0;
    decoder.start();
    return true;
  }

  private void skipHeader(int flags) throws IOException {
    // The time stamp, the compression level and the system.
    skipBytes(6);
    if ((flags & HAS_EXTRA) != 0) {
      skipBytes(in.take(Short.SIZE));
    }
    int strings = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT));
    while (strings > 0) {
      strings -= in.take(Byte.SIZE) == 0 ? 1 : 0;
    }
    if ((flags & HAS_HEADER_CRC) != 0) {
      skipBytes(Short.BYTES);
    }
  }

  private void skipBytes(int count) throws IOException {
    in.require(count);
    in.bit += Byte.SIZE * count;
  }

  private void endMember() throws IOException {
    in.alignToByte();
    if (in.take(Integer.SIZE) != (int) crc.getValue() || in.take(Integer.SIZE) != size) {
      throw in.damaged("its checksum does not match");
    }
    endMarkerDue = inBgzfBlock && size != 0;
  }

  /** The size of the BGZF block that comes next, or -1 if something else does. */
  private int nextBlockSize() throws IOException {
    return in.has(Bgzf.HEADER_BYTES) ? Bgzf.blockSize(in.bytes, in.index()) : -1;
  }

  @Override
  boolean canReserve() throws IOException {
    return decoder.done() && served == decoder.end() && nextBlockSize() > 0;
  }

  @Override
  Reservation reserve(Chunk chunk) throws IOException {
    long offset = in.offset();
    BgzfBlocks blocks = chunk.blocks();
    blocks.clear();
    for (int bytes = nextBlockSize(); bytes > 0; bytes = nextBlockSize()) {
      in.require(bytes);
      int end = in.index() + bytes;
      int content =
          bytes < Bgzf.HEADER_BYTES + Bgzf.TRAILER_BYTES ? -1 : Bgzf.contentSize(in.bytes, end);
      if (content < 0 || content > Bgzf.LARGEST_BLOCK) {
        throw in.damaged("a BGZF block has an impossible size");
      }
      if (!blocks.add(in.bytes, in.index(), bytes, content)) {
        break;
      }
      endMarkerDue = content != 0;
      skipBytes(bytes);
    }
    long endOffset = in.offset();
    boolean lastWithoutMarker = endMarkerDue && !in.has(1);
    insideLine = false;
    return () -> {
      int damaged = blocks.inflate(chunk.bytes);
      if (damaged >= 0) {
        throw Faults.damaged(file, "byte " + (offset + damaged), "gzip", "in the BGZF block here");
      }
      chunk.length = blocks.length();
      if (lastWithoutMarker && !isLineEnd(chunk.bytes[chunk.length - 1])) {
        throw missingMarker(endOffset);
      }
    };
  }

  private InputException missingMarker(long offset) {
    return Faults.cut(file, "byte " + offset, "the BGZF end marker is missing");
  }

  private static boolean isLineEnd(byte last) {
    return last == '\n' || last == '\r';
  }

  @Override
  public void close() throws IOException {
    packed.close();
  }
}
