package org.merq.sort;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The process's open spill files. Each assembly has several, so those that have rested longest are
 * closed, lest many assemblies pass {@code ulimit -n}.
 */
final class OpenSpills {
  /** Two sorts at once use 16. */
  static final int MAX_OPEN = 32;

  private static final Map<Path, FileChannel> OPEN = new LinkedHashMap<>(2 * MAX_OPEN, 0.75f, true);
  private static final Multiset<Path> IN_USE = HashMultiset.create();

  private OpenSpills() {}

  /** The channel of an existing file, which stays open until all have given it back. */
  static synchronized FileChannel take(Path file) throws IOException {
    if (!OPEN.containsKey(file)) {
      for (Path oldest : List.copyOf(OPEN.keySet())) {
        if (OPEN.size() >= MAX_OPEN && !IN_USE.contains(oldest)) {
          forget(oldest);
        }
      }
      OPEN.put(file, FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE));
    }
    IN_USE.add(file);
    return Objects.requireNonNull(OPEN.get(file));
  }

  static synchronized void giveBack(Path file) {
    IN_USE.remove(file);
  }

  static void forget(Path file) throws IOException {
    FileChannel channel;
    synchronized (OpenSpills.class) {
      channel = OPEN.remove(file);
    }
    if (channel != null) {
      channel.close();
    }
  }
}
