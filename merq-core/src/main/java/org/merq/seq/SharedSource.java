package org.merq.seq;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A source that several threads read. One at a time claims a chunk, and all load theirs at once.
 * Chunks must be parsed in order, so none waits for its turn: whoever loads the next one parses it,
 * and also those after it that are there already.
 */
final class SharedSource<C extends Carry<C>> {
  /** A chunk, and what it needs from those before it. */
  record Slot<C>(Chunk chunk, C handed) {}

  /** Is told what becomes of claimed chunks. */
  interface Outcomes<C> {
    /** Another thread may claim. Not called once the file has ended. */
    void claimed();

    void parsed(Slot<C> slot);

    /** All chunks are parsed. The slot that met the end is unused. */
    void ended(Slot<C> slot, C carry);
  }

  private record Loaded<C>(Slot<C> slot, boolean isEnd) {}

  private final SequenceSource source;
  private final C carry;
  private final Map<Long, Loaded<C>> loaded = new HashMap<>();

  /** Used only by the thread that holds the source. */
  private long claimed;

  /** The number of the chunk that is being parsed, or is awaited. */
  private long due;

  SharedSource(SequenceSource source, C carry) {
    this.source = source;
    this.carry = carry;
  }

  SequenceSource source() {
    return source;
  }

  /** Loads the next chunk, and parses what is then due. The caller holds the source. */
  void read(Slot<C> slot, Outcomes<C> outcomes) {
    long number = claimed++;
    Runnable load = source.claim(slot.chunk());
    if (load != null) {
      outcomes.claimed();
      load.run();
    }
    Loaded<C> next = deposit(number, new Loaded<>(slot, load == null));
    for (; next != null && !next.isEnd(); next = advance()) {
      source.parser().parse(next.slot().chunk());
      carry.follow(next.slot().chunk(), next.slot().handed());
      outcomes.parsed(next.slot());
    }
    if (next != null) {
      source.parser().finish();
      outcomes.ended(next.slot(), carry);
    }
  }

  private synchronized @Nullable Loaded<C> deposit(long number, Loaded<C> chunk) {
    if (number == due) {
      return chunk;
    }
    loaded.put(number, chunk);
    return null;
  }

  private synchronized @Nullable Loaded<C> advance() {
    return loaded.remove(++due);
  }
}
