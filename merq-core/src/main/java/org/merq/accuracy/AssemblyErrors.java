package org.merq.accuracy;

import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.merq.db.KmerDatabase;
import org.merq.position.PositionListener;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
import org.merq.sort.LongSpill;

/** The steps of one assembly, in order: its scan, the estimate, and the calls. */
final class AssemblyErrors implements AutoCloseable {
  final DipTally tally;
  final AssemblyTracts tracts;
  final TractRates rates = new TractRates();
  final AlleleSplits splits;
  final UnsupportedSequences unsupported = new UnsupportedSequences();

  private final SequenceSet assembly;
  private final int index;
  private final int k;
  private final LongSpill dips;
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
  }

  /** Compression hides homopolymers, and leaves no tract its length. */
  PositionListener listener() {
    boolean compressed = assembly.spec().compressed();
    return new ScanBuffer(
        assembly,
        tally.scale,
        List.of(
            compressed ? (buffer, from, to) -> {} : new TractFinder(k, tracts::add),
            new DipFinder(tally, unsupported, dip -> dip.write(dips)),
            splits,
            unsupported));
  }

  /**
   * Fills the tally and the rates.
   *
   * @param pooled whether the reads are a pool, in which a tract's rare length may be true
   */
  void estimate(KmerDatabase reads, Explained explained, boolean pooled) {
    this.explained = explained;
    tally.scale.setDispersion(splits.dispersion());
    tally.addForeign(unsupported.lacking());
    for (Dip dip : dips()) {
      if (!dip.inTract && !isLeftOut(dip.sequence, dip.start, dip.end)) {
        tally.add(dip);
      }
    }
    if (!pooled) {
      judge = tracts.judge(() -> new ReadKmers(reads, tally.scale), tally.scale);
    }
    for (Tract tract : tracts.all()) {
      if (!isLeftOut(tract.sequence(), tract.start(), tract.end())) {
        rates.add(tract, judge.apply(tract));
      }
    }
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
        job.threads(),
        () -> new Mender(assembly, new ReadKmers(reads, tally.scale), estimator.safeDepth())::mend,
        caller::add);
    return caller.finish();
  }

  @Override
  public void close() {
    tracts.close();
    dips.close();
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

  /** On the way, the unchecked tracts go to the sink. */
  private Iterator<Suspect> wrongTracts(ErrorSink sink) {
    return Streams.stream(tracts.all())
        .filter(tract -> !isLeftOut(tract.sequence(), tract.start(), tract.end()))
        .<Suspect>mapMulti(
            (tract, wrong) -> {
              TractVerdict verdict = judge.apply(tract);
              if (verdict.isError()) {
                wrong.accept(new Suspect.OfTract(tract, verdict));
              } else if (!verdict.checked()) {
                sink.unchecked(tract.sequence(), tract.start(), tract.end(), tract.type());
              }
            })
        .iterator();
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
