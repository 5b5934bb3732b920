package org.merq.seq;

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

  private void decodeSymbols(int bitLimit) {
    while (state == State.CODED && in.bit < bitLimit && end < OUTPUT_LIMIT) {
      if (takeSteps(in.bytes, codes.steps, window, bitLimit)) {
        decodeSymbol();
      }
    }
  }

  /** The hot loop. Returns true at a symbol that has no step, and false at a limit. */
  private boolean takeSteps(byte[] input, int[] steps, byte[] output, int bitLimit) {
    int bit = in.bit;
    int at = end;
    long bits = BitInput.bitsAt(input, bit);
    int step = steps[(int) bits & (steps.length - 1)];
    while (step != 0 && bit < bitLimit && at < OUTPUT_LIMIT) {
      // The next look-up uses the bits at hand, and so does not wait for the reload.
      int next = steps[(int) (bits >>> step) & (steps.length - 1)];
      int value =
          ((step >>> 16) & 0x7fff) + (((int) bits & ((1 << step) - 1)) >>> ((step >>> 6) & 15));
      int length = (step >>> 10) & 63;
      int isMatch = step >> 31;
      int from = (at & isMatch) + (value ^ isMatch);
      bit += step & 63;
      bits = BitInput.bitsAt(input, bit);
      copy(output, from, at, length);
      at += length;
      step = next;
    }
    in.bit = bit;
    end = at;
    return bit < bitLimit && at < OUTPUT_LIMIT;
  }

  private void decodeSymbol() {
    long bits = BitInput.bitsAt(in.bytes, in.bit);
    int first = codes.literals.decode(bits);
    int symbol = HuffmanCode.symbol(first);
    in.bit += HuffmanCode.bitCount(first);
    if (symbol > DeflateCodes.END_OF_BLOCK) {
      decodeMatch(symbol, bits >>> HuffmanCode.bitCount(first));
    } else if (symbol < DeflateCodes.END_OF_BLOCK) {
      window[end++] = (byte) symbol;
    } else {
      endBlock();
    }
  }

  private void decodeMatch(int symbol, long bits) {
    int lengthBits = DeflateCodes.lengthExtraBits(symbol);
    int second = codes.distances.decode(bits >>> lengthBits);
    int distanceSymbol = HuffmanCode.symbol(second);
    if (symbol > DeflateCodes.LAST_LENGTH || distanceSymbol > DeflateCodes.LAST_DISTANCE) {
      throw in.damaged("a code stands for nothing");
    }
    int used = lengthBits + HuffmanCode.bitCount(second);
    int distanceBits = DeflateCodes.distanceExtraBits(distanceSymbol);
    int length = DeflateCodes.lengthBase(symbol) + lowest(bits, lengthBits);
    int distance =
        1 + DeflateCodes.distanceBase(distanceSymbol) + lowest(bits >>> used, distanceBits);
    in.bit += used + distanceBits;
    copy(window, end - distance, end, length);
    end += length;
  }

  private static int lowest(long bits, int count) {
    return (int) bits & ((1 << count) - 1);
  }

  /** May write up to 31 bytes too many, which later output replaces. */
  private static void copy(byte[] bytes, int from, int to, int length) {
    if (length <= 2 * Long.BYTES && from + length <= to) {
      long first = Words.get(bytes, from);
      long second = Words.get(bytes, from + Long.BYTES);
      Words.set(bytes, to, first);
      Words.set(bytes, to + Long.BYTES, second);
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
