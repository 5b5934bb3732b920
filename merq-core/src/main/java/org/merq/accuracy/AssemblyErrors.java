package org.merq.accuracy;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.merq.accuracy.dips.AlleleMixes;
import org.merq.accuracy.dips.Dip;
import org.merq.accuracy.dips.DipFinder;
import org.merq.accuracy.dips.DipTally;
import org.merq.accuracy.dips.Disputes;
import org.merq.accuracy.dips.RepeatFinder;
import org.merq.accuracy.dips.SecondWitness;
import org.merq.accuracy.dips.UnsupportedSequences;
import org.merq.accuracy.edits.ErrorCaller;
import org.merq.accuracy.edits.ErrorCalls;
import org.merq.accuracy.estimate.ErrorEstimator;
import org.merq.accuracy.estimate.TractRates;
import org.merq.accuracy.kmers.AlleleSplits;
import org.merq.accuracy.kmers.DepthScale;
import org.merq.accuracy.kmers.ReadKmers;
import org.merq.accuracy.kmers.ScanWindow;
import org.merq.accuracy.pileup.Pileup;
import org.merq.accuracy.pileup.ReadErrors;
import org.merq.accuracy.pileup.Stretches;
import org.merq.accuracy.pileup.Unverified;
import org.merq.accuracy.pileup.Unverified.Reason;
import org.merq.accuracy.tracts.AssemblyTracts;
import org.merq.accuracy.tracts.Tract;
import org.merq.accuracy.tracts.TractFinder;
import org.merq.accuracy.tracts.TractVerdict;
import org.merq.copies.LocalDepth;
import org.merq.db.KmerDatabase;
import org.merq.evidence.Evidence;
import org.merq.evidence.SequenceSupport;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;
import org.merq.position.Stretch;
import org.merq.position.StretchListener;
import org.merq.run.Job;
import org.merq.run.Pipeline;
import org.merq.sort.LongSpill;
import org.merq.sort.Spill;

/**
 * The steps of one assembly, in order: its scan for dips and tracts, the estimate, and the calls.
 */
final class AssemblyErrors implements StretchListener, AutoCloseable {
  final DipTally tally;
  final AssemblyTracts tracts;
  final TractRates rates = new TractRates();
  final AlleleSplits splits;
  final UnsupportedSequences unsupported;

  private final SequenceSet assembly;
  private final Supplier<ReadKmers> lookups;
  private final DipFinder dipFinder;
  private final Spill<Dip> dips;
  private final Spill<Tract> wrong;
  private final Spill<Tract> unchecked;
  private final RepeatFinder repeatFinder;
  private final Spill<Interval> repeats;
  final ReadErrors inReads;
  private final Stretches mixed = new Stretches();
  private Optional<Pileup> pileup = Optional.empty();
  private Function<Tract, TractVerdict> judge = tract -> TractVerdict.UNCHECKED;
  private Predicate<Interval> explained = place -> false;
  private Predicate<Dip> disputed = dip -> false;
  private long absentDips;

  AssemblyErrors(
      SequenceSupport support, DepthScale scale, boolean rivals, KmerDatabase reads, Job job) {
    assembly = support.assembly();
    unsupported = new UnsupportedSequences(support);
    lookups = () -> new ReadKmers(reads, scale);
    tally = new DipTally(assembly.spec().k(), scale);
    tracts = new AssemblyTracts(assembly, job);
    splits = new AlleleSplits(tally.k, scale, rivals ? Evidence::ownCopies : Evidence::totalCopies);
    dips = new Spill<>(job.scratch(), Dip::write, this::readDip);
    wrong = new Spill<>(job.scratch(), Tract::write, Tract::read);
    unchecked = new Spill<>(job.scratch(), Tract::write, Tract::read);
    repeats = new Spill<>(job.scratch(), Interval::write, Interval::read);
    repeatFinder = new RepeatFinder(repeats::add);
    inReads = new ReadErrors(assembly, job.scratch());
    dipFinder =
        new DipFinder(
            tally,
            dip -> {
              absentDips += dip.level == 0 ? 1 : 0;
              dips.add(dip);
            });
  }

