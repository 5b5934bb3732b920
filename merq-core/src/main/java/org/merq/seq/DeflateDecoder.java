package org.merq.seq;

import static org.merq.seq.DeflateCodes.TABLE_SIZE;

import java.io.IOException;

/**
 * Inflates a stream of DEFLATE blocks piece by piece.
 *
 * <p>A match that reaches back before the start of the data copies stale bytes of the window. The
 * caller must therefore check the CRC, as it has to anyway.
 */
final class DeflateDecoder {
  private static final int HISTORY = 1 << 15;

  /** The window opens with each byte value, so that a literal is a copy like any other. */
  private static final int HISTORY_START = 256;

  private static final int OUTPUT_START = HISTORY_START + HISTORY;
  private static final int OUTPUT_LIMIT = OUTPUT_START + (1 << 17);

  /** The longest match, and what copying by words writes beyond it. */
  private static final int SLACK = 258 + 4 * Long.BYTES;

  private enum State {
    BLOCK_HEADER,
    STORED,
    CODED,
    DONE
  }

  /** Holds the output, which is valid until the next call of {@link #inflate}. */
  final byte[] window = new byte[OUTPUT_LIMIT + SLACK];

  private final BitInput in;
  private final DeflateCodes codes = new DeflateCodes();
  private State state = State.DONE;
  private boolean lastBlock;
  private int storedLeft;

  /** The length of a match whose distance comes next; otherwise 0. */
  private int pendingLength;

  private int end = OUTPUT_START;

  DeflateDecoder(BitInput in) {
    this.in = in;
    for (int value = 0; value < HISTORY_START; value++) {
      window[value] = (byte) value;
    }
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

  /** Inflates until the window is full or the data ends, and returns where the output starts. */
  int inflate() throws IOException {
    if (end >= OUTPUT_LIMIT) {
      System.arraycopy(window, end - HISTORY, window, HISTORY_START, HISTORY);
      end = OUTPUT_START;
    }
    int start = end;
    while (end < OUTPUT_LIMIT && !done()) {
      if (state == State.CODED) {
        decodeSymbols(in.refill());
      } else if (state == State.STORED) {
        copyStored();
      } else {
        startBlock();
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
      case 1 -> codes.useFixed(in);
      case 2 -> codes.read(in);
      default -> throw in.damaged("a block is of no known type");
    }
  }

  private void endBlock() {
    state = lastBlock ? State.DONE : State.BLOCK_HEADER;
  }

  private void copyStored() throws IOException {
    int count = Math.min(storedLeft, OUTPUT_LIMIT - end);
    in.takeBytes(window, end, count);
    end += count;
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
    int pending = pendingLength;
    long bits = BitInput.bitsAt(input, bit);
    long next = first;
    do {
      int step = (int) next;
      int length = (int) (next >>> 32) + pending;
      // This look-up uses the bits at hand, and so does not wait for the reload below.
      next = steps[((int) (bits >>> step) & (TABLE_SIZE - 1)) | (step & TABLE_SIZE)];
      int value = DeflateCodes.value(step, (int) bits);
      int isDistance = step >> 31;
      int isLength = step << (31 - DeflateCodes.TABLE_BITS) >> 31;
      pending = value & isLength;
      bit += DeflateCodes.allBits(step);
      bits = BitInput.bitsAt(input, bit);
      copy(output, (at & isDistance) + (value ^ isDistance), at, length);
      at += length;
    } while (next != DeflateCodes.NO_STEP && bit < bitLimit && at < OUTPUT_LIMIT);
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
    if (distance == 1) {
      long run = (bytes[from] & 0xff) * Words.EACH_BYTE;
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
