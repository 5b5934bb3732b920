package org.merq.seq;

import java.util.function.Consumer;

/** What the chunks of one file leave to the next, since a sequence may go on there. */
interface Carry {
  /** Moves past a parsed chunk. The result, which any thread may run, adds its reads to a batch. */
  Consumer<ReadBatch> follow(Chunk chunk);
}