  @Override
  public int lookBack() {
    return ScanWindow.LOOK_BACK;
  }

  @Override
  public Preparer preparer() {
    LocalDepth expected = tally.scale.bias.along(assembly);
    return new Preparer() {
      private boolean[] inTract = {};

      @Override
      public Runnable prepare(Stretch stretch) {
        if (inTract.length == 0) {
          inTract = new boolean[stretch.values().length];
        }
        return search(new ScanWindow(stretch, tally.scale, expected, inTract));
      }
    };
  }

  @Override
  public void end(int sequence) {
    dipFinder.endSequence();
    repeatFinder.endSequence();
  }

  /** The dips at level zero. */
  long absentDips() {
    return absentDips;
  }

  /** After the scan: has placed reads asked about the dips. */
  SecondWitness witness(int ploidy) {
    SecondWitness witness = new SecondWitness(assembly, dips, ploidy);
    disputed = witness::disputes;
    return witness;
  }

  /** Takes what the long reads said, and closes it in the end. */
  void take(Pileup reads) {
    pileup = Optional.of(reads);
  }

  /** After the estimate, in order of their starts. They may overlap. */
  Iterable<Unverified> unverified(ErrorEstimator estimator) {
    return Iterables.mergeSorted(
        List.of(
            inReads.doubts,
            () ->
                Streams.stream(dips)
                    .flatMap(
                        dip ->
                            doubt(dip, estimator)
                                .map(reason -> new Unverified(dip.place(), reason))
                                .stream())
                    .iterator(),
            Iterables.transform(
                unchecked, tract -> new Unverified(tract.place(), Reason.UNCHECKED_TRACT)),
            Iterables.transform(
                Iterables.concat(Iterables.transform(repeats, this::unconfirmed)),
                place -> new Unverified(place, Reason.REPEAT))),
        Comparator.comparing(Unverified::place, Interval.IN_ORDER));
  }

  /** The isolated errors, and how many of them the placed reads dispute. */
  Disputes disputes(ErrorEstimator estimator) {
    long errors = 0;
    long inDispute = 0;
    for (Dip dip : dips) {
      if (dip.level == 0
          && !dip.inTract
          && dip.length() == tally.k
          && dip.hasBothFlanks()
          && estimator.isError(dip)) {
        errors++;
        inDispute += disputed.test(dip) ? 1 : 0;
      }
    }
    return new Disputes(errors, inDispute, assembly.totalLength());
  }

  /**
   * Fills the tally and the rates.
   *
   * @param explained whether a place is a fault of another kind, and so no base error
   * @param pooled whether the reads are a pool, in which a tract's rare length may be true
   */
  void estimate(Predicate<Interval> explained, boolean pooled, int threads) {
    this.explained = explained;
    tally.scale.setDispersion(splits.dispersion());
    tally.addForeign(unsupported.lacking());
    ReadKmers reads = lookups.get();
    pileup
        .filter(unused -> !pooled)
        .ifPresent(
            it ->
                inReads.weigh(
                    Iterables.filter(
                        it.calls, call -> !unsupported.contains(call.place().sequence())),
                    reads,
                    explained));
    for (Dip dip : dips) {
      if (!dip.inTract && !isLeftOut(dip.place()) && !isSettled(dip)) {
        if (AlleleMixes.explain(dip, assembly, reads)) {
          mixed.add(new Interval(dip.sequence, dip.start, dip.start + 1));
        } else {
          tally.add(dip);
        }
      }
    }
    if (!pooled) {
      Function<Tract, TractVerdict> alone = tracts.judge(lookups, tally.scale, threads);
      judge = tract -> crossCheck(tract, alone.apply(tract));
    }
    Pipeline.<Tract, Optional<TractVerdict>>map(
        tracts.all().iterator(),
        AssemblyTracts.BATCH,
        threads,
        () ->
            tract -> isLeftOut(tract.place()) ? Optional.empty() : Optional.of(judge.apply(tract)),
        (tract, verdict) -> verdict.ifPresent(found -> record(tract, found)));
  }

