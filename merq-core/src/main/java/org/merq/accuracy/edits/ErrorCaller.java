package org.merq.accuracy.edits;

import com.google.common.collect.Iterables;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.merq.accuracy.dips.Dip;
import org.merq.accuracy.dips.UnsupportedSequences;
import org.merq.accuracy.estimate.ErrorEstimator;
import org.merq.accuracy.kmers.ErrorType;
import org.merq.accuracy.kmers.ReadKmers;
import org.merq.accuracy.pileup.ReadCall;
import org.merq.accuracy.tracts.Tract;
import org.merq.accuracy.tracts.TractVerdict;
import org.merq.fault.TrackSink;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;
import org.merq.run.Pipeline;

/** Corrects one assembly's wrong tracts and dips, lists its errors and holes, and counts them. */
public final class ErrorCaller {
  /** Correcting one takes dozens of look-ups. */
  private static final int CANDIDATES_PER_BATCH = 32;

  /** Where the calls go, in the assembly's order. */
  public record Sinks(
      TrackSink errors,
      ErrorSink edits,
      TrackSink holes,
      TrackSink unchecked,
      TrackSink unverified,
      Consumer<Interval> junctions) {}

  /**
   * A tract or a dip.
   *
   * @param entry the position of the first letter that may be wrong
   * @param correction for any thread; it returns the step that must run in order
   */
  private record Candidate(
      int sequence, long entry, Function<ErrorCorrector, Runnable> correction) {}

  private final SequenceSet assembly;
  private final UnsupportedSequences unsupported;
  private final Predicate<Interval> explained;
  private final Predicate<Dip> settled;
  private final Function<Tract, TractVerdict> judge;
  private final ErrorEstimator estimator;
  private final Sinks sinks;
  private final WorstWindows windows;
  private final Map<ErrorType, Long> located = new EnumMap<>(ErrorType.class);
  private final Map<ErrorType, Long> safe = new EnumMap<>(ErrorType.class);
  private @Nullable LocatedError latest;
  private @Nullable Dip hole;
  private long holes;

  public ErrorCaller(
      UnsupportedSequences unsupported,
      Predicate<Interval> explained,
      Predicate<Dip> settled,
      Function<Tract, TractVerdict> judge,
      ErrorEstimator estimator,
      Sinks sinks) {
    this.unsupported = unsupported;
    this.explained = explained;
    this.settled = settled;
    this.judge = judge;
    this.estimator = estimator;
    this.sinks = sinks;
    assembly = unsupported.support().assembly();
    windows = new WorstWindows(assembly);
  }

  /** Call it once, with the tracts and the dips in the assembly's order. */
  public ErrorCalls call(
      Iterable<Tract> wrong,
      Iterable<Dip> dips,
      Iterable<ReadCall> inReads,
      Supplier<ReadKmers> lookups,
      int threads) {
    Iterable<Candidate> ofTracts =
        Iterables.transform(
            wrong,
            tract -> new Candidate(tract.sequence(), tract.start(), it -> correct(tract, it)));
    Iterable<Candidate> ofDips =
        Iterables.transform(
            Iterables.filter(dips, dip -> dip.level == 0),
            dip ->
                new Candidate(
                    dip.sequence, dip.first + assembly.spec().k() - 1, it -> correct(dip, it)));
    Iterable<Candidate> ofReads =
        Iterables.transform(
            inReads,
            call ->
                new Candidate(
                    call.place().sequence(), call.place().start(), it -> correct(call, it)));
    Comparator<Candidate> inOrder =
        Comparator.comparingInt(Candidate::sequence).thenComparingLong(Candidate::entry);
    Pipeline.<Candidate, Runnable>map(
        Iterables.mergeSorted(List.of(ofTracts, ofDips, ofReads), inOrder).iterator(),
        CANDIDATES_PER_BATCH,
        threads,
        () -> {
          ErrorCorrector corrector =
              new ErrorCorrector(assembly, lookups.get(), estimator.safeDepth());
          return candidate -> candidate.correction.apply(corrector);
        },
        (candidate, step) -> step.run());
    flushHole();
    return new ErrorCalls(located, safe, holes, windows.finish());
  }

  private Runnable correct(Tract tract, ErrorCorrector corrector) {
    LocatedError error = corrector.correct(tract, judge.apply(tract));
    return () -> list(List.of(error), explained).forEach(windows::add);
  }

  private Runnable correct(ReadCall call, ErrorCorrector corrector) {
    LocatedError error = corrector.correct(call);
    return () -> list(List.of(error), place -> false).forEach(windows::add);
  }

  private Runnable correct(Dip dip, ErrorCorrector corrector) {
    if (unsupported.contains(dip.sequence)) {
      return () -> windows.add(dip, List.of());
    }
    if (dip.inTract || !estimator.isError(dip)) {
      return () -> addHole(dip);
    }
    if (settled.test(dip)) {
      return () -> {};
    }
    ErrorCorrector.Correction correction = corrector.correct(dip);
    if (correction.junction()) {
      return () -> correction.errors().forEach(error -> sinks.junctions.accept(error.place()));
    }
    return () -> {
      List<LocatedError> listed = list(correction.errors(), explained);
      if (!listed.isEmpty()) {
        windows.add(dip, listed);
      }
    };
  }

  /** One error may show both as a dip and in a tract; the first to come stands for it. */
  private List<LocatedError> list(List<LocatedError> found, Predicate<Interval> leftOut) {
    List<LocatedError> errors =
        found.stream()
            .filter(error -> !leftOut.test(error.place()) && !overlapsLatest(error))
            .toList();
    for (LocatedError error : errors) {
      sinks.errors.add(
          error.place(),
          error.edit().map(edit -> edit.assembly() + ">" + edit.reads()).orElse("error"));
      sinks.edits.add(error);
      latest = error;
      located.merge(error.type(), 1L, Long::sum);
      if (error.edit().filter(edit -> edit.filter() == EditFilter.PASS).isPresent()) {
        safe.merge(error.type(), 1L, Long::sum);
      }
    }
    return errors;
  }

  private boolean overlapsLatest(LocatedError error) {
    long start = error.edit().map(Edit::position).orElse(error.place().start());
    return overlapsLatest(error.place().sequence(), start);
  }

  private boolean overlapsLatest(int sequence, long start) {
    return latest != null && latest.place().sequence() == sequence && start < latest.place().end();
  }

  /** Joins the holes whose bases overlap. */
  private void addHole(Dip dip) {
    if (dip.unsupported == 0 || overlapsLatest(dip.sequence, dip.start)) {
      return;
    }
    if (hole != null && hole.sequence == dip.sequence && dip.start <= hole.end) {
      hole.append(dip);
    } else {
      flushHole();
      hole = dip;
    }
  }

  private void flushHole() {
    if (hole != null) {
      sinks.holes.add(hole.place());
      holes++;
    }
  }
}
