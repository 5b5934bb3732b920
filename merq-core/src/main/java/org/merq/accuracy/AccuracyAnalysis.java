package org.merq.accuracy;

import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.merq.accuracy.dips.DipTally;
import org.merq.accuracy.dips.Disputes;
import org.merq.accuracy.dips.SecondWitness;
import org.merq.accuracy.edits.ErrorCaller;
import org.merq.accuracy.edits.ErrorCalls;
import org.merq.accuracy.edits.ErrorSink;
import org.merq.accuracy.estimate.AdjustedQv;
import org.merq.accuracy.estimate.ErrorEstimate;
import org.merq.accuracy.estimate.ErrorEstimator;
import org.merq.accuracy.estimate.TractRates;
import org.merq.accuracy.kmers.Concordance;
import org.merq.accuracy.kmers.DepthScale;
import org.merq.accuracy.pileup.Pileup;
import org.merq.accuracy.pileup.UnverifiedBases;
import org.merq.accuracy.tracts.TractLengths;
import org.merq.copies.Coverage;
import org.merq.evidence.CopySpectrum;
import org.merq.evidence.EvalContext;
import org.merq.evidence.KmerTotals;
import org.merq.evidence.Scan;
import org.merq.evidence.SequenceSupport;
import org.merq.evidence.Support;
import org.merq.fault.Track;
import org.merq.fault.TrackSink;
import org.merq.placement.Chain;
import org.merq.placement.PackedAssemblies;
import org.merq.placement.PlacementSink;
import org.merq.placement.ReadMismatches;
import org.merq.placement.SequenceSpill;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
import org.merq.run.MemoryLedger.Need;
import org.merq.run.WarningCode;
import org.merq.run.Workers;

/**
 * The adjusted QV and the located errors. After the scans, placed reads may {@link #measureTracts};
 * then comes the {@link #estimate}, and last the calls.
 */
public final class AccuracyAnalysis implements Closeable {
  /** Reads that lack more of an assembly are unrelated to it, however thin they are. */
  private static final double MAX_MISSED_SHARE = 0.99;

  /** A human has about one tract in so many bases. */
  private static final int USUAL_BASES_PER_TRACT = 530;

  /** Fewer places at which the strands disagree only widen the interval. */
  private static final int MIN_STRAND_SITES = 10;

  private final EvalContext context;
  private final KmerTotals totals;
  private final List<Coverage> coverages;
  private final boolean rivals;
  private boolean witnessed;
  private final List<AssemblyErrors> assemblies = new ArrayList<>();

  /**
   * Assemblies are {@code rivals} if the user says so: against another individual, haplotypes look
   * like versions too.
   */
  public AccuracyAnalysis(EvalContext context, List<Coverage> coverages, boolean rivals) {
    this.context = context;
    totals = context.totals();
    this.coverages = coverages;
    this.rivals = rivals;
  }

  /** What {@link #need} is likely to be, before the scans have found the tracts. */
  public static Need usualNeed(long assemblyBases) {
    return needOf(assemblyBases / USUAL_BASES_PER_TRACT, 0);
  }

  /** What {@link #measureTracts} holds from then on. */
  public Need need() {
    return needOf(
        assemblies.stream().mapToLong(one -> one.tracts.all().size()).sum(),
        assemblies.stream().mapToLong(AssemblyErrors::absentDips).sum());
  }

  /** Assemblies come in order, and each scan already has its {@link SequenceSupport}. */
  public void listen(int assembly, SequenceSupport support, Scan scan) {
    double readErrorRate =
        context
            .profile()
            .reading()
            .map(fit -> fit.readErrorRate().value())
            .filter(Double::isFinite)
            .orElse(0.0);
    int fold = ReadArtefacts.fold(totals.reads());
    // Repeated or very deep reads have errors beyond the first rise.
    long valley =
        totals.reads().reliableCutoff().isPresent()
            ? Math.max(totals.reads().reliableCutoff().getAsLong(), context.cutoffs().adjusted())
                / fold
            : 0;
    CopySpectrum spectrum = totals.assemblies().get(assembly).spectrum();
    DepthScale scale =
        new DepthScale(
            coverages.get(assembly),
            spectrum,
            readErrorRate,
            valley,
            fold,
            ReadArtefacts.repeats(totals.reads()) > fold);

    assemblies.add(
        scan.add(new AssemblyErrors(support, scale, rivals, context.reads(), context.job())));
  }

  /** Takes the placed reads of any thread. */
  public PlacementSink measureTracts(PackedAssemblies packed) {
    List<TractLengths> lengths = assemblies.stream().map(one -> one.tracts.measure()).toList();
    List<SecondWitness> witnesses =
        assemblies.stream().map(one -> one.witness(coverages.get(0).ploidy())).toList();
    witnessed = true;
    return read -> {
      for (Chain chain : read.chains()) {
        witnesses.get(chain.assembly()).add(chain, read.length(), packed);
        lengths.get(chain.assembly()).add(chain, read.length(), read.isLong(), packed);
      }
    };
  }

  /**
   * After the reads are placed: asks the long ones, of this median depth, at every base of an
   * assembly.
   */
  public void pileUp(
      int assembly,
      PackedAssemblies packed,
      SequenceSpill<ReadMismatches> reads,
      int depth,
      Job job) {
    SequenceSet set = context.sets().get(assembly);
    // Compressed k-mers have no place in the reads as they are.
    if (!set.spec().compressed()) {
      Pileup pileup = new Pileup(set, coverages.get(assembly).ploidy(), depth, job.scratch());
      assemblies.get(assembly).take(pileup);
      IntFunction<List<ReadMismatches>> bySequence = reads.reader(assembly, job);
      for (int sequence = 0; sequence < set.size(); sequence++) {
        Workers.checkCancelled();
        pileup.add(sequence, packed.start(assembly, sequence), bySequence.apply(sequence));
      }
    }
  }

