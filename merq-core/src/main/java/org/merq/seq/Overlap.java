package org.merq.seq;

import org.merq.kmer.KmerSpec;

/**
 * The last k letters of the sequence that is open at the end of a chunk, or all if it has fewer.
 */
final class Overlap implements Carry<Overlap> {
  private final boolean compressed;

  /** Filled from its end. */
  private final byte[] letters;

  private int start;

  Overlap(KmerSpec spec) {
    compressed = spec.compressed();
    letters = new byte[spec.k()];
    start = letters.length;
  }

  @Override
  public void follow(Chunk chunk, Overlap before) {
    System.arraycopy(letters, 0, before.letters, 0, letters.length);
    before.start = start;
    start = letters.length;
    Spans spans = chunk.spans;
    for (int span = spans.size() - 1; span >= 0 && !full(); span--) {
      int kind = spans.kind(span);
      if (kind == Spans.RECORD || kind == Spans.NAME) {
        return;
      }
      for (int at = spans.to(span) - 1; at >= spans.from(span) && !full(); at--) {
        prepend(kind == Spans.BASES ? chunk.bytes[at] : Letters.unpack(chunk.bytes, at));
      }
    }
    for (int at = letters.length - 1; at >= before.start && !full(); at--) {
      prepend(before.letters[at]);
    }
  }

  private void prepend(byte letter) {
    if (!compressed || start == letters.length || !Letters.same(letter, letters[start])) {
      letters[--start] = letter;
    }
  }

  boolean full() {
    return start == 0;
  }

  /** Writes the letters, and returns where they end. */
  int write(byte[] into, int at) {
    System.arraycopy(letters, start, into, at, letters.length - start);
    return at + letters.length - start;
  }
}
