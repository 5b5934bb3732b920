package org.merq.accuracy.edits;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.merq.accuracy.dips.Dip;
import org.merq.accuracy.dips.UnsupportedSequences;
import org.merq.accuracy.kmers.ErrorType;
import org.merq.fault.TrackSink;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;

/**
 * Lists one assembly's errors and holes from its candidates, which come in order, and counts them.
 */
public final class ErrorCaller {
  private final Consumer<LocatedError> sink;
  private final TrackSink holeTrack;
  private final Consumer<Interval> junctions;
  private final Predicate<Interval> explained;
  private final UnsupportedSequences unsupported;
  private final WorstWindows windows;
  private final Map<ErrorType, Long> located = new EnumMap<>(ErrorType.class);
  private final Map<ErrorType, Long> safe = new EnumMap<>(ErrorType.class);
  private @Nullable LocatedError latest;
  private @Nullable Dip hole;
  private long holes;

  public ErrorCaller(
      SequenceSet assembly,
      UnsupportedSequences unsupported,
      Predicate<Interval> explained,
      Consumer<LocatedError> sink,
      TrackSink holeTrack,
      Consumer<Interval> junctions) {
    this.holeTrack = holeTrack;
    this.junctions = junctions;
    this.sink = sink;
    this.explained = explained;
    this.unsupported = unsupported;
    windows = new WorstWindows(assembly);
  }

  public void add(CandidateError candidate, ErrorCorrector.Correction correction) {
    if (!(candidate instanceof CandidateError.OfDip place)) {
      list(correction).forEach(windows::add);
    } else if (unsupported.contains(place.sequence())) {
      windows.add(place.dip(), List.of());
    } else if (correction.junction()) {
      correction.errors().forEach(error -> junctions.accept(error.place()));
    } else if (place.wrong()) {
      List<LocatedError> listed = list(correction);
      if (!listed.isEmpty()) {
        windows.add(place.dip(), listed);
      }
    } else if (place.dip().unsupported > 0
        && !overlapsLatest(place.sequence(), place.dip().start)) {
      addHole(place.dip());
    }
  }

  public ErrorCalls finish() {
    flushHole();
    return new ErrorCalls(located, safe, holes, windows.finish());
  }

  /** One error may show both as a dip and in a tract; the first to come stands for it. */
  private List<LocatedError> list(ErrorCorrector.Correction correction) {
    List<LocatedError> errors =
        correction.errors().stream()
            .filter(error -> !explained.test(error.place()))
            .filter(
                error ->
                    !overlapsLatest(
                        error.place().sequence(),
                        error.edit().map(Edit::position).orElse(error.place().start())))
            .toList();
    for (LocatedError error : errors) {
      sink.accept(error);
      latest = error;
      located.merge(error.type(), 1L, Long::sum);
      if (error.edit().filter(edit -> edit.filter() == EditFilter.PASS).isPresent()) {
        safe.merge(error.type(), 1L, Long::sum);
      }
    }
    return errors;
  }

  private boolean overlapsLatest(int sequence, long start) {
    return latest != null && latest.place().sequence() == sequence && start < latest.place().end();
  }

  /** Joins the holes whose bases overlap. */
  private void addHole(Dip dip) {
    if (hole != null && hole.sequence == dip.sequence && dip.start <= hole.end) {
      hole.append(dip);
    } else {
      flushHole();
      hole = dip;
    }
  }

  private void flushHole() {
    if (hole != null) {
      holeTrack.add(hole.place());
      holes++;
    }
  }
}
