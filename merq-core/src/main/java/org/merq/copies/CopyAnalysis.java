package org.merq.copies;

import java.io.Closeable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.merq.composition.Composition;
import org.merq.composition.SequenceClasses;
import org.merq.evidence.AssemblyKmers;
import org.merq.evidence.EvalContext;
import org.merq.evidence.PerAssembly;
import org.merq.evidence.Scan;
import org.merq.fault.Track;
import org.merq.fault.TrackSink;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;
import org.merq.profile.GenomeProfile;
import org.merq.run.Job;
import org.merq.run.Scratch;
import org.merq.run.WarningCode;

/**
 * Each sequence's class; false duplications and collapses, with the signals behind them; and the
 * completeness that can be reached.
 */
public final class CopyAnalysis implements Closeable {
  private final EvalContext context;
  private final DepthModel depth;
  private final boolean withSignals;
  private final List<CopyScanner> scanners = new ArrayList<>();
  private final List<Composition> compositions = new ArrayList<>();
  private final List<SignalWindows> signals = new ArrayList<>();
  private final List<CopyFaults> faults = new ArrayList<>();

  public CopyAnalysis(EvalContext context, DepthModel depth, boolean withSignals) {
    this.context = context;
    this.depth = depth;
    this.withSignals = withSignals;
  }

  public void listen(int assembly, Scan scan) {
    SequenceSet set = context.sets().get(assembly);
    Coverage coverage = depth.coverages().get(assembly);
    Scratch scratch = context.job().scratch();
    scanners.add(scan.add(new CopyScanner(set, coverage, depth.relation(), scratch)));
    compositions.add(scan.add(new Composition(set, coverage.limits())));
    if (withSignals) {
      signals.add(scan.add(new SignalWindows(set, coverage, scratch)));
    }
  }

  /** For each assembly after its scan; none unless they were asked for. */
  public List<SignalWindows> signals() {
    return signals;
  }

  /** After {@link #judge}, and until the close. */
  public Iterable<Interval> falseDuplications(int assembly) {
    return faults.get(assembly).falseDuplications();
  }

  /** After {@link #judge}, one for each assembly. */
  public List<SequenceClasses> classes() {
    return faults.stream().map(CopyFaults::classes).toList();
  }

  /** After {@link #judge}: writes the tracks, and sums them up. */
  public PerAssembly<CopyNumber> finish(GenomeProfile profile, TrackSink.Opener tracks) {
    List<CopyNumber> each =
        IntStream.range(0, scanners.size()).mapToObj(i -> measure(i, profile, tracks)).toList();
    double ofHaplotype =
        each.stream().mapToDouble(one -> one.reachable().ofHaplotype()).min().orElseThrow();
    double ofGenome =
        reachable(profile, context.totals().combined(), classes(), List.of()).ofGenome();
    return new PerAssembly<>(
        each, Optional.of(CopyNumber.sum(each, new ReachableCompleteness(ofHaplotype, ofGenome))));
  }

  @Override
  public void close() {
    scanners.forEach(CopyScanner::close);
    signals.forEach(SignalWindows::close);
  }

  /** After the scans: classes the sequences, and then finds the stretches of wrong copy number. */
  public void judge() {
    Job job = context.job();
    for (int i = 0; i < scanners.size(); i++) {
      faults.add(scanners.get(i).finish(compositions.get(i)));
    }
    faults.forEach(one -> one.classes().warnOfContaminants(job));
    // It is a property of the reads, which the longest assembly shows best.
    CopyFaults longest =
        Collections.max(
            faults,
            Comparator.comparingLong((CopyFaults one) -> one.classes().assembly().totalLength())
                .thenComparingDouble(one -> one.noise().unevenness()));
    if (longest.isUneven()) {
      job.warn(
          WarningCode.UNEVEN_DEPTH,
          "The reads' depth is uneven: it varies by %.0f%% along the genome beyond what"
              + " chance and GC content explain, as that of an amplified library does. So"
              + " they give no genome size, heterozygosity or copy number. Judge those with reads of an"
              + " unamplified library.",
          100 * longest.noise().unevenness());
    }
  }

  private CopyNumber measure(int assembly, GenomeProfile profile, TrackSink.Opener tracks) {
    CopyFaults found = faults.get(assembly);
    Coverage coverage = depth.coverages().get(assembly);
    AssemblyKmers kmers = context.totals().assemblies().get(assembly);
    List<SequenceClasses> others = new ArrayList<>(classes());
    SequenceClasses own = others.remove(assembly);

    return new CopyNumber(
        write(found.falseDuplications(), tracks.open(Track.FALSE_DUPLICATIONS, assembly)),
        write(found.collapses(), tracks.open(Track.COLLAPSES, assembly)),
        DuplicatedKmers.of(kmers.spectrum()),
        reachable(
            profile,
            kmers,
            List.of(own),
            depth.relation() == Relation.VERSIONS ? List.of() : others),
        coverage.haplotypes(),
        coverage.perCopy(),
        coverage.role() == Coverage.Role.ALTERNATE,
        found.noise().unevenness());
  }

  private ReachableCompleteness reachable(
      GenomeProfile profile,
      AssemblyKmers kmers,
      List<SequenceClasses> own,
      List<SequenceClasses> others) {
    return ReachableCompleteness.of(
        profile, context.cutoffs().adjusted(), kmers.spectrum(), own, others);
  }

  /** Joins neighbours, which may overlap by part of a k-mer, and returns the bases of all. */
  private static long write(Iterable<Interval> regions, TrackSink track) {
    long bases = 0;
    Interval open = null;
    try (track) {
      for (Interval next : regions) {
        if (open != null && open.sequence() == next.sequence() && next.start() <= open.end()) {
          bases += next.end() - open.end();
          open = new Interval(next.sequence(), open.start(), next.end());
        } else {
          Optional.ofNullable(open).ifPresent(track::add);
          bases += next.length();
          open = next;
        }
      }
      Optional.ofNullable(open).ifPresent(track::add);
    }
    return bases;
  }
}
