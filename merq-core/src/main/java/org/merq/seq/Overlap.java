package org.merq.seq;

import java.util.Arrays;
import java.util.function.Consumer;
import org.merq.kmer.KmerSpec;

/**
 * Carries the last k letters of the sequence that is open at the end of a chunk, or all if it has
 * fewer. A read that spans chunks thus comes in pieces that overlap.
 */
final class Overlap implements Carry {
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
  public Consumer<ReadBatch> follow(Chunk chunk) {
    byte[] before = Arrays.copyOfRange(letters, start, letters.length);
    keepLast(before, chunk);
    return batch -> addPieces(before, chunk, batch);
  }

  private void keepLast(byte[] before, Chunk chunk) {
    start = letters.length;
    Spans spans = chunk.spans;
    for (int span = spans.size() - 1; span >= 0 && start > 0; span--) {
      int kind = spans.kind(span);
      if (kind == Spans.RECORD) {
        return;
      }
      for (int at = spans.to(span) - 1; at >= spans.from(span) && start > 0; at--) {
        prepend(
            kind == Spans.BASES ? Letters.asDna(chunk.bytes[at]) : Letters.unpack(chunk.bytes, at));
      }
    }
    for (int at = before.length - 1; at >= 0 && start > 0; at--) {
      prepend(before[at]);
    }
  }

  private void prepend(byte letter) {
    if (!compressed || start == letters.length || !Letters.same(letter, letters[start])) {
      letters[--start] = letter;
    }
  }

  private void addPieces(byte[] before, Chunk chunk, ReadBatch batch) {
    batch.append(before, 0, before.length);
    boolean repeatsKmer = before.length == letters.length;
    for (int span = 0; span < chunk.spans.size(); span++) {
      if (chunk.spans.kind(span) == Spans.RECORD) {
        endPiece(batch, repeatsKmer);
        repeatsKmer = false;
      } else {
        batch.append(chunk, span);
      }
    }
    endPiece(batch, repeatsKmer);
  }

  private void endPiece(ReadBatch batch, boolean repeatsKmer) {
    if (compressed) {
      batch.length = Letters.collapse(batch.letters, batch.open, batch.length);
    }
    if (repeatsKmer) {
      // That k-mer is in an earlier batch. Its first letter only served to continue a run at k=1.
      batch.letters[batch.open++] = '\n';
    }
    batch.endRead(Integer.MAX_VALUE);
  }
}
