package org.merq.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.merq.copies.Coverage;
import org.merq.db.KmerDatabase;
import org.merq.evidence.CopySpectrum;
import org.merq.evidence.KmerTotals;
import org.merq.evidence.Support;
import org.merq.placement.Chain;
import org.merq.placement.PackedAssemblies;
import org.merq.placement.PlacementSink;
import org.merq.position.SequenceSet;
import org.merq.position.StretchListener;
import org.merq.profile.GenomeProfile;
import org.merq.run.Job;

/**
 * The base accuracy of the assemblies of one evaluation. Each assembly's scan needs its {@link
 * #listener}. After the scans, placed reads may {@link #measureTracts}; then comes the {@link
 * #estimate}, and last the calls.
 */
public final class Accuracy implements AutoCloseable {
  /** Reads that lack more of an assembly are unrelated to it, however thin they are. */
  private static final double MAX_MISSED = 0.99;

  private final KmerTotals totals;
  private final Job job;
  private final List<AssemblyErrors> assemblies = new ArrayList<>();

  public Accuracy(
      List<SequenceSet> sets,
      KmerTotals totals,
      GenomeProfile profile,
      List<Coverage> coverages,
      Job job) {
    this.totals = totals;
    this.job = job;
    double readErrorRate =
        profile
            .reading()
            .map(reading -> reading.readErrorRate().value())
            .filter(Double::isFinite)
            .orElse(0.0);
    int fold = ReadFaults.fold(totals.reads());
    long valley = totals.reads().reliableCutoff().orElse(0) / fold;
    for (int i = 0; i < sets.size(); i++) {
      CopySpectrum spectrum = totals.assemblies().get(i).spectrum();
      DepthScale scale = new DepthScale(coverages.get(i), spectrum, readErrorRate, valley, fold);
      assemblies.add(new AssemblyErrors(sets.get(i), i, scale, job));
    }
  }

  public StretchListener listener(int assembly) {
    return assemblies.get(assembly).listener();
  }

  /** The memory that {@link #measureTracts} takes. */
  public long bytesToMeasureTracts() {
    return TractLengths.BYTES_PER_TRACT
        * assemblies.stream().mapToLong(one -> one.tracts.size()).sum();
  }

  /** The consumers of the one pass that places reads. */
  public Supplier<PlacementSink> measureTracts(PackedAssemblies packed) {
    List<TractLengths> lengths = assemblies.stream().map(one -> one.tracts.measure()).toList();
    return () ->
        read -> {
          for (Chain chain : read.chains()) {
            lengths
                .get(chain.assembly())
                .add(
                    chain,
                    read.length(),
                    read.isLong(),
                    (sequence, from, into, length) ->
                        packed.letters(chain.assembly(), sequence, from, into, length));
          }
        };
  }

  /** One result for each of {@link KmerTotals#rows}. Call it once. */
  public List<ErrorEstimate> estimate(KmerDatabase reads, Explained explained) {
    boolean pooled = isPool();
    job.forEachShare(
        assemblies.size(),
        (i, share) -> assemblies.get(i).estimate(reads, explained, pooled, share.threads()));
    return job.mapShares(totals.rows().size(), (row, share) -> estimate(row));
  }

  /** Locates one assembly's errors and names their edits. */
  public ErrorCalls call(int assembly, KmerDatabase reads, ErrorSink sink, JunctionSink junctions) {
    return assemblies.get(assembly).call(reads, estimator(assembly), sink, junctions);
  }

  /** Whether the reads are of more haplotypes than one individual has. */
  boolean isPool() {
    return assemblies.stream().anyMatch(one -> one.splits.suggestsPool());
  }

  /** The sequences of an assembly that have next to nothing to do with the reads. */
  IntStream unsupportedSequences(int assembly) {
    AssemblyErrors one = assemblies.get(assembly);
    return one.tally.scale.sparse ? IntStream.empty() : one.unsupported.sequences();
  }

  @Override
  public void close() {
    assemblies.forEach(AssemblyErrors::close);
  }

  private ErrorEstimate estimate(int row) {
    TractRates rates = new TractRates();
    Support all = totals.rows().get(row).support();
    long lacking = all.unsupported();
    long kmers = all.total();
    for (AssemblyErrors part : parts(row)) {
      rates.addAll(part.rates);
      lacking -= part.unsupported.lacking();
      kmers -= part.unsupported.kmers();
    }
    TractRates.Estimate inTracts = rates.estimate();
    AdjustedQv qv = estimator(row).adjustedQv(inTracts);
    boolean byChance = parts(row).get(0).tally.scale.sparse && all.share() < MAX_MISSED;
    return new ErrorEstimate(
        // With most k-mers missing, no adjustment has anything to stand on.
        2 * kmers < all.total() && !byChance ? qv.atMost(all.qv()) : qv,
        new Support(all.k(), lacking, kmers),
        rates.tracts(),
        rates.unchecked(),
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
