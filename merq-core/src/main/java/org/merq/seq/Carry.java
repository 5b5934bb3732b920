package org.merq.seq;

/** What the chunks of one file leave to the next, since a sequence may go on there. */
interface Carry<C> {
  /** Moves past a parsed chunk, and puts into {@code handed} what that needs from before it. */
  void follow(Chunk chunk, C handed);
}
