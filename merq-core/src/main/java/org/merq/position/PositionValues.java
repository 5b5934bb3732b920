package org.merq.position;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.Turns;
import org.merq.run.Workers;
import org.merq.sort.BinStore;
import org.merq.sort.MemoryPlan;

/** The value of every position of a {@link KmerJoin}'s sets. They can be scanned once. */
public final class PositionValues implements AutoCloseable {
  public static final int VALUE_BITS = 64 - Segments.MOST_BITS;

  private final Segments segments;
  private final BinStore store;
  private final Job job;

  PositionValues(Segments segments, BinStore store, Job job) {
    this.segments = segments;
    this.store = store;
    this.job = job;
  }

  /**
   * Shows one set to its listeners. Threads take segments in turn and pass each from listener to
   * listener, so the listeners work side by side, each on a different segment.
   */
  public void scan(int set, List<? extends PositionListener> listeners) {
    SequenceSet sequences = segments.sets.get(set);
    int first = segments.first(set);
    int count = segments.first(set + 1) - first;
    List<Turns> turns = listeners.stream().map(unused -> new Turns()).toList();
    long stretchBytes = segments.size() * (sequences.spec().compressed() ? 17L : 9L);
    long affordable = job.threads() * MemoryPlan.of(job).threadBytes() / stretchBytes;
    try (Monitor.Progress progress = job.monitor().begin("Scanning " + sequences.label(), count)) {
      Workers.forEach(
          (int) Math.max(1, Math.min(job.threads(), affordable)),
          count,
          () -> {
            Stretch stretch = new Stretch(segments.size(), sequences.spec().compressed());
            BinStore.Reader reader = store.reader();
            return task -> {
              load(first + task, reader, stretch);
              store.release(first + task);
              for (int i = 0; i < listeners.size(); i++) {
                turns.get(i).await(task);
                show(first + task, stretch, listeners.get(i));
                turns.get(i).pass();
              }
              progress.advance(1);
            };
          });
    }
  }

  /**
   * Before a set's scan, shows a listener at least the given rising positions, with an arbitrary
   * part of their surroundings. A sequence may begin several times, and need not end.
   */
  public void preview(int set, LongStream positions, PositionListener listener) {
    SequenceSet sequences = segments.sets.get(set);
    Stretch stretch = new Stretch(segments.size(), sequences.spec().compressed());
    BinStore.Reader reader = store.reader();
    positions
        .mapToInt(position -> segments.first(set) + (int) (position >>> segments.bits))
        .distinct()
        .forEach(
            segment -> {
              load(segment, reader, stretch);
              listener.begin(sequences.sequenceAt(segments.start(segment)));
              show(segment, stretch, listener);
            });
  }

  @Override
  public void close() {
    store.close();
  }

  private void load(int segment, BinStore.Reader reader, Stretch stretch) {
    long[] values = stretch.values;
    Arrays.fill(values, 0);
    reader.read(
        segment,
        (words, from, to) -> {
          for (int at = from; at < to; at++) {
            values[(int) words[at] & (values.length - 1)] = words[at] >>> Segments.MOST_BITS;
          }
        });
    SequenceSet set = segments.set(segment);
    set.readLetters(segments.start(segment), stretch.letters, stretch.letters.length);
    if (set.spec().compressed()) {
      set.readCoordinates(segments.start(segment), stretch.coordinates, stretch.letters.length);
    }
  }

  private void show(int segment, Stretch stretch, PositionListener listener) {
    SequenceSet set = segments.set(segment);
    long start = segments.start(segment);
    long end = start + segments.length(segment);
    for (int sequence = set.sequenceAt(start); set.start(sequence) < end; sequence++) {
      long newline = set.start(sequence + 1) - 1;
      if (set.start(sequence) >= start) {
        listener.begin(sequence);
      }
      stretch.origin = start - set.start(sequence);
      stretch.from = (int) Math.max(0, -stretch.origin);
      stretch.to = (int) (Math.min(end, newline) - start);
      if (stretch.from < stretch.to) {
        listener.accept(stretch);
      }
      if (newline < end) {
        listener.end(sequence);
      }
    }
  }
}
