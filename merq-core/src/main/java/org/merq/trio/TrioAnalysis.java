package org.merq.trio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.merq.evidence.Analysis;
import org.merq.evidence.Findings;
import org.merq.evidence.PerAssembly;
import org.merq.evidence.Scan;
import org.merq.position.SequenceSet;

/** Phase blocks, switches and Hamming errors, from the parents' markers. */
public final class TrioAnalysis implements Analysis<TrioPhasing> {
  private final Findings findings;
  private final Tolerance tolerance;
  private final HapmerSpectra spectra;
  private final PhaseSinks sinks;
  private final List<PhaseTally> tallies = new ArrayList<>();

  /** The merge has filled {@code spectra}. */
  public TrioAnalysis(
      Findings findings, TrioMarkers markers, HapmerSpectra spectra, PhaseSinks sinks) {
    this.findings = findings;
    this.tolerance = markers.parents().tolerance();
    this.spectra = spectra;
    this.sinks = sinks;
  }

  @Override
  public void listen(int assembly, Scan scan) {
    SequenceSet set = findings.sets().get(assembly);
    tallies.add(scan.add(new PhaseScan(set, tolerance, sinks.listeners(assembly, scan))).tally());
  }

  @Override
  public PerAssembly<TrioPhasing> finish() {
    return PerAssembly.ofRows(
        IntStream.range(0, findings.totals().rows().size()).mapToObj(this::row).toList());
  }

  private TrioPhasing row(int row) {
    boolean combined = row == tallies.size();
    int from = combined ? 0 : row;
    int to = combined ? row : row + 1;
    Phasing totals =
        tallies.subList(from, to).stream()
            .map(PhaseTally::totals)
            .reduce(Phasing::plus)
            .orElseThrow();
    OptionalLong size = findings.genomeSize();
    return new TrioPhasing(
        totals,
        spectra.of(row, Parent.MATERNAL),
        spectra.of(row, Parent.PATERNAL),
        precision(from, to),
        size.isPresent() ? totals.blocks().ng50(size.getAsLong() * (to - from)) : size,
        combined ? Optional.empty() : Optional.of(tallies.get(row)));
  }

  private double precision(int from, int to) {
    long main = 0;
    long all = 0;
    for (int assembly = from; assembly < to; assembly++) {
      long maternal = spectra.of(assembly, Parent.MATERNAL).foundAbove(-1);
      long paternal = spectra.of(assembly, Parent.PATERNAL).foundAbove(-1);
      main += Math.max(maternal, paternal);
      all += maternal + paternal;
    }
    return (double) main / (double) all;
  }
}
