package org.merq.loss;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.merq.io.TextInput;
import org.merq.position.SequenceSet;
import org.merq.run.MerqException;
import org.merq.sort.LongSpill;

/**
 * Finds where a new assembly differs from the old one, by their chain file. What the chains call
 * unchanged is compared letter by letter.
 */
final class ChainDifferences {
  private static final Splitter CELLS = Splitter.on(CharMatcher.anyOf(" \t"));
  private static final int BUFFER_BASES = 1 << 16;

  private final SequenceSet before;
  private final SequenceSet after;
  private final LongSpill changes;
  private final byte[][] letters = new byte[2][BUFFER_BASES];
  private int oldSequence;
  private int newSequence;

  /** Every place of the old assembly before this is accounted for. */
  private long done;

  private ChainDifferences(SequenceSet before, SequenceSet after, LongSpill changes) {
    this.before = before;
    this.after = after;
    this.changes = changes;
  }

  /** Adds the start and the end, in the old assembly's places, of each change within a sequence. */
  static void find(SequenceSet before, SequenceSet after, Path chains, LongSpill changes) {
    ChainDifferences found = new ChainDifferences(before, after, changes);
    try (BufferedReader in = TextInput.open(chains)) {
      found.read(in);
    } catch (IOException e) {
      throw MerqException.io("read", chains, e);
    }
  }

  private void read(BufferedReader in) throws IOException {
    long oldPlace = 0;
    long newPlace = 0;
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      List<String> cells = CELLS.splitToList(line);
      if (line.startsWith("chain")) {
        while (!before.name(oldSequence).equals(cells.get(2))) {
          endSequence();
        }
        while (!after.name(newSequence).equals(cells.get(7))) {
          newSequence++;
        }
        oldPlace = before.start(oldSequence) + Long.parseLong(cells.get(5));
        newPlace = after.start(newSequence) + Long.parseLong(cells.get(10));
      } else if (!line.isEmpty()) {
        long length = Long.parseLong(cells.get(0));
        requireSame(oldPlace, newPlace, length);
        if (oldPlace > before.start(oldSequence)) {
          changes.add(done).add(oldPlace);
        }
        done = oldPlace + length;
        if (cells.size() > 1) {
          oldPlace = done + Long.parseLong(cells.get(1));
          newPlace += length + Long.parseLong(cells.get(2));
        }
      }
    }
    while (oldSequence < before.size()) {
      endSequence();
    }
  }

  private void endSequence() {
    long end = before.start(++oldSequence) - 1;
    if (done < end) {
      changes.add(done).add(end);
    }
    done = end + 1;
  }

  private void requireSame(long oldPlace, long newPlace, long length) {
    for (long at = 0; at < length; at += BUFFER_BASES) {
      int size = (int) Math.min(BUFFER_BASES, length - at);
      before.readLetters(oldPlace + at, letters[0], size);
      after.readLetters(newPlace + at, letters[1], size);
      if (!Arrays.equals(letters[0], 0, size, letters[1], 0, size)) {
        throw new IllegalStateException(
            "the new " + after.name(newSequence) + " differs where no change was made");
      }
    }
  }
}
