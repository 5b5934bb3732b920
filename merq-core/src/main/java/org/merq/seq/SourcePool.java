package org.merq.seq;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.merq.run.InOrder;

/** The files of a scan: unopened, idle or in use. It must be used under one lock. */
final class SourcePool implements AutoCloseable {
  /**
   * A file that several threads read. One at a time claims a chunk, and all load theirs at once.
   */
  record SharedSource(int index, SequenceSource source, Carry carry, InOrder parsing) {}

  /** Leaves most of a limit of 128 descriptors to the caller. */
  private static final int MAX_OPEN = 32;

  private final Deque<Path> unopened;
  private final Set<SharedSource> open = new HashSet<>();
  private final Deque<SharedSource> idle = new ArrayDeque<>();

  /** What the decoders of open files may hold before no further file is opened. */
  private final long budget;

  /** Files that are open or being opened. */
  private int active;

  /** The largest footprint so far, which the next file is taken to have too; 0 before the first. */
  private long footprint;

  SourcePool(List<Path> files, long budget) {
    this.unopened = new ArrayDeque<>(files);
    this.budget = budget;
  }

  boolean isExhausted() {
    return active == 0 && unopened.isEmpty();
  }

  /** An idle source, which is the caller's until it is released or retired; or null. */
  @Nullable SharedSource borrow() {
    return idle.poll();
  }

  void release(SharedSource source) {
    idle.add(source);
  }

  /** A file to open and {@link #add}, if all that are open are in use and another fits. */
  @Nullable Path nextToOpen() {
    if (!idle.isEmpty() || !mayOpenAnother()) {
      return null;
    }
    active++;
    return unopened.remove();
  }

  void add(SharedSource source) {
    open.add(source);
    idle.add(source);
    footprint = Math.max(footprint, source.source().footprint);
  }

  /** Work that hastens a source in use, and that the caller must run; or null. */
  @Nullable Runnable spareWork() {
    for (SharedSource source : open) {
      Runnable spare = idle.contains(source) ? null : source.source().spareWork();
      if (spare != null) {
        return spare;
      }
    }
    return null;
  }

  void retire(SharedSource source) {
    open.remove(source);
    source.source().close();
    active--;
  }

  @Override
  public void close() {
    open.forEach(source -> source.source().close());
  }

  private boolean mayOpenAnother() {
    if (unopened.isEmpty() || active == MAX_OPEN) {
      return false;
    }
    // One program may feed several pipes, and stall unless all of them are read.
    return active == 0
        || (footprint > 0 && (active + 1) * footprint <= budget)
        || SequenceFiles.isPipe(unopened.element());
  }
}
