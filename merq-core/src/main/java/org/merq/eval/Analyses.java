package org.merq.eval;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.merq.accuracy.AccuracyAnalysis;
import org.merq.accuracy.AccuracySinks;
import org.merq.accuracy.BaseAccuracy;
import org.merq.accuracy.Explained;
import org.merq.accuracy.JunctionSink;
import org.merq.composition.SequenceClasses;
import org.merq.contiguity.AssemblyStats;
import org.merq.copies.CopyAnalysis;
import org.merq.copies.CopyNumber;
import org.merq.copies.CopyRegion;
import org.merq.copies.CopySinks;
import org.merq.copies.DepthModel;
import org.merq.copies.Relation;
import org.merq.evidence.Analysis;
import org.merq.evidence.AssemblyKmers;
import org.merq.evidence.Findings;
import org.merq.evidence.KmerTotals;
import org.merq.evidence.PerAssembly;
import org.merq.evidence.Scan;
import org.merq.evidence.SequenceSupport;
import org.merq.evidence.SupportAnalysis;
import org.merq.evidence.VersionChanges;
import org.merq.placement.ReadPass;
import org.merq.profile.GenomeProfile;
import org.merq.purge.PurgeAnalysis;
import org.merq.purge.Redundancy;
import org.merq.run.Monitor;
import org.merq.seq.SequenceInput;
import org.merq.structure.AssemblyStructure;
import org.merq.structure.StructureAnalysis;
import org.merq.trio.HapmerSpectra;
import org.merq.trio.TrioAnalysis;
import org.merq.trio.TrioMarkers;
import org.merq.trio.TrioPhasing;

/** The analyses of one evaluation, each by name. */
final class Analyses implements AutoCloseable {
  private final EvalRequest request;
  private final Monitor monitor;
  private final List<Analysis<?>> running = new ArrayList<>();
  private Supplier<PerAssembly<SequenceSupport>> support = PerAssembly::none;
  private Supplier<PerAssembly<BaseAccuracy>> accuracy = PerAssembly::none;
  private Supplier<PerAssembly<CopyNumber>> copies = PerAssembly::none;
  private Supplier<PerAssembly<Redundancy>> redundancy = PerAssembly::none;
  private Supplier<PerAssembly<SequenceClasses>> classes = PerAssembly::none;
  private Supplier<PerAssembly<TrioPhasing>> phasing = PerAssembly::none;
  private Supplier<PerAssembly<AssemblyStructure>> structure = PerAssembly::none;
  private Optional<ReadPass> pass = Optional.empty();
  private Optional<HaplotypeDifferences> differences = Optional.empty();
  private OptionalLong genomeSize = OptionalLong.empty();

  Analyses(EvalRequest request, Monitor monitor) {
    this.monitor = monitor;
    this.request = request;
  }

  /** Makes those that were asked for. */
  void start(
      Findings findings,
      DepthModel depth,
      Optional<TrioMarkers> markers,
      Optional<HapmerSpectra> hapmers,
      Layout layout) {
    Set<Step> steps = request.steps();
    List<Path> checkWith = request.settings().checkWith();
    if (!checkWith.isEmpty()) {
      boolean haplotypes = depth.relation() != Relation.VERSIONS;
      SequenceInput reads = request.sources().sequences(checkWith);
      pass = Optional.of(new ReadPass(reads, findings.sets(), haplotypes, findings.job()));
    }
    support = add("Summing each sequence", new SupportAnalysis(findings, layout.support()));
    Optional<AccuracySinks> errorSinks =
        steps.contains(Step.ERROR_CALLS) ? Optional.of(layout.accuracy()) : Optional.empty();
    IntFunction<Iterable<CopyRegion>> duplications = assembly -> List.of();
    boolean copyNumber = steps.contains(Step.COPY_NUMBER);
    if (copyNumber || steps.contains(Step.COMPOSITION)) {
      CopyAnalysis analysis =
          new CopyAnalysis(findings, depth, copyNumber ? layout.copies() : CopySinks.NONE);
      Supplier<PerAssembly<CopyNumber>> measured = add("Finding wrong copy numbers", analysis);
      duplications = assembly -> analysis.faults().get(assembly).falseDuplications();
      copies = copyNumber ? measured : copies;
      if (steps.contains(Step.COMPOSITION)) {
        classes = () -> PerAssembly.separate(analysis.classes());
      }
    }
    if (steps.contains(Step.PURGE)) {
      redundancy =
          add(
              "Pairing duplications",
              new PurgeAnalysis(findings, depth.coverages(), layout.purge()));
    }
    Explained misassembled = Explained.NOTHING;
    JunctionSink junctions = JunctionSink.NONE;
    if (steps.contains(Step.STRUCTURE)) {
      var analysis = new StructureAnalysis(findings, pass, duplications, layout.structure());
      structure = add("Judging structure", analysis);
      misassembled = analysis::covers;
      junctions = analysis::junction;
    }
    if (steps.contains(Step.ADJUSTED_QV)) {
      accuracy =
          add(
              "Finding base errors",
              new AccuracyAnalysis(
                  findings, depth.coverages(), pass, errorSinks, misassembled, junctions));
    }
    differences = HaplotypeDifferences.of(findings, depth.relation());
    if (markers.isPresent()) {
      phasing =
          add(
              "Summing phase blocks",
              new TrioAnalysis(
                  findings,
                  markers.get(),
                  hapmers.orElseThrow(),
                  depth.coverages().get(0).homozygous(),
                  set -> depth.bias().along(set)::factor,
                  () -> genomeSize,
                  layout.phasing()));
    }
  }

