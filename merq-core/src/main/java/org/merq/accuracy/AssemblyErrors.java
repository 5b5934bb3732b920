package org.merq.accuracy;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.merq.db.KmerDatabase;
import org.merq.position.SequenceSet;
import org.merq.position.StretchListener;
import org.merq.run.Job;
import org.merq.sort.LongSpill;

/** The steps of one assembly, in order: its scan, the estimate, and the calls. */
final class AssemblyErrors implements AutoCloseable {
  /** Mending one takes dozens of look-ups. */
  private static final int SUSPECTS_PER_BATCH = 32;

  final DipTally tally;
  final AssemblyTracts tracts;
  final TractRates rates = new TractRates();
  final AlleleSplits splits;
  final UnsupportedSequences unsupported = new UnsupportedSequences();

  private final SequenceSet assembly;
  private final int index;
  private final int k;
  private final LongSpill dips;

  /** The wrong and the unchecked tracts, each after a 1 if it is wrong. */
  private final LongSpill doubtful;

  private final Job job;
  private Function<Tract, TractVerdict> judge = tract -> TractVerdict.UNCHECKED;
  private Explained explained = Explained.NOTHING;

  /** The index is the assembly's among those of the evaluation. */
  AssemblyErrors(SequenceSet assembly, int index, DepthScale scale, Job job) {
    this.assembly = assembly;
    this.index = index;
    this.k = assembly.spec().k();
    this.job = job;
    tally = new DipTally(k, scale);
    tracts = new AssemblyTracts(assembly, job);
    splits = new AlleleSplits(k, scale);
    dips = new LongSpill(job.scratch());
    doubtful = new LongSpill(job.scratch());
  }

  StretchListener listener() {
    DipFinder finder = new DipFinder(tally, unsupported, dip -> dip.write(dips));
    return new ErrorScan(assembly, tally.scale, tracts::add, finder, splits, unsupported);
  }

  /**
   * Fills the tally and the rates.
   *
   * @param pooled whether the reads are a pool, in which a tract's rare length may be true
   */
  void estimate(KmerDatabase reads, Explained explained, boolean pooled, int threads) {
    this.explained = explained;
    tally.scale.setDispersion(splits.dispersion());
    tally.addForeign(unsupported.lacking());
    for (Dip dip : dips()) {
      if (!dip.inTract && !isLeftOut(dip.sequence, dip.start, dip.end)) {
        tally.add(dip);
      }
    }
    if (!pooled) {
      judge = tracts.judge(() -> new ReadKmers(reads, tally.scale), tally.scale, threads);
    }
    InOrder.<Tract, Optional<TractVerdict>>map(
        tracts.all().iterator(),
        AssemblyTracts.BATCH,
        threads,
        () -> this::verdictOn,
        (tract, verdict) -> verdict.ifPresent(found -> record(tract, found)));
  }

  ErrorCalls call(
      KmerDatabase reads, ErrorEstimator estimator, ErrorSink sink, JunctionSink junctions) {
    ErrorCaller caller =
        new ErrorCaller(
            assembly,
            unsupported,
            error -> explained.covers(index, error.sequence(), error.start(), error.end()),
            sink,
            place -> junctions.junction(index, place.sequence(), place.start(), place.end()));
    Iterator<Suspect> suspects =
        Iterators.mergeSorted(
            List.of(wrongTracts(sink), emptyDips(estimator)),
            Comparator.comparingInt(Suspect::sequence).thenComparingLong(one -> one.entry(k)));
    InOrder.<Suspect, Mender.Finding>map(
        suspects,
        SUSPECTS_PER_BATCH,
        job.threads(),
        () -> new Mender(assembly, new ReadKmers(reads, tally.scale), estimator.safeDepth())::mend,
        caller::add);
    return caller.finish();
  }

  @Override
  public void close() {
    tracts.close();
    dips.close();
    doubtful.close();
  }

  /** With duplicate reads, a count that the scan took for read errors may be an allele's. */
  private Iterable<Dip> dips() {
    return InOrder.records(
        dips,
        in -> {
          Dip dip = Dip.read(in);
          if (tally.scale.dispersion() > 1 && dip.support > tally.scale.noise(dip.deeperFlank())) {
            dip.level = dip.support;
          }
          return dip;
        });
  }

  private boolean isLeftOut(int sequence, long start, long end) {
    return unsupported.contains(sequence) || explained.covers(index, sequence, start, end);
  }

  private Optional<TractVerdict> verdictOn(Tract tract) {
    return isLeftOut(tract.sequence(), tract.start(), tract.end())
        ? Optional.empty()
        : Optional.of(judge.apply(tract));
  }

  private void record(Tract tract, TractVerdict verdict) {
    rates.add(tract, verdict);
    if (verdict.isError() || !verdict.checked()) {
      tract.write(doubtful.add(verdict.isError() ? 1 : 0));
    }
  }

  /** On the way, the unchecked tracts go to the sink. */
  private Iterator<Suspect> wrongTracts(ErrorSink sink) {
    LongSpill.Reader in = doubtful.reader();
    return new AbstractIterator<>() {
      @Override
      protected @Nullable Suspect computeNext() {
        while (in.hasNext()) {
          boolean wrong = in.next() == 1;
          Tract tract = Tract.read(in);
          if (wrong) {
            return new Suspect.OfTract(tract, judge.apply(tract));
          }
          sink.unchecked(tract.sequence(), tract.start(), tract.end(), tract.type());
        }
        return endOfData();
      }
    };
  }

  private Iterator<Suspect> emptyDips(ErrorEstimator estimator) {
    return Streams.stream(dips())
        .filter(dip -> dip.level == 0)
        .<Suspect>map(
            dip ->
                new Suspect.OfDip(
                    dip,
                    !dip.inTract && !unsupported.contains(dip.sequence) && estimator.isError(dip)))
        .iterator();
  }
}
