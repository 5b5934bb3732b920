package org.merq.seq.compression;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicInteger;

/** A {@link Speculation} that has proved right, handed out piece by piece. */
final class AdoptedStretch {
  /** Writes a piece's bytes and checks them. It must be run, and any thread may. */
  interface Piece {
    int writeTo(byte[] into, int at);
  }

  private final Speculation buffer;
  private final SpeculationPool owner;
  private final MemberCheck check;
  private final int cells;
  private final Deque<Speculation.MemberEnd> memberEnds;

  /** The pieces that are yet to be written, and one more until all are handed out. */
  private final AtomicInteger users = new AtomicInteger(1);

  private int served;

  AdoptedStretch(Speculation buffer, SpeculationPool owner, MemberCheck check) {
    this.buffer = buffer;
    this.owner = owner;
    this.check = check;
    this.cells = buffer.cells;
    this.memberEnds = new ArrayDeque<>(buffer.memberEnds);
  }

  boolean isSpent() {
    return served == cells && memberEnds.isEmpty();
  }

  /** At most so many bytes, all of one member; there may be none. */
  Piece next(int most) {
    int from = served;
    int stop = memberEnds.isEmpty() ? cells : memberEnds.element().cells();
    int count = Math.min(most, stop - from);
    served += count;
    GzipFraming.Trailer trailer =
        served == stop && !memberEnds.isEmpty() ? memberEnds.remove().trailer() : null;
    long ticket = check.ticket();
    if (!isSpent()) {
      users.incrementAndGet();
    }
    return (into, at) -> {
      buffer.resolve(from, count, into, at);
      if (users.decrementAndGet() == 0) {
        owner.giveBack(buffer);
      }
      check.add(ticket, into, at, count, trailer);
      return count;
    };
  }
}
