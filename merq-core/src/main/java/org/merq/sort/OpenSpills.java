package org.merq.sort;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The process's open spill files. Each assembly has several, so those that have rested longest are
 * closed, lest many assemblies pass {@code ulimit -n}.
 */
final class OpenSpills {
  /** Two sorts at once use 16. */
  static final int MAX_OPEN = 32;

  private static final Map<Path, Lease> OPEN = new LinkedHashMap<>(2 * MAX_OPEN, 0.75f, true);

  private OpenSpills() {}

  /** A channel that stays open until all who have taken it have closed their lease. */
  static final class Lease implements AutoCloseable {
    final FileChannel channel;
    private int users;

    private Lease(FileChannel channel) {
      this.channel = channel;
    }

    @Override
    public void close() {
      giveBack(this);
    }
  }

  /** The file must exist. */
  static synchronized Lease take(Path file) throws IOException {
    Lease lease = OPEN.get(file);
    if (lease == null) {
      makeRoom();
      lease = new Lease(FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE));
      OPEN.put(file, lease);
    }
    lease.users++;
    return lease;
  }

  static void forget(Path file) throws IOException {
    Lease lease;
    synchronized (OpenSpills.class) {
      lease = OPEN.remove(file);
    }
    if (lease != null) {
      lease.channel.close();
    }
  }

  private static synchronized void giveBack(Lease lease) {
    lease.users--;
  }

  private static void makeRoom() throws IOException {
    for (Iterator<Lease> oldest = OPEN.values().iterator();
        oldest.hasNext() && OPEN.size() >= MAX_OPEN; ) {
      Lease lease = oldest.next();
      if (lease.users == 0) {
        oldest.remove();
        lease.channel.close();
      }
    }
  }
}
