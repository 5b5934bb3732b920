package org.merq.position;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.Pipeline;
import org.merq.sort.BinStore;
import org.merq.sort.MemoryPlan;

/** The value of every position of a {@link KmerJoin}'s sets. They can be scanned once. */
public final class PositionValues implements AutoCloseable {
  public static final int VALUE_BITS = 64 - Segments.MAX_BITS;

  /** With spare segments, a thread goes on when its last is not yet due. */
  private static final int SEGMENTS_PER_THREAD = 3;

  private final Segments segments;
  private final BinStore store;
  private final Job job;

  PositionValues(Segments segments, BinStore store, Job job) {
    this.segments = segments;
    this.store = store;
    this.job = job;
  }

  /** Shows one set to its listeners. Threads prepare segments, and each listener is a lane. */
  public void scan(int set, List<? extends StretchListener> listeners) {
    int first = segments.first(set);
    int end = segments.first(set + 1);
    String stage = "Scanning " + segments.sets.get(set).label();
    try (Monitor.Progress progress = job.monitor().begin(stage, end - first)) {
      show(
          IntStream.range(first, end),
          listeners,
          segment -> {
            // No segment will look back on the one before this.
            if (segment > first) {
              store.release(segment - 1);
            }
            progress.advance(1);
          });
      store.release(end - 1);
    }
  }

  /**
   * Before a set's scan, shows a listener at least the given rising positions, with an arbitrary
   * part of their surroundings. A sequence need not begin or end.
   */
  public void preview(int set, LongStream positions, StretchListener listener) {
    IntStream wanted =
        positions.mapToInt(position -> segments.first(set) + (int) (position >>> segments.bits));
    show(wanted.distinct(), List.of(listener), segment -> {});
  }

  @Override
  public void close() {
    store.close();
  }

  /** {@code loaded} is told of each segment in order, once it and all before have been loaded. */
  private void show(
      IntStream wanted, List<? extends StretchListener> listeners, IntConsumer loaded) {
    long bytes = job.threads() * MemoryPlan.of(job).threadBytes();
    long affordable = Math.max(1, bytes / SegmentBuffer.bytes(segments));
    Iterator<Integer> order = wanted.iterator();
    Pipeline.<Integer>inLanes(
        job.threads(),
        (int) Math.min((long) SEGMENTS_PER_THREAD * job.threads(), affordable),
        listeners.size() + 1,
        () -> order.hasNext() ? order.next() : null,
        () -> worker(listeners, loaded));
  }

  private Function<Integer, List<Runnable>> worker(
      List<? extends StretchListener> listeners, IntConsumer loaded) {
    int lookBack = listeners.stream().mapToInt(StretchListener::lookBack).max().orElse(0);
    SegmentBuffer buffer = new SegmentBuffer(segments, store.reader(), lookBack);
    List<StretchListener.Preparer> preparers =
        listeners.stream().map(StretchListener::preparer).toList();
    return segment -> {
      List<Stretch> stretches = buffer.load(segment);
      List<Runnable> steps = new ArrayList<>();
      for (int i = 0; i < listeners.size(); i++) {
        steps.add(prepare(stretches, listeners.get(i), preparers.get(i)));
      }
      steps.add(() -> loaded.accept(segment));
      return steps;
    };
  }

  private static Runnable prepare(
      List<Stretch> stretches, StretchListener listener, StretchListener.Preparer preparer) {
    List<Runnable> steps = new ArrayList<>();
    for (Stretch stretch : stretches) {

      if (stretch.beginsSequence()) {
        steps.add(() -> listener.begin(stretch.sequence()));
      }
      if (stretch.from() < stretch.to()) {
        steps.add(preparer.prepare(stretch));
      }
      if (stretch.endsSequence()) {
        steps.add(() -> listener.end(stretch.sequence()));
      }
    }
    return () -> steps.forEach(Runnable::run);
  }
}
