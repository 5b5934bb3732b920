package org.merq.copies;

import com.google.common.base.Suppliers;
import com.google.common.io.Closer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.merq.composition.Composition;
import org.merq.composition.SequenceClasses;
import org.merq.evidence.Analysis;
import org.merq.evidence.AssemblyKmers;
import org.merq.evidence.Findings;
import org.merq.evidence.PerAssembly;
import org.merq.evidence.Scan;
import org.merq.position.SequenceSet;
import org.merq.run.Scratch;

/**
 * Each sequence's class; false duplications and collapses, with the signals behind them; and the
 * completeness that can be reached.
 */
public final class CopyAnalysis implements Analysis<CopyNumber> {
  private final Findings findings;
  private final DepthModel depth;
  private final CopySinks sinks;
  private final List<CopyScanner> scanners = new ArrayList<>();
  private final List<Composition> compositions = new ArrayList<>();
  private final Map<Integer, SignalWindows> signals = new TreeMap<>();
  private final Supplier<List<CopyFaults>> faults = Suppliers.memoize(this::judge);

  public CopyAnalysis(Findings findings, DepthModel depth, CopySinks sinks) {
    this.findings = findings;
    this.depth = depth;
    this.sinks = sinks;
  }

  @Override
  public void listen(int assembly, Scan scan) {
    SequenceSet set = findings.sets().get(assembly);
    Coverage coverage = depth.coverages().get(assembly);
    Scratch scratch = findings.job().scratch();
    scanners.add(scan.add(new CopyScanner(set, coverage, depth.relation(), scratch)));
    compositions.add(scan.add(new Composition(set)));
    if (sinks.signals(assembly).isPresent()) {
      signals.put(assembly, scan.add(new SignalWindows(set, coverage, scratch)));
    }
  }

  /** After the scans and until the close, one for each assembly. */
  public List<CopyFaults> faults() {
    return faults.get();
  }

  /** After the scans, one for each assembly. */
  public List<SequenceClasses> classes() {
    return faults().stream().map(CopyFaults::classes).toList();
  }

  @Override
  public PerAssembly<CopyNumber> finish() {
    signals.forEach((assembly, windows) -> sinks.signals(assembly).orElseThrow().accept(windows));
    List<CopyNumber> each = IntStream.range(0, scanners.size()).mapToObj(this::measure).toList();
    double ofHaplotype =
        each.stream().mapToDouble(one -> one.reachable().ofHaplotype()).min().orElseThrow();
    double ofGenome = reachable(findings.totals().combined(), classes(), List.of()).ofGenome();
    return new PerAssembly<>(
        each, Optional.of(CopyNumber.sum(each, new ReachableCompleteness(ofHaplotype, ofGenome))));
  }

  @Override
  public void close() {
    scanners.forEach(CopyScanner::close);
    signals.values().forEach(SignalWindows::close);
  }

  private List<CopyFaults> judge() {
    List<CopyFaults> judged =
        IntStream.range(0, scanners.size())
            .mapToObj(i -> scanners.get(i).finish(compositions.get(i)))
            .toList();
    judged.forEach(one -> one.classes().warnOfContaminants(findings.job()));
    // It is a property of the reads, which the longest assembly shows best.
    CopyFaults longest =
        Collections.max(
            judged,
            Comparator.comparingLong((CopyFaults one) -> one.classes().assembly().totalLength())
                .thenComparingDouble(CopyFaults::unevenness));
    if (longest.isUneven()) {
      findings
          .job()
          .warn(
              "uneven-depth",
              String.format(
                  Locale.ROOT,
                  "The reads' depth is uneven: it varies by %.0f%% along the genome beyond what"
                      + " chance and GC content explain, as that of an amplified library does. So"
                      + " the fitted size and heterozygosity may be far off, and most false"
                      + " duplications and collapses go unseen. Judge those with reads of an"
                      + " unamplified library.",
                  100 * longest.unevenness()));
    }
    return judged;
  }

  private CopyNumber measure(int assembly) {
    CopyFaults found = faults().get(assembly);
    Coverage coverage = depth.coverages().get(assembly);
    AssemblyKmers kmers = findings.totals().assemblies().get(assembly);
    List<SequenceClasses> others = new ArrayList<>(classes());
    SequenceClasses own = others.remove(assembly);
    try (Closer closer = Closer.create()) {
      return new CopyNumber(
          found.falseDuplications(sinks.duplications(assembly, closer)),
          found.collapses(sinks.collapses(assembly, closer)),
          DuplicatedKmers.of(kmers.spectrum()),
          reachable(
              kmers, List.of(own), depth.relation() == Relation.VERSIONS ? List.of() : others),
          coverage.haplotypes(),
          coverage.perCopy(),
          coverage.role() == Coverage.Role.ALTERNATE,
          found.unevenness());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ReachableCompleteness reachable(
      AssemblyKmers kmers, List<SequenceClasses> own, List<SequenceClasses> others) {
    return ReachableCompleteness.of(
        findings.profile(), findings.cutoff(), kmers.spectrum(), own, others);
  }
}
