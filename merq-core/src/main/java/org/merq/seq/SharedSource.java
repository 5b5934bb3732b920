package org.merq.seq;

import org.merq.kmer.KmerSpec;
import org.merq.run.Turns;

/**
 * A source that several threads read. One at a time claims a chunk, all load theirs at once, and
 * each then waits for its turn to parse.
 */
final class SharedSource {
  private final SequenceSource source;
  private final Overlap overlap;
  private final Turns parsing = new Turns();

  /** Chunks claimed; used only by the thread that holds the source. */
  private long claimed;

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
      parsing.await(turn);
      source.parser().finish();
      return false;
    }
    release.run();
    load.run();
    parsing.await(turn);
    source.parser().parse(chunk);
    before.copyFrom(overlap);
    overlap.follow(before, chunk);
    parsing.pass();
    source.parser().checkLetters(chunk);
    return true;
  }
}
