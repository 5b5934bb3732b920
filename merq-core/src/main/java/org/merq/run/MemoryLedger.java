package org.merq.run;

import com.google.common.collect.Streams;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What the steps of a job hold in memory, by name. A step that fills memory takes what is free. */
public final class MemoryLedger {
  private static final long MEBIBYTE = 1 << 20;

  private final long capacity;
  private final List<Need> held = new ArrayList<>();

  /** Bytes that cannot go to disk, under a name for the user, such as {@code the anchors}. */
  public record Need(String what, long bytes) {}

  /** Closing it gives the bytes back. */
  public interface Reservation extends Closeable {
    @Override
    void close();
  }

  MemoryLedger(long capacity) {
    this.capacity = capacity;
  }

  synchronized long free() {
    return Math.max(1, capacity - sum(held));
  }

  /** Refuses the run unless all these would fit at once, beside what is held already. */
  public synchronized void requireRoom(List<Need> needs) {
    long bytes = sum(held) + sum(needs);
    if (bytes > capacity) {
      long megabytes = Job.processBytesFor(bytes) / MEBIBYTE + 1;
      throw new MerqException(
          String.format(
              Locale.ROOT,
              "these do not fit in memory: %s; give --memory %s or more, or evaluate fewer assemblies at a time",
              Streams.concat(held.stream(), needs.stream())
                  .filter(need -> need.bytes > 0)
                  .map(need -> need.what + " (" + (need.bytes / MEBIBYTE + 1) + "M)")
                  .collect(Collectors.joining(", ")),
              megabytes < 1024
                  ? megabytes + "M"
                  : Math.ceil((double) megabytes / 102.4) / 10 + "G"));
    }
  }

  public synchronized Reservation reserve(Need need) {
    requireRoom(List.of(need));
    held.add(need);
    return () -> release(need);
  }

  private synchronized void release(Need need) {
    held.remove(need);
  }

  private static long sum(List<Need> needs) {
    return needs.stream().mapToLong(Need::bytes).sum();
  }
}