  /** Lists the errors, the holes and the unchecked tracts. */
  ErrorCalls call(ErrorEstimator estimator, ErrorCaller.Sinks sinks, int threads) {
    unverified(estimator).forEach(it -> sinks.unverified().add(it.place(), it.reason().label()));
    unchecked.forEach(tract -> sinks.unchecked().add(tract.place(), tract.type().label()));
    return new ErrorCaller(unsupported, explained, this::isSettled, judge, estimator, sinks)
        .call(wrong, dips, inReads.errors, lookups, threads);
  }

  @Override
  public void close() {
    tracts.close();
    dips.close();
    wrong.close();
    unchecked.close();
    repeats.close();
    inReads.close();
    pileup.ifPresent(Pileup::close);
  }

  /** Compression hides homopolymers, and leaves no tract its length. */
  private Runnable search(ScanWindow part) {
    List<Tract> found = assembly.spec().compressed() ? List.of() : TractFinder.find(part, tally.k);
    Runnable findDips = dipFinder.prepare(part);
    Runnable findRepeats = repeatFinder.prepare(part);
    Runnable addSplits = splits.prepare(part);
    return () -> {
      found.forEach(tracts::add);
      findDips.run();
      findRepeats.run();
      addSplits.run();
    };
  }

  /** With duplicate reads, a count that the scan took for read errors may be an allele's. */
  private Dip readDip(LongSpill.Reader in) {
    Dip dip = Dip.read(in);
    if (tally.scale.dispersion() > 1 && dip.support > tally.scale.noise(dip.deeperFlank())) {
      dip.level = dip.support;
    }
    return dip;
  }

  /** Whether a dip needs no verdict of the k-mers: its errors are known, or it has none. */
  private boolean isSettled(Dip dip) {
    Interval place = dip.place();
    return inReads.wrong.touches(place) || isMixed(dip) || disputed.test(dip) || isConfirmed(place);
  }

  /**
   * The k-mers of a right tract are missing too where its two flanks are of different haplotypes.
   */
  private TractVerdict crossCheck(Tract tract, TractVerdict verdict) {
    boolean byKmers = verdict.isError() && (verdict.measured().isEmpty() || verdict.change() == 0);
    return byKmers
            && isConfirmed(
                new Interval(
                    tract.sequence(), Math.max(0, tract.start() - tally.k), tract.end() + tally.k))
        ? TractVerdict.UNCHECKED
        : verdict;
  }

  private boolean isConfirmed(Interval place) {
    return pileup.filter(it -> !it.unconfirmed.touches(place)).isPresent();
  }

  private boolean isMixed(Dip dip) {
    return mixed.touches(new Interval(dip.sequence, dip.start, dip.start + 1));
  }

  private Optional<Reason> doubt(Dip dip, ErrorEstimator estimator) {
    if (dip.level > 0
        || dip.inTract
        || isLeftOut(dip.place())
        || inReads.wrong.touches(dip.place())) {
      return Optional.empty();
    }
    if (isSettled(dip)) {
      return Optional.ofNullable(
          isMixed(dip)
              ? Reason.MIXED_ALLELES
              : disputed.test(dip) && estimator.isError(dip) ? Reason.DISPUTED : null);
    }
    return estimator.isError(dip)
        ? Optional.of(Reason.DENSE_ERRORS).filter(unused -> dip.length() > 2L * tally.k)
        : Optional.of(Reason.NO_READS);
  }

  private List<Interval> unconfirmed(Interval repeat) {
    return pileup
        .map(
            it ->
                it.unconfirmed.within(repeat).stream()
                    .filter(part -> !inReads.wrong.touches(part))
                    .toList())
        .orElse(List.of(repeat));
  }

  private boolean isLeftOut(Interval place) {
    return unsupported.contains(place.sequence()) || explained.test(place);
  }

  private void record(Tract tract, TractVerdict verdict) {
    rates.add(tract, verdict);
    if (verdict.isError() || !verdict.checked()) {
      (verdict.isError() ? wrong : unchecked).add(tract);
    }
  }
}
