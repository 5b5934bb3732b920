package org.merq.seq;

import org.merq.run.Turns;

/**
 * A source that several threads read. One at a time claims a chunk, all load theirs at once, and
 * each then waits for its turn to parse.
 */
final class SharedSource<C> {
  private final SequenceSource source;
  private final C carry;
  private final Turns parsing = new Turns();

  /** Chunks claimed; used only by the thread that holds the source. */
  private long claimed;

  SharedSource(SequenceSource source, C carry) {
    this.source = source;
    this.carry = carry;
  }

  /** What one chunk leaves to the next. Only the thread whose turn it is may use it. */
  C carry() {
    return carry;
  }

  SequenceSource source() {
    return source;
  }

  /**
   * Reads the next chunk; false at the end of the file.
   *
   * @param inTurn called once the chunk is parsed, in the order of the file
   * @param release called as soon as another thread may claim, unless the file has ended
   */
  boolean next(Chunk chunk, Runnable inTurn, Runnable release) {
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
    inTurn.run();
    parsing.pass();
    source.parser().checkLetters(chunk);
    return true;
  }
}
