package org.merq.seq.compression;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.merq.run.InputException;
import org.merq.run.Io;

/**
 * Inflates gzip of any number of members (RFC 1952), checking each one's CRC and size. Members that
 * are BGZF blocks can be reserved, and then inflated by any thread. So can the stretches of an
 * ordinary member that idle threads have {@linkplain InflateAhead inflated ahead}.
 *
 * <p>bcl2fastq2 writes no end marker of BGZF, so FASTQ without one counts as cut only if it stops
 * inside a line. All else must have it.
 */
final class GzipStream extends BulkStream {

  private final String file;
  private final InputStream packed;
  private final BitInput in;
  private final DeflateDecoder decoder;
  private final MemberCheck check;
  private final @Nullable InflateAhead ahead;
  private @Nullable AdoptedStretch adopted;

  /** The next byte of the decoder's window to hand out. */
  private int served;

  private boolean inBgzfBlock;
  private boolean endMarkerDue;
  private boolean started;
  private boolean fastq;
  private boolean insideLine;

  GzipStream(String file, InputStream packed, @Nullable InflateAhead ahead) {
    this.check = new MemberCheck(file);
    this.ahead = ahead;
    this.file = file;
    this.packed = packed;
    this.in = new BitInput(file, packed);
    this.decoder = new DeflateDecoder(in);
    this.served = decoder.end();
  }

  @Override
  protected int readSome(byte[] into, int from, int length) throws IOException {
    while (served == decoder.end()) {
      AdoptedStretch stretch = adopt();
      if (stretch != null) {
        int count = stretch.next(length).writeTo(into, from);
        if (count > 0) {
          return count;
        }
      } else if (!decoder.done() || startMember()) {
        inflate();
      } else {
        return -1;
      }
    }
    int count = Math.min(length, decoder.end() - served);
    System.arraycopy(decoder.window, served, into, from, count);
    served += count;
    return count;
  }

  private void inflate() throws IOException {
    served = decoder.inflate(ahead == null || inBgzfBlock ? Long.MAX_VALUE : ahead.nextStop());
    int count = decoder.end() - served;
    if (count > 0) {
      // A header line of SAM starts alike, but has a tab after two letters.
      fastq |=
          !started
              && decoder.window[served] == '@'
              && (count < 4 || decoder.window[served + 3] != '\t');
      started = true;
      insideLine = !Words.isLineEnd(decoder.window[decoder.end() - 1]);
    }
    GzipFraming.Trailer trailer = decoder.done() ? GzipFraming.readTrailer(in) : null;
    check.add(check.ticket(), decoder.window, served, count, trailer);
    if (trailer != null) {
      endMarkerDue = inBgzfBlock && trailer.size() != 0;
    }
  }

  private boolean startMember() throws IOException {
    if (!GzipFraming.findMember(in)) {
      if (endMarkerDue && (!fastq || insideLine)) {
        throw missingMarker(in.offset());
      }
      return false;
    }
    inBgzfBlock = GzipFraming.bgzfBlockSize(in) > 0;
    GzipFraming.skipHeader(in);
    decoder.start();
    return true;
  }

  /** The stretch to hand out next, if another thread has inflated it. The window is all served. */
  private @Nullable AdoptedStretch adopt() throws IOException {
    if (adopted != null && adopted.isSpent()) {
      adopted = null;
    }
    if (adopted == null && ahead != null && !inBgzfBlock && decoder.isBetweenBlocks()) {
      Speculation found = ahead.take(in.position());
      if (found != null) {
        found.follow(decoder);
        served = decoder.end();
        in.skipTo(found.end);
        adopted = new AdoptedStretch(found, ahead.pool, check);
      }
    }
    return adopted;
  }

  @Override
  public boolean canReserve() throws IOException {
    return served == decoder.end()
        && (adopt() != null || (decoder.done() && GzipFraming.bgzfBlockSize(in) > 0));
  }

  @Override
  public Io.Action reserve(ChunkBuffer chunk) throws IOException {
    if (adopted == null) {
      return reserveBlocks(chunk);
    }
    AdoptedStretch.Piece piece = adopted.next(ChunkBuffer.CAPACITY);
    return () -> chunk.length = piece.writeTo(chunk.bytes, 0);
  }

  private Io.Action reserveBlocks(ChunkBuffer chunk) throws IOException {
    long offset = in.offset();
    BgzfBlocks blocks = chunk.blocks();
    blocks.clear();
    for (int bytes = GzipFraming.bgzfBlockSize(in);
        bytes > 0;
        bytes = GzipFraming.bgzfBlockSize(in)) {
      in.require(bytes);
      int end = in.index() + bytes;
      int content =
          bytes < Bgzf.HEADER_BYTES + Bgzf.TRAILER_BYTES ? -1 : Bgzf.contentSize(in.bytes, end);
      if (content < 0 || content > Bgzf.MAX_BLOCK_BYTES) {
        throw in.damaged("a BGZF block has an impossible size");
      }
      if (!blocks.add(in.bytes, in.index(), bytes, content)) {
        break;
      }
      endMarkerDue = content != 0;
      in.skipBytes(bytes);
    }
    long endOffset = in.offset();
    boolean lastWithoutMarker = endMarkerDue && !in.has(1);
    insideLine = false;
    return () -> {
      int damaged = blocks.inflate(chunk.bytes);
      if (damaged >= 0) {
        throw BadData.damaged(file, "byte " + (offset + damaged), "gzip", "in the BGZF block here");
      }
      chunk.length = blocks.length();
      if (lastWithoutMarker && !Words.isLineEnd(chunk.bytes[chunk.length - 1])) {
        throw missingMarker(endOffset);
      }
    };
  }

  private InputException missingMarker(long offset) {
    return BadData.cut(file, "byte " + offset, "the BGZF end marker is missing");
  }

  @Override
  public void close() throws IOException {
    try (ahead) {
      packed.close();
    }
  }
}
