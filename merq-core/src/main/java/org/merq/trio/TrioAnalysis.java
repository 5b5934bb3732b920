package org.merq.trio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.merq.db.MarkerBasis;
import org.merq.evidence.EvalContext;
import org.merq.evidence.PerAssembly;
import org.merq.evidence.Scan;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
import org.merq.run.WarningCode;

/** Phase blocks, switches and Hamming errors, from the parents' markers. */
public final class TrioAnalysis {
  private final EvalContext context;
  private final Parents parents;
  private final List<MarkerBasis> bases;
  private final MarkerTrust trust;
  private final Function<SequenceSet, DepthFactor> depths;
  private final HapmerSpectra spectra;

  private final List<PhaseTally> tallies = new ArrayList<>();
  private final List<PhaseTally> trusted = new ArrayList<>();

  /** The child's depth at a place of one assembly, as a multiple of the mean. */
  public interface DepthFactor {
    double at(int sequence, long position);
  }

  /**
   * The merge has filled {@code spectra}.
   *
   * @param homozygous the child's mean count of a k-mer that it has from both parents
   */
  public TrioAnalysis(
      EvalContext context,
      TrioMarkers markers,
      HapmerSpectra spectra,
      double homozygous,
      Function<SequenceSet, DepthFactor> depths) {
    this.context = context;
    this.parents = markers.parents();
    this.bases = markers.bases();
    this.spectra = spectra;
    this.depths = depths;

    double overdispersion =
        context.profile().reading().map(fit -> fit.overdispersion().value()).orElse(1.0);
    this.trust = new MarkerTrust(markers.inChild(), bases, homozygous / 2, overdispersion);
  }

  public void listen(int assembly, List<PhaseListener> listeners, Scan scan) {
    SequenceSet set = context.sets().get(assembly);
    Tolerance tolerance = parents.tolerance();
    TrustedPhasing adjusted = new TrustedPhasing(set, tolerance, trust, depths.apply(set));
    trusted.add(adjusted.tally);
    tallies.add(scan.add(new PhaseScan(set, tolerance, listeners, adjusted)).tally());
  }

  /** After the scans, with the haploid genome size if that is known. */
  public PerAssembly<TrioPhasing> finish(OptionalLong genomeSize) {
    if (!context.job().warns(WarningCode.DOUBTFUL_PARENT)) {
      check(context.job());
    }
    return PerAssembly.ofRows(
        IntStream.range(0, context.totals().rows().size())
            .mapToObj(row -> row(row, genomeSize))
            .toList());
  }

  private void check(Job job) {
    double falseShare =
        Math.max(trust.falseShare(Parent.MATERNAL), trust.falseShare(Parent.PATERNAL));
    trusted.forEach(tally -> TrioChecks.checkTrustedRates(tally.totals(), falseShare, bases, job));
    if (job.warns(WarningCode.UNRELIABLE_MARKERS)) {
      return;
    }
    for (int assembly = 0; assembly < trusted.size(); assembly++) {
      long markers = trusted.get(assembly).totals().markers();
      TrioChecks.checkTrustedCount(context.sets().get(assembly).label(), markers, job);
    }
    TrioChecks.checkFalseMarkers(sum(tallies), sum(trusted), trust, parents, job);
  }

  private TrioPhasing row(int row, OptionalLong size) {
    boolean combined = row == tallies.size();
    int from = combined ? 0 : row;
    int to = combined ? row : row + 1;
    Phasing totals = sum(tallies.subList(from, to));
    Phasing adjusted = sum(trusted.subList(from, to));

    return new TrioPhasing(
        totals,
        adjusted,
        spectra.of(row, Parent.MATERNAL),
        spectra.of(row, Parent.PATERNAL),
        precision(from, to),
        size.isPresent() ? OptionalLong.of(size.getAsLong() * (to - from)) : size,
        combined ? Optional.empty() : Optional.of(tallies.get(row)));
  }

  private static Phasing sum(List<PhaseTally> parts) {
    return parts.stream().map(PhaseTally::totals).reduce(Phasing::plus).orElseThrow();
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
