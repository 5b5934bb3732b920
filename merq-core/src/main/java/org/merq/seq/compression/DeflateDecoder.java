package org.merq.seq.compression;

import static org.merq.seq.compression.DeflateCodes.TABLE_SIZE;

import java.io.IOException;

/**
 * Inflates a stream of DEFLATE blocks piece by piece.
 *
 * <p>A match that reaches back before the start of the data copies stale bytes of the window. The
 * caller must therefore check the CRC, as it has to anyway.
 *
 * <p>The window is made of cells: bytes, or pairs of bytes in a {@link #speculative} decoder.
 */
final class DeflateDecoder {
  static final int HISTORY = 1 << 15;

  /** The window opens with each byte value, so that a literal is a copy like any other. */
  private static final int HISTORY_START = 256;

  static final int OUTPUT_START = HISTORY_START + HISTORY;
  private static final int STREAM_CELLS = 1 << 17;

  /** The longest match, and what copying by words writes beyond it. */
  private static final int SLACK = 258 + 4 * Long.BYTES;

  private static final long EACH_PAIR = 0x0001000100010001L;

  private enum State {
    BLOCK_HEADER,
    STORED,
    CODED,
    DONE
  }

  /** Holds the output, which is valid until the next call of {@link #inflate}. */
  final byte[] window;

  /** Turns cells into bytes of the window. */
  private final int shift;

  private final int limit;
  private BitInput in;
  private final DeflateCodes codes = new DeflateCodes();
  private State state = State.DONE;
  private boolean lastBlock;
  private int storedLeft;

  /** The length of a match whose distance comes next; otherwise 0. */
  private int pendingLength;

  private int end;

  DeflateDecoder(BitInput in) {
    this(in, 0, STREAM_CELLS);
  }

  private DeflateDecoder(BitInput in, int shift, int cells) {
    this.in = in;
    this.shift = shift;
    end = OUTPUT_START << shift;
    limit = (OUTPUT_START + cells) << shift;
    window = new byte[limit + (SLACK << shift)];
    for (int cell = 0; cell < OUTPUT_START; cell++) {
      Words.set(window, cell << shift, cell);
    }
  }

  /**
   * A decoder for the middle of a stream. Each cell before its output holds its own index, so each
   * cell of the output names the literal, or the byte of the unknown history, that it was copied
   * from.
   */
  static DeflateDecoder speculative(BitInput in, int cells) {
    return new DeflateDecoder(in, 1, cells);
  }

  /** Drops the output, and starts at a block of another input. */
  void restart(BitInput input) {
    in = input;
    end = OUTPUT_START << shift;
    pendingLength = 0;
    start();
  }

  /** Writes what each cell of a speculative decoder that starts here would stand for. */
  void copyHistory(byte[] into) {
    System.arraycopy(window, 0, into, 0, HISTORY_START);
    System.arraycopy(window, end - HISTORY, into, HISTORY_START, HISTORY);
  }

  /** Drops the output, and returns where in the window the caller must write the new history. */
  int replaceHistory() {
    end = OUTPUT_START;
    return HISTORY_START;
  }

  boolean isBetweenBlocks() {
    return state == State.BLOCK_HEADER;
  }

  boolean isFull() {
    return end >= limit;
  }

  /** The cells of output in the window. */
  int cells() {
    return (end >> shift) - OUTPUT_START;
  }

  void start() {
    state = State.BLOCK_HEADER;
  }

  /** Whether the last block has been inflated. */
  boolean done() {
    return state == State.DONE;
  }

  /** Where the output ends in the window. */
  int end() {
    return end;
  }

  /**
   * Inflates until the window is full, the data ends, or a block ends at or after the bit {@code
   * stop}. Returns where the output starts.
   */
  int inflate(long stop) throws IOException {
    if (isFull()) {
      System.arraycopy(window, end - HISTORY, window, HISTORY_START, HISTORY);
      end = OUTPUT_START;
    }
    int start = end;
    while (!isFull() && !done()) {
      if (state == State.CODED) {
        decodeSymbols(in.refill());
      } else if (state == State.STORED) {
        copyStored();
      } else {
        startBlock();
      }
      if (isBetweenBlocks() && in.position() >= stop) {
        break;
      }
    }
    in.checkInside();
    return start;
  }

