package org.merq.seq;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.merq.io.StandardStream;
import org.merq.run.InputException;

/** Pairs the short reads of one file that stand side by side, and whose names match. */
final class AdjacentMates {
  private final Path file;
  private final LoneReads lone;

  /** Whether endings such as .1 and .2 have proved to mark mates here, and not to number reads. */
  private boolean numberedMates;

  /** The last name that more reads had than a fragment does, and that so says nothing. */
  private @Nullable String commonStem;

  /** Neighbours whose names have one stem. */
  private record Run(int first, int size) {}

  AdjacentMates(Path file, LoneReads lone) {
    this.file = file;
    this.lone = lone;
  }

  /** Takes the file's batches in order. None may end inside a fragment. */
  void pair(ReadBatch batch) {
    List<Run> numbered = new ArrayList<>();
    for (int first = 0, end; first < batch.size(); first = end) {
      String stem = MateNames.stem(batch.name(first));
      int longest = batch.length(first);
      for (end = first + 1;
          end < batch.size() && stem.equals(MateNames.stem(batch.name(end)));
          end++) {
        longest = Math.max(longest, batch.length(end));
      }
      Run run = new Run(first, end - first);
      if (run.size > MateNames.MAX_READS) {
        commonStem = stem;
      }
      if (longest > ReadLibrary.MAX_MATE_BASES || stem.equals(commonStem)) {
        continue;
      }
      if (run.size == 1) {
        lone.add(batch.name(first), file);
      } else if (MateNames.surelyMatch(batch.name(first), batch.name(first + 1))) {
        pair(batch, run);
      } else {
        numbered.add(run);
      }
    }
    // Numbered single reads make one such run, at their start.
    numberedMates |=
        numbered.size() >= LoneReads.MIN_RECURRENCES
            || (numbered.size() > 1
                && 2 * numbered.stream().mapToInt(Run::size).sum() > batch.size());
    if (numberedMates) {
      numbered.forEach(run -> pair(batch, run));
    }
  }

  private void pair(ReadBatch batch, Run run) {
    if (run.size > 2) {
      throw new InputException(
          StandardStream.inputName(file),
          run.size
              + " reads in a row are named like '"
              + batch.name(run.first)
              + "', where a pair has two",
          "take out the index reads, or give --unpaired");
    }
    batch.pairWithPrevious(run.first + 1);
  }
}
