package org.merq.trio;

import java.nio.file.Path;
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
  /** One variant makes up to k markers; with fewer than this, a single one is 4% of them. */
  static final long MIN_MARKERS_IN_ASSEMBLY = 500;

  /** False markers that add this much to the Hamming error can cost an assembly its grade. */
  private static final double MAX_EXCESS_HAMMING = 0.005;

  /** A rate is still right if false markers make up less of it than this. */
  private static final double MAX_RELATIVE_EXCESS = 0.1;

  /** What a stand-in lacks comes in long stretches, in which no switch can be seen. */
  private static final double MIN_KEPT_BY_STAND_IN = 0.8;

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
    this.bases = markers.origin().bases();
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
    if (trusted.stream().anyMatch(tally -> isUnreliable(tally.totals()))) {
      job.warn(
          WarningCode.UNRELIABLE_MARKERS,
          "Even the adjusted rates would be wrong: the parents' data lack too many of the"
              + " child's alleles. Give reads of both true parents, at a depth of 20× or more.");
      return;
    }
    for (int assembly = 0; assembly < trusted.size(); assembly++) {
      long markers = trusted.get(assembly).totals().markers();
      if (markers < MIN_MARKERS_IN_ASSEMBLY) {
        job.warn(
            WarningCode.FEW_MARKERS,
            "Too few markers to judge the phasing: %s holds %,d trusted ones. Check that it is"
                + " the child's assembly, and that the parents differ.",
            context.sets().get(assembly).label(),
            markers);
      }
    }
    if (!job.warns(WarningCode.THIN_PARENT) && !job.warns(WarningCode.STAND_IN_PARENT)) {
      checkFalseMarkers(job);
    }
  }

  /**
   * Whether false markers at the depth of true ones may have made the rates. Such markers are
   * scattered, so an assembly shows them as short switches, and has no more of them than its switch
   * error.
   */
  private boolean isUnreliable(Phasing adjusted) {
    double falseShare =
        Math.max(trust.falseShare(Parent.MATERNAL), trust.falseShare(Parent.PATERNAL));
    double rate = adjusted.switchErrorRate();
    return Math.min(falseShare, rate) > Math.max(MAX_EXCESS_HAMMING, MAX_RELATIVE_EXCESS * rate)
        || bases.stream().anyMatch(TrioChecks::isTooThin)
        || bases.stream().anyMatch(basis -> basis.standIn() && basis.kept() < MIN_KEPT_BY_STAND_IN);
  }

  private void checkFalseMarkers(Job job) {
    Parent worse =
        trust.homozygousShare(Parent.MATERNAL) > trust.homozygousShare(Parent.PATERNAL)
            ? Parent.MATERNAL
            : Parent.PATERNAL;
    // Leaving markers out by chance moves a high rate a little, too.
    double excess = sum(tallies).hammingErrorRate() - 1.25 * sum(trusted).hammingErrorRate();
    if (excess > MAX_EXCESS_HAMMING && trust.homozygousShare(worse) > MAX_EXCESS_HAMMING) {
      List<Path> files = parents.files().get((parents.ready() ? worse : worse.other()).index());
      job.warn(
          WarningCode.FALSE_MARKERS,
          "About %.0f%% of the %s hap-mers have the child's homozygous depth: the %s has them"
              + " too, in places that the %s's reads miss (see %s). They raise the plain switch and"
              + " Hamming errors and shorten the blocks. Quote the adjusted figures.",
          100 * trust.homozygousShare(worse),
          worse.label(),
          worse.other().noun(),
          worse.other().noun(),
          files.get(0).getFileName());
    }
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