  /**
   * One result for each of {@link KmerTotals#rows}. Call it once.
   *
   * @param explained whether a place of an assembly is a fault of another kind
   */
  public List<ErrorEstimate> estimate(BiPredicate<Integer, Interval> explained) {
    Job job = context.job();
    boolean pool = isPool();
    job.forEachShare(
        assemblies.size(),
        (i, share) ->
            assemblies.get(i).estimate(place -> explained.test(i, place), pool, share.threads()));
    ReadArtefacts.warn(totals.reads(), pool, job);
    for (int i = 0; i < assemblies.size(); i++) {
      if (!assemblies.get(i).tally.scale.sparse) {
        assemblies.get(i).unsupported.warn(totals.assemblies().get(i).support(), job);
      }
    }
    return job.mapShares(totals.rows().size(), (row, share) -> estimate(row));
  }

  /** After the scans. */
  public Concordance concordance() {
    return Concordance.sum(assemblies.stream().map(one -> one.splits.concordance).toList());
  }

  /** After the estimate. Warns where places that one strand contradicts could double the errors. */
  public void checkStrands(Job job) {
    for (int i = 0; i < assemblies.size(); i++) {
      long sites = assemblies.get(i).inReads.oneStrand();
      if (sites
          >= Math.max(
              MIN_STRAND_SITES,
              estimator(i).errors() + (double) assemblies.get(i).inReads.count())) {
        job.warnOf(
            totals.assemblies().get(i).name(),
            WarningCode.STRANDS_DISAGREE,
            "At %,d places of %s, the reads of one strand have another base than those of the other, as nanopore reads do at modified bases."
                + " The k-mers hold both, so any of those places may be wrong. Count the k-mers of another platform's reads, or call the bases with a newer model.",
            sites,
            totals.assemblies().get(i).name());
      }
    }
  }

  /** After the estimate. */
  public Disputes disputes() {
    return IntStream.range(0, witnessed ? assemblies.size() : 0)
        .mapToObj(i -> assemblies.get(i).disputes(estimator(i)))
        .reduce(Disputes.NONE, Disputes::plus);
  }

  /** Locates the errors and finds their edits. Gives each assembly's totals, and then their sum. */
  public List<ErrorCalls> call(
      TrackSink.Opener tracks,
      IntFunction<ErrorSink> edits,
      BiConsumer<Integer, Interval> junctions) {
    List<ErrorCalls> calls = new ArrayList<>();
    for (AssemblyErrors one : assemblies) {
      int assembly = calls.size();
      try (TrackSink errors = tracks.open(Track.ERRORS, assembly);
          TrackSink holes = tracks.open(Track.HOLES, assembly);
          TrackSink unchecked = tracks.open(Track.UNCHECKED, assembly);
          TrackSink unverified = tracks.open(Track.UNVERIFIED, assembly);
          ErrorSink details = edits.apply(assembly)) {
        var sinks =
            new ErrorCaller.Sinks(
                errors,
                details,
                holes,
                unchecked,
                unverified,
                place -> junctions.accept(assembly, place));
        calls.add(one.call(estimator(assembly), sinks, context.job().threads()));
      }
    }
    calls.add(ErrorCalls.sum(calls));
    return calls;
  }

  @Override
  public void close() {
    assemblies.forEach(AssemblyErrors::close);
  }

  private static Need needOf(long tracts, long dips) {
    return new Need(
        "the lengths of their tracts",
        TractLengths.BYTES_PER_TRACT * tracts + SecondWitness.BYTES_PER_DIP * dips);
  }

  /** Whether the reads are of more haplotypes than one individual has. */
  private boolean isPool() {
    return assemblies.stream().anyMatch(one -> one.splits.suggestsPool());
  }

  private ErrorEstimate estimate(int row) {
    TractRates rates = new TractRates();
    Support all = totals.rows().get(row).support();
    Support supported = all;
    UnverifiedBases unverified = UnverifiedBases.NONE;
    long inReads = 0;
    for (AssemblyErrors part : parts(row)) {
      inReads += part.inReads.count();
      unverified =
          unverified.plus(
              UnverifiedBases.of(
                  part.unverified(estimator(assemblies.indexOf(part))), context.k()));
      rates.addAll(part.rates);
      supported = part.unsupported.takenFrom(supported);
    }
    TractRates.Estimate inTracts = rates.estimate();
    AdjustedQv qv = estimator(row).adjustedQv(inTracts, inReads, unverified);
    boolean byChance = parts(row).get(0).tally.scale.sparse && all.share() < MAX_MISSED_SHARE;
    return new ErrorEstimate(
        // With most k-mers missing, no adjustment has anything to stand on.
        2 * supported.total() < all.total() && !byChance ? qv.atMost(all.qv()) : qv,
        supported,
        unverified.bases(),
        inTracts.tracts(),
        inTracts.unchecked(),
        inTracts.unseenInHomopolymers(),
        inTracts.unseenInRepeats());
  }

  private ErrorEstimator estimator(int row) {
    DipTally tally = DipTally.sum(parts(row).stream().map(part -> part.tally).toList());
    return new ErrorEstimator(tally, totals.rows().get(row).support().total(), isPool());
  }

  private List<AssemblyErrors> parts(int row) {
    return row < assemblies.size() ? List.of(assemblies.get(row)) : assemblies;
  }
}