  void listen(int assembly, Scan scan) {
    running.forEach(analysis -> analysis.listen(assembly, scan));
    differences.ifPresent(scan::add);
  }

  /**
   * After the scans: places any reads, and gives the findings with the final fit and genome size.
   */
  Findings settle(Findings before) {
    pass.ifPresent(ReadPass::run);
    pass = Optional.empty();
    // It warns of pooled and of Hi-C reads, which cast doubt on the fit.
    PerAssembly<BaseAccuracy> unused = accuracy.get();
    GenomeProfile profile =
        GenomeFit.withClasses(before.profile(), classes.get().each(), before.job())
            .withHaplotypeHeterozygosity(
                differences.map(found -> found.heterozygosity(before.k())).orElse(Double.NaN));
    genomeSize = GenomeFit.genomeSize(profile, request.settings());
    return new Findings(
        before.reads(),
        before.assemblies(),
        before.totals(),
        profile,
        before.cutoff(),
        genomeSize,
        before.job());
  }

  /** A result for each of {@link KmerTotals#rows}. The analyses finish in the order below. */
  List<AssemblyResult> finish(Findings findings, Optional<VersionChanges> versions) {

    List<AssemblyResult> rows = new ArrayList<>();
    for (AssemblyKmers kmers : findings.totals().rows()) {
      int row = rows.size();
      rows.add(
          new AssemblyResult(
              kmers.name(),
              kmers.support(),
              kmers.spectrum().foldedTo(request.settings().maxCopiesFor(findings.sets().size())),
              findings.cutoff(),
              row < findings.sets().size() ? Optional.of(stats(findings, row)) : Optional.empty(),
              versions.flatMap(changes -> changes.of(row, findings.cutoff())),
              support.get().row(row),
              accuracy.get().row(row),
              copies.get().row(row),
              redundancy.get().row(row),
              classes.get().row(row),
              phasing.get().row(row),
              structure.get().row(row)));
    }
    return rows;
  }

  private AssemblyStats stats(Findings findings, int assembly) {
    EvalSettings settings = request.settings();
    // A size fitted to compressed k-mers is no length in bases.
    OptionalLong genomeSize =
        findings.totals().spec().compressed() ? settings.genomeSize() : findings.genomeSize();
    return settings
        .contiguity()
        .statsOf(assembly, findings.assemblies().contiguity(assembly), genomeSize);
  }

  @Override
  public void close() {
    running.forEach(Analysis::close);
  }

  /** An analysis finishes when its result is first asked for, so one may rest on another's. */
  private <R> Supplier<PerAssembly<R>> add(String stage, Analysis<R> analysis) {
    running.add(analysis);
    return Suppliers.memoize(
        () -> {
          try (Monitor.Progress progress = monitor.begin(stage, 1)) {
            PerAssembly<R> result = analysis.finish();
            progress.advance(1);
            return result;
          }
        });
  }
}
