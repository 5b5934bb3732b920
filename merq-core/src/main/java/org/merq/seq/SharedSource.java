package org.merq.seq;

import java.util.concurrent.CancellationException;
import org.merq.kmer.KmerSpec;

/**
 * A source that several threads read. One at a time claims a chunk, all load theirs at once, and
 * each then waits for its turn to parse.
 */
final class SharedSource {
  /** Parsing a chunk takes less time than waking a thread, so a short wait is spent awake. */
  private static final int SPINS = 1 << 11;

  private final SequenceSource source;
  private final Overlap overlap;

  /** Chunks claimed; used only by the thread that holds the source. */
  private long claimed;

  private volatile long parsed;

  SharedSource(SequenceSource source, KmerSpec spec) {
    this.source = source;
    this.overlap = new Overlap(spec);
  }

  SequenceSource source() {
    return source;
  }

  /**
   * Reads the next chunk and the overlap that precedes it; false at the end of the file.
   *
   * @param release called as soon as another thread may claim, unless the file has ended
   */
  boolean next(Chunk chunk, Overlap before, Runnable release) {
    long turn = claimed++;
    Runnable load = source.claim(chunk);
    if (load == null) {
      awaitTurn(turn);
      source.parser().finish();
      return false;
    }
    release.run();
    load.run();
    awaitTurn(turn);
    source.parser().parse(chunk);
    before.copyFrom(overlap);
    overlap.follow(before, chunk);
    passTurn(turn);
    source.parser().checkLetters(chunk);
    return true;
  }

  private void awaitTurn(long turn) {
    for (int spin = 0; spin < SPINS && parsed != turn; spin++) {
      Thread.onSpinWait();
    }
    if (parsed != turn) {
      sleepUntil(turn);
    }
  }

  private synchronized void sleepUntil(long turn) {
    try {
      while (parsed != turn) {
        wait();
      }
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
  }

  private synchronized void passTurn(long turn) {
    parsed = turn + 1;
    notifyAll();
  }
}
