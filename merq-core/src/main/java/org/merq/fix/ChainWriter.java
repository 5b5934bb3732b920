package org.merq.fix;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.merq.io.TextOutput;
import org.merq.run.Scratch;
import org.merq.sort.LongSpill;

/**
 * Writes UCSC chains from the old assembly to the new, one for each new sequence. Its blocks hold
 * only bases that did not change. A chain's header needs its end, so the blocks wait in a spill.
 */
final class ChainWriter implements AutoCloseable {
  private final TextOutput out;
  private final Scratch scratch;
  private @Nullable LongSpill blocks;
  private long chains;
  private long bases;
  private long oldStart;
  private long newStart;
  private long oldEnd;
  private long newEnd;
  private long blockLength;

  ChainWriter(Path file, Scratch scratch) {
    out = TextOutput.create(file);
    this.scratch = scratch;
  }

  /** Takes bases that were copied from one position to another. Both only rise. */
  void add(long oldPosition, long newPosition, long length) {
    if (bases == 0) {
      oldStart = oldPosition;
      newStart = newPosition;
      blockLength = 0;
    } else if (oldPosition > oldEnd || newPosition > newEnd) {
      blocks = blocks == null ? new LongSpill(scratch) : blocks;
      blocks.add(blockLength).add(oldPosition - oldEnd).add(newPosition - newEnd);
      blockLength = 0;
    }
    bases += length;
    blockLength += length;
    oldEnd = oldPosition + length;
    newEnd = newPosition + length;
  }

  void endChain(String oldName, long oldLength, String newName, long newLength) {
    if (bases == 0) {
      return;
    }
    out.text("chain ").number(bases);
    side(oldName, oldLength, oldStart, oldEnd);
    side(newName, newLength, newStart, newEnd);
    out.ascii(' ').number(++chains).newline();
    if (blocks != null) {
      for (LongSpill.Reader in = blocks.reader(); in.hasNext(); ) {
        out.number(in.next()).tab().number(in.next()).tab().number(in.next()).newline();
      }
      blocks.close();
      blocks = null;
    }
    out.number(blockLength).newline().newline();
    bases = 0;
  }

  @Override
  public void close() {
    out.close();
  }

  private void side(String name, long length, long start, long end) {
    out.ascii(' ').text(name).ascii(' ').number(length);
    out.text(" + ").number(start).ascii(' ').number(end);
  }
}