  private void startBlock() throws IOException {
    lastBlock = in.take(1) == 1;
    int type = in.take(2);
    state = type == 0 ? State.STORED : State.CODED;
    switch (type) {
      case 0 -> {
        in.alignToByte();
        storedLeft = in.take(16);
        if ((storedLeft ^ in.take(16)) != 0xffff) {
          throw in.damaged("a block's two sizes differ");
        }
      }
      case 1 -> codes.useFixed();
      case 2 -> codes.read(in);
      default -> throw in.damaged("a block is of no known type");
    }
  }

  private void endBlock() {
    state = lastBlock ? State.DONE : State.BLOCK_HEADER;
  }

  private void copyStored() throws IOException {
    int count = Math.min(storedLeft, (limit - end) >> shift);
    in.takeBytes(window, end, count);
    for (int i = count - 1; shift > 0 && i >= 0; i--) {
      window[end + 2 * i] = window[end + i];
      window[end + 2 * i + 1] = 0;
    }
    end += count << shift;
    storedLeft -= count;
    if (storedLeft == 0) {
      endBlock();
    }
  }

  /** Decodes one symbol, however long its code, and then as many as the tables hold. */
  private void decodeSymbols(int bitLimit) {
    long bits = BitInput.bitsAt(in.bytes, in.bit);
    boolean isDistance = pendingLength > 0;
    int decoded = (isDistance ? codes.distances : codes.literals).decode(bits);
    long step = isDistance ? DeflateCodes.distanceStep(decoded) : DeflateCodes.literalStep(decoded);
    if (step != DeflateCodes.NO_STEP) {
      takeSteps(step, bitLimit);
    } else if (HuffmanCode.symbol(decoded) == DeflateCodes.END_OF_BLOCK) {
      in.bit += HuffmanCode.bitCount(decoded);
      endBlock();
    } else {
      throw in.damaged("a code stands for nothing");
    }
  }

  /** The hot loop. Masks stand in for branches, since the kinds of steps come at random. */
  private void takeSteps(long first, int bitLimit) {
    byte[] input = in.bytes;
    byte[] output = window;
    long[] steps = codes.steps;
    int bit = in.bit;
    int at = end;
    int widen = shift;
    int full = limit;
    int pending = pendingLength;
    long bits = BitInput.bitsAt(input, bit);
    long next = first;
    do {
      int step = (int) next;
      int length = ((int) (next >>> 32) + pending) << widen;
      // This look-up uses the bits at hand, and so does not wait for the reload below.
      next = steps[((int) (bits >>> step) & (TABLE_SIZE - 1)) | (step & TABLE_SIZE)];
      int value = DeflateCodes.value(step, (int) bits);
      int isDistance = step >> 31;
      int isLength = step << (31 - DeflateCodes.TABLE_BITS) >> 31;
      pending = value & isLength;
      bit += DeflateCodes.allBits(step);
      bits = BitInput.bitsAt(input, bit);
      copy(output, (at & isDistance) + ((value ^ isDistance) << widen), at, length);
      at += length;
    } while (next != DeflateCodes.NO_STEP && bit < bitLimit && at < full);
    in.bit = bit;
    end = at;
    pendingLength = pending;
  }

  /** May write up to 32 bytes too many, which later output replaces. */
  private static void copy(byte[] bytes, int from, int to, int length) {
    if (length <= 32 && from + length <= to) {
      Words.set(bytes, to, Words.get(bytes, from));
      Words.set(bytes, to + 8, Words.get(bytes, from + 8));
      Words.set(bytes, to + 16, Words.get(bytes, from + 16));
      Words.set(bytes, to + 24, Words.get(bytes, from + 24));
    } else {
      copyLong(bytes, from, to, length);
    }
  }

  private static void copyLong(byte[] bytes, int from, int to, int length) {
    int distance = to - from;
    int done = 0;
    if (distance <= 2) {
      long run = ((bytes[from] & 0xff) | (bytes[to - 1] & 0xff) << 8) * EACH_PAIR;
      do {
        Words.set(bytes, to + done, run);
        Words.set(bytes, to + done + 8, run);
        Words.set(bytes, to + done + 16, run);
        Words.set(bytes, to + done + 24, run);
        done += 32;
      } while (done < length);
    } else {
      int stride = Math.min(distance, Long.BYTES);
      do {
        Words.set(bytes, to + done, Words.get(bytes, from + done));
        done += stride;
      } while (done < length);
    }
  }
}
