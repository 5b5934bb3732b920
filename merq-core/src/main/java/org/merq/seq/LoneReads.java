package org.merq.seq;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.merq.io.StandardStream;
import org.merq.run.InputException;

/** Each file's first short reads that stand alone, so that a mate of theirs is noticed anywhere. */
public final class LoneReads {
  /** Where mates lie apart, those of the first reads do too. */
  private static final int NAMES_PER_FILE = 1 << 13;

  /** About 15 MB; beyond it, the earlier files are forgotten. */
  private static final int MAX_NAMES = 1 << 16;

  /** Without /1 and /2, names can recur by chance, but not in this number and share. */
  static final int MIN_RECURRENCES = 8;

  private static final double MIN_RECURRING_SHARE = 0.25;

  private record Lone(String name, Path file) {}

  private final Map<String, Lone> byStem = new HashMap<>();
  private final Multiset<Path> remembered = HashMultiset.create();
  private final Multiset<Path> recurred = HashMultiset.create();

  /** Refuses the read's file if mates turn out to lie apart. */
  void add(String name, Path file) {
    String stem = MateNames.stem(name);
    Lone earlier = byStem.remove(stem);
    if (earlier == null) {
      if (remembered.count(file) < NAMES_PER_FILE) {
        if (byStem.size() == MAX_NAMES) {
          byStem.clear();
        }
        byStem.put(stem, new Lone(name, file));
        remembered.add(file);
      }
      return;
    }
    recurred.add(earlier.file);
    double enough = Math.max(MIN_RECURRENCES, MIN_RECURRING_SHARE * remembered.count(earlier.file));
    if ((MateNames.hasSlashEnding(name) && !name.equals(earlier.name))
        || recurred.count(earlier.file) >= enough) {
      throw new InputException(
          StandardStream.inputName(file),
          "the read '"
              + name
              + "' does not stand with its mate"
              + (earlier.file.equals(file) ? "" : " in " + earlier.file)
              + ", so pairs would be split",
          "bring mates together with 'samtools collate' or 'seqkit pair', or give --unpaired");
    }
  }
}
