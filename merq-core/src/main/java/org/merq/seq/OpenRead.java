package org.merq.seq;

import java.util.function.Consumer;

/** Carries all of the read that is open at the end of a chunk, to the chunk in which it ends. */
final class OpenRead implements Carry {
  private ReadBatch open = new ReadBatch();

  @Override
  public Consumer<ReadBatch> follow(Chunk chunk) {
    ReadBatch before = open;
    int last = lastRecord(chunk.spans);
    if (last >= 0) {
      open = new ReadBatch();
      addSpans(chunk, last, chunk.spans.size(), open);
      return batch -> {
        addCarried(before, before.length, batch);
        batch.reverse = before.reverse;
        addSpans(chunk, 0, last + 1, batch);
      };
    }
    addSpans(chunk, 0, chunk.spans.size(), before);
    // Pieces count from a read's first base, which comes last if the read is stored in reverse.
    int cut = before.length - (before.length - before.open) % ReadScanner.MAX_READ_BASES;
    if (before.reverse || cut == before.open) {
      return batch -> {};
    }
    open = new ReadBatch();
    open.append(before.letters, cut, before.length);
    return batch -> {
      addCarried(before, cut, batch);
      batch.endRead(ReadScanner.MAX_READ_BASES);
    };
  }

  /** These letters were copied before their chunks had been searched for U. */
  private static void addCarried(ReadBatch carried, int to, ReadBatch batch) {
    if (Letters.firstUracilOrForeign(carried.letters, carried.open, to) >= 0) {
      Letters.toDna(carried.letters, carried.open, to);
    }
    batch.append(carried.letters, carried.open, to);
  }

  private static void addSpans(Chunk chunk, int from, int to, ReadBatch batch) {
    for (int span = from; span < to; span++) {
      if (chunk.spans.kind(span) != Spans.RECORD) {
        batch.append(chunk, span);
        continue;
      }
      if (batch.reverse) {
        Letters.reverseComplement(batch.letters, batch.open, batch.length);
      }
      batch.endRead(ReadScanner.MAX_READ_BASES);
      batch.reverse = AlignedRead.isReverse(chunk.spans.flags(span));
    }
  }

  /** The span that starts a chunk's last read; -1 if none does. */
  private static int lastRecord(Spans spans) {
    int span = spans.size() - 1;
    while (span >= 0 && spans.kind(span) != Spans.RECORD) {
      span--;
    }
    return span;
  }
}
