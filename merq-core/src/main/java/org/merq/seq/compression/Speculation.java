package org.merq.seq.compression;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import org.merq.run.InputException;

/**
 * One stretch of a gzip file, inflated without the history before it. Each cell of the output is a
 * byte, or the place in that history from which the byte will come. Nothing here is believed until
 * the stream's own decoder arrives at exactly the bit where it starts, and it reports no damage: it
 * stops short, and leaves the fault to that decoder.
 */
final class Speculation {
  static final long NO_START = -1;

  /** A member ends after so many cells. */
  record MemberEnd(int cells, GzipFraming.Trailer trailer) {}

  private final BitInput input = new BitInput("", InputStream.nullInputStream());
  private final DeflateDecoder decoder;
  private final BlockSearch search = new BlockSearch();

  /** The byte that each value of a cell stands for. */
  private final byte[] meanings = new byte[1 << Character.SIZE];

  final List<MemberEnd> memberEnds = new ArrayList<>();

  /** The bits before the first block and after the last whole one. */
  long start;

  long end;
  int cells;

  Speculation(int capacity) {
    decoder = DeflateDecoder.speculative(input, capacity);
  }

  /** Inflates the blocks that start between the byte {@code offset} and the bit {@code limit}. */
  void inflate(FileChannel file, long offset, long limit) {
    BitInput in = input.movedTo(file, offset);
    start = NO_START;
    cells = 0;
    memberEnds.clear();
    try {
      if (search.find(in, limit)) {
        inflateBlocks(in, limit);
      }
    } catch (IOException | InputException e) {
      // What was whole before the fault stands.
    }
  }

  private void inflateBlocks(BitInput in, long limit) throws IOException {
    long first = in.position();
    decoder.restart(in);
    while (in.position() < limit) {
      decoder.inflate(in.position() + 1);
      if (decoder.done()) {
        GzipFraming.Trailer trailer = GzipFraming.readTrailer(in);
        if (!GzipFraming.findMember(in) || GzipFraming.bgzfBlockSize(in) > 0) {
          return;
        }
        GzipFraming.skipHeader(in);
        decoder.start();
        memberEnds.add(new MemberEnd(decoder.cells(), trailer));
      } else if (!decoder.isBetweenBlocks()) {
        return;
      }
      start = first;
      end = in.position();
      cells = decoder.cells();
      if (decoder.isFull()) {
        return;
      }
    }
  }

  /**
   * Takes the history from a decoder that stands at {@link #start}, and gives it that at the end.
   */
  void follow(DeflateDecoder stream) {
    stream.copyHistory(meanings);
    resolve(
        cells - DeflateDecoder.HISTORY,
        DeflateDecoder.HISTORY,
        stream.window,
        stream.replaceHistory());
  }

  /** Writes the bytes of {@code count} cells. Any thread may, once the history is known. */
  void resolve(int from, int count, byte[] into, int at) {
    byte[] wide = decoder.window;
    byte[] table = meanings;
    int source = 2 * (DeflateDecoder.OUTPUT_START + from);
    for (int i = 0; i < count; i++) {
      into[at + i] = table[Words.getShort(wide, source + 2 * i)];
    }
  }
}
