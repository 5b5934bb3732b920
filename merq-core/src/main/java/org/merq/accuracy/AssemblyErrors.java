package org.merq.accuracy;

import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.merq.accuracy.dips.Dip;
import org.merq.accuracy.dips.DipFinder;
import org.merq.accuracy.dips.DipTally;
import org.merq.accuracy.dips.UnsupportedSequences;
import org.merq.accuracy.edits.CandidateError;
import org.merq.accuracy.edits.ErrorCaller;
import org.merq.accuracy.edits.ErrorCalls;
import org.merq.accuracy.edits.ErrorCorrector;
import org.merq.accuracy.edits.LocatedError;
import org.merq.accuracy.estimate.ErrorEstimator;
import org.merq.accuracy.estimate.TractRates;
import org.merq.accuracy.kmers.AlleleSplits;
import org.merq.accuracy.kmers.DepthScale;
import org.merq.accuracy.kmers.ReadKmers;
import org.merq.accuracy.tracts.AssemblyTracts;
import org.merq.accuracy.tracts.Tract;
import org.merq.accuracy.tracts.TractVerdict;
import org.merq.db.KmerDatabase;
import org.merq.fault.TrackSink;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;
import org.merq.position.StretchListener;
import org.merq.run.Job;
import org.merq.run.Pipeline;
import org.merq.sort.LongSpill;
import org.merq.sort.Spill;

/** The steps of one assembly, in order: its scan, the estimate, and the calls. */
final class AssemblyErrors implements AutoCloseable {
  /** Correcting one takes dozens of look-ups. */
  private static final int CANDIDATES_PER_BATCH = 32;

  final DipTally tally;
  final AssemblyTracts tracts;
  final TractRates rates = new TractRates();
  final AlleleSplits splits;
  final UnsupportedSequences unsupported = new UnsupportedSequences();

  private final SequenceSet assembly;

  private final int k;
  private final Spill<Dip> dips;

  private final Spill<Tract> wrong;
  private final Spill<Tract> unchecked;

  private final Job job;
  private Function<Tract, TractVerdict> judge = tract -> TractVerdict.UNCHECKED;
  private Predicate<Interval> explained = place -> false;

  AssemblyErrors(SequenceSet assembly, DepthScale scale, Job job) {
    this.assembly = assembly;

    this.k = assembly.spec().k();
    this.job = job;
    tally = new DipTally(k, scale);
    tracts = new AssemblyTracts(assembly, job);
    splits = new AlleleSplits(k, scale);
    dips = new Spill<>(job.scratch(), Dip::write, this::readDip);
    wrong = new Spill<>(job.scratch(), Tract::write, Tract::read);
    unchecked = new Spill<>(job.scratch(), Tract::write, Tract::read);
  }

  StretchListener listener() {
    DipFinder finder = new DipFinder(tally, unsupported, dips::add);
    return new ErrorScan(assembly, tally.scale, tracts::add, finder, splits, unsupported);
  }

  /**
   * Fills the tally and the rates.
   *
   * @param explained whether a place is a fault of another kind, and so no base error
   * @param pooled whether the reads are a pool, in which a tract's rare length may be true
   */
  void estimate(KmerDatabase reads, Predicate<Interval> explained, boolean pooled, int threads) {
    this.explained = explained;
    tally.scale.setDispersion(splits.dispersion());
    tally.addForeign(unsupported.lacking());
    for (Dip dip : dips) {
      if (!dip.inTract && !isLeftOut(dip.place())) {
        tally.add(dip);
      }
    }
    if (!pooled) {
      judge = tracts.judge(() -> new ReadKmers(reads, tally.scale), tally.scale, threads);
    }
    Pipeline.<Tract, Optional<TractVerdict>>map(
        tracts.all().iterator(),
        AssemblyTracts.BATCH,
        threads,
        () -> this::verdictOn,
        (tract, verdict) -> verdict.ifPresent(found -> record(tract, found)));
  }

  void listUnchecked(TrackSink track) {
    unchecked.forEach(tract -> track.add(tract.place(), tract.type().label()));
  }

  ErrorCalls call(
      KmerDatabase reads,
      ErrorEstimator estimator,
      Consumer<LocatedError> sink,
      TrackSink holes,
      Consumer<Interval> junctions) {
    ErrorCaller caller = new ErrorCaller(assembly, unsupported, explained, sink, holes, junctions);
    Iterator<CandidateError> wrongTracts =
        Iterators.transform(
            wrong.iterator(), tract -> new CandidateError.OfTract(tract, judge.apply(tract)));
    Iterator<CandidateError> candidates =
        Iterators.mergeSorted(
            List.of(wrongTracts, emptyDips(estimator)),
            Comparator.comparingInt(CandidateError::sequence)
                .thenComparingLong(one -> one.entry(k)));
    Pipeline.<CandidateError, ErrorCorrector.Correction>map(
        candidates,
        CANDIDATES_PER_BATCH,
        job.threads(),
        () ->
            new ErrorCorrector(assembly, new ReadKmers(reads, tally.scale), estimator.safeDepth())
                ::correct,
        caller::add);
    return caller.finish();
  }

  @Override
  public void close() {
    tracts.close();
    dips.close();
    wrong.close();
    unchecked.close();
  }

  /** With duplicate reads, a count that the scan took for read errors may be an allele's. */
  private Dip readDip(LongSpill.Reader in) {
    Dip dip = Dip.read(in);
    if (tally.scale.dispersion() > 1 && dip.support > tally.scale.noise(dip.deeperFlank())) {
      dip.level = dip.support;
    }
    return dip;
  }

  private boolean isLeftOut(Interval place) {
    return unsupported.contains(place.sequence()) || explained.test(place);
  }

  private Optional<TractVerdict> verdictOn(Tract tract) {
    return isLeftOut(tract.place()) ? Optional.empty() : Optional.of(judge.apply(tract));
  }

  private void record(Tract tract, TractVerdict verdict) {
    rates.add(tract, verdict);
    if (verdict.isError() || !verdict.checked()) {
      (verdict.isError() ? wrong : unchecked).add(tract);
    }
  }

  private Iterator<CandidateError> emptyDips(ErrorEstimator estimator) {
    return Streams.stream(dips)
        .filter(dip -> dip.level == 0)
        .<CandidateError>map(
            dip ->
                new CandidateError.OfDip(
                    dip,
                    !dip.inTract && !unsupported.contains(dip.sequence) && estimator.isError(dip)))
        .iterator();
  }
}
