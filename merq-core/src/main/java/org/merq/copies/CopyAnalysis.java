package org.merq.copies;

import com.google.common.io.Closer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.merq.evidence.Analysis;
import org.merq.evidence.Findings;
import org.merq.evidence.PerAssembly;
import org.merq.evidence.Scan;
import org.merq.position.SequenceSet;
import org.merq.run.Scratch;

/** False duplications and collapses, the signals behind them, and one haplotype's completeness. */
public final class CopyAnalysis implements Analysis<CopyNumber> {
  private final Findings findings;
  private final CopySinks sinks;
  private final List<Coverage> coverages;
  private final List<CopyScanner> scanners = new ArrayList<>();
  private final Map<Integer, SignalWindows> signals = new TreeMap<>();

  public CopyAnalysis(Findings findings, CopySinks sinks) {
    this.findings = findings;
    this.sinks = sinks;
    coverages = Coverage.of(findings.totals(), findings.profile());
  }

  @Override
  public void listen(int assembly, Scan scan) {
    SequenceSet set = findings.sets().get(assembly);
    Scratch scratch = findings.job().scratch();
    scanners.add(scan.add(new CopyScanner(set, coverages.get(assembly), scratch)));
    if (sinks.signals(assembly).isPresent()) {
      signals.put(assembly, scan.add(new SignalWindows(set, coverages.get(assembly), scratch)));
    }
  }

  @Override
  public PerAssembly<CopyNumber> finish() {
    signals.forEach((assembly, windows) -> sinks.signals(assembly).orElseThrow().accept(windows));
    double reachable = HaplotypeCompleteness.of(findings.profile(), findings.cutoff());
    List<CopyNumber> each =
        IntStream.range(0, scanners.size()).mapToObj(i -> regions(i, reachable)).toList();
    return new PerAssembly<>(each, each.stream().reduce(CopyNumber::plus));
  }

  @Override
  public void close() {
    scanners.forEach(CopyScanner::close);
    signals.values().forEach(SignalWindows::close);
  }

  private CopyNumber regions(int assembly, double reachable) {
    try (Closer closer = Closer.create()) {
      return new CopyNumber(
          scanners.get(assembly).falseDuplications(sinks.duplications(assembly, closer)),
          scanners.get(assembly).collapses(sinks.collapses(assembly, closer)),
          DuplicatedKmers.of(findings.totals().assemblies().get(assembly).spectrum()),
          reachable,
          coverages.get(assembly).haplotypes(),
          coverages.get(assembly).perCopy());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
