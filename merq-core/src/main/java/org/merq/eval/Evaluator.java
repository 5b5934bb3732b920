package org.merq.eval;

import com.google.common.io.Closer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.merq.accuracy.AccuracyAnalysis;
import org.merq.accuracy.BaseAccuracy;
import org.merq.accuracy.edits.ErrorCalls;
import org.merq.accuracy.estimate.ErrorEstimate;
import org.merq.accuracy.kmers.Identity;
import org.merq.composition.SequenceClasses;
import org.merq.contiguity.AssemblyStats;
import org.merq.contiguity.Masking;
import org.merq.copies.CopyAnalysis;
import org.merq.copies.CopyNumber;
import org.merq.copies.DepthModel;
import org.merq.copies.DepthSurvey;
import org.merq.copies.Relation;
import org.merq.db.KmerDatabase;
import org.merq.eval.diagnosis.DatabaseChecks;
import org.merq.evidence.Assemblies;
import org.merq.evidence.AssemblyKmers;
import org.merq.evidence.Cutoffs;
import org.merq.evidence.EvalContext;
import org.merq.evidence.EvidenceJoin;
import org.merq.evidence.KmerTotals;
import org.merq.evidence.PerAssembly;
import org.merq.evidence.Scan;
import org.merq.evidence.VersionChanges;
import org.merq.loss.SupportRecorder;
import org.merq.position.SequenceSet;
import org.merq.profile.GenomeProfile;
import org.merq.profile.NuclearRepeats;
import org.merq.purge.Redundancy;
import org.merq.run.Background;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.Warning;
import org.merq.run.WarningCode;
import org.merq.source.LibraryMarks;
import org.merq.source.OpenDatabases;
import org.merq.source.Sources;
import org.merq.structure.AssemblyStructure;
import org.merq.structure.StructureAnalysis;
import org.merq.trio.HapmerSpectra;
import org.merq.trio.TrioAnalysis;
import org.merq.trio.TrioMarkers;
import org.merq.trio.TrioPhasing;

/** The one pipeline. {@link #evaluate} lists its steps. */
public final class Evaluator {
  private final EvalRequest request;
  private final KmerDatabase reads;
  private final Assemblies assemblies;
  private final List<SequenceSet> sets;
  private final Optional<TrioMarkers> markers;
  private final Job job;
  private final VersionChanges changes;

  /** What the scans leave for the later steps. */
  private record Scanned(
      EvalContext context,
      Supplier<GenomeProfile> withTransposons,
      DepthModel depth,
      Layout layout,
      Analyses analyses) {}

  private Evaluator(
      EvalRequest request,
      KmerDatabase reads,
      Assemblies assemblies,
      Optional<TrioMarkers> markers,
      Job job) {
    this.request = request;
    this.reads = reads;
    this.assemblies = assemblies;
    this.sets = assemblies.sets();
    this.markers = markers;
    this.job = job;
    changes = new VersionChanges(sets.size());
  }

  /** Runs an evaluation, whose layout is made once the merge and the fit are done. */
  public static EvalResult run(
      EvalRequest request, Function<EvalContext, Layout> layout, Job whole) {
    Job job = AssemblyRoom.leave(request, whole);
    Sources sources = request.sources();
    job.holdWarnings();
    // What each database lost is weighed later, against the evidence.
    try (OpenDatabases opened = sources.openQuietly(request.databases(), job);
        Assemblies assemblies =
            Assemblies.load(
                sources.sequences(request.assemblies()),
                request.names(),
                opened.get(0).spec(),
                request.contiguity().telomere(),
                job);
        Closer closer = Closer.create()) {
      if (!request.checkWith().isEmpty()) {
        ReadPass.requireRoom(assemblies.sets(), job);
      }
      KmerDatabase reads = opened.get(0);
      DatabaseChecks.requireReads(request.reads().get(0).toString(), reads);
      Optional<TrioMarkers> markers =
          request
              .parents()
              .map(
                  both ->
                      TrioMarkers.prepare(
                          both, List.of(opened.get(1), opened.get(2)), reads, sources.work(), job));
      markers.ifPresent(open -> closer.register(open::close));
      return new Evaluator(request, reads, assemblies, markers, job).evaluate(layout, closer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      job.releaseWarnings();
    }
  }

  /**
   * Joins, fits and scans; places reads; decides from the largest scale down; diagnoses; writes.
   */
  private EvalResult evaluate(Function<EvalContext, Layout> layoutFor, Closer closer)
      throws IOException {
    Supplier<Optional<Warning>> library = Background.compute(() -> LibraryMarks.warning(reads));
    Scanned scanned = joinAndScan(layoutFor, closer);
    EvalContext context = scanned.context;
    Analyses analyses = scanned.analyses;
    Layout layout = scanned.layout;

    analyses.copies().ifPresent(CopyAnalysis::judge);
    if (!request.checkWith().isEmpty()) {
      ReadPass.run(
          request.sources().sequences(request.checkWith()),
          context,
          analyses,
          scanned.depth.relation(),
          closer);
    }
    PerAssembly<BaseAccuracy> accuracy =
        stage(
            "Finding base errors",
            analyses.accuracy(),
            it -> judgeBases(it, analyses.structure(), layout));
    // The search for errors has added the junctions.
    boolean searched = request.steps().containsAll(Set.of(Step.ADJUSTED_QV, Step.ERROR_CALLS));
    PerAssembly<AssemblyStructure> structure =
        stage(
            "Judging structure",
            analyses.structure(),
            it -> {
              layout.structure(it);
              return it.finish(searched, layout);
            });
    PerAssembly<CopyNumber> copies =
        stage(
            "Finding wrong copy numbers",
            analyses.copies().filter(unused -> runs(Step.COPY_NUMBER)),
            it -> {
              IntStream.range(0, it.signals().size())
                  .forEach(i -> layout.signals(i, it.signals().get(i)));
              return it.finish(scanned.withTransposons.get(), layout);
            });
    PerAssembly<Redundancy> spare =
        stage(
            "Pairing duplications",
            analyses.purge(),
            it -> it.finish(analyses.copies().orElseThrow().classes(), layout));

    library
        .get()
        .filter(
            found -> LibraryMarks.isBorneOut(found, context.totals().combined().support().share()))
        .ifPresent(job::warn);
    // The classes, and what the reads turned out to be, correct the fit.
    List<SequenceClasses> classes =
        analyses
            .copies()
            .filter(unused -> runs(Step.COMPOSITION))
            .map(CopyAnalysis::classes)
            .orElse(List.of());
    GenomeProfile profile =
        GenomeFit.withClasses(scanned.withTransposons.get(), reads, classes, job)
            .withHaplotypeHeterozygosity(
                analyses
                    .differences()
                    .map(it -> it.heterozygosity(context.k()))
                    .orElse(Double.NaN));
    OptionalLong genomeSize = GenomeFit.genomeSize(profile, request);
    PerAssembly<TrioPhasing> phasing =
        stage("Summing phase blocks", analyses.trio(), it -> it.finish(genomeSize));

    List<AssemblyResult> rows = new ArrayList<>();
    for (AssemblyKmers kmers : context.totals().rows()) {
      int row = rows.size();
      rows.add(
          new AssemblyResult(
              kmers.name(),
              kmers.support(),
              kmers.spectrum().foldedTo(request.shownCopies(profile.ploidy())),
              context.cutoffs(),
              stats(row, genomeSize),
              scanned.depth.relation() == Relation.VERSIONS
                  ? changes.of(row, context.cutoffs().adjusted())
                  : Optional.empty(),
              PerAssembly.separate(analyses.support()).row(row),
              accuracy.row(row),
              copies.row(row),
              spare.row(row),
              PerAssembly.separate(classes).row(row),
              phasing.row(row),
              structure.row(row)));
    }
    Identity identity = new Review(request, context, scanned.depth, analyses).run(profile, rows);
    job.releaseWarnings();
    EvalResult result =
        new EvalResult(
            request,
            IntStream.range(0, sets.size()).mapToObj(assemblies::checksum).toList(),
            context.totals(),
            profile,
            identity == Identity.OTHER_INDIVIDUAL && request.relation().isEmpty()
                ? scanned.depth.ofHaplotypes()
                : scanned.depth,
            context.cutoffs(),
            identity,
            genomeSize,
            markers.map(TrioMarkers::origin),
            rows,
            job.warnings());
    layout.write(result);
    return result;
  }

  /** Joins the assemblies with the databases, fits the genome, learns the depth, and scans each. */
  private Scanned joinAndScan(Function<EvalContext, Layout> layoutFor, Closer closer) {
    Supplier<GenomeProfile> fitting = GenomeFit.ofReads(reads, request.ploidy(), job);
    Optional<HapmerSpectra> hapmers =
        markers.map(
            known -> known.spectra(sets.size(), request.shownCopies(request.ploidy().orElse(2))));
    try (EvidenceJoin join =
        EvidenceJoin.join(
            reads,
            markers.map(TrioMarkers::sets).orElse(List.of()),
            assemblies,
            request.talliedCopies(),
            () -> changes.visitor(hapmers.map(HapmerSpectra::visitor).orElse(kmers -> {})),
            job)) {
      KmerTotals totals = join.totals();
      GenomeProfile ofReads = fitting.get();
      Relation relation =
          Relation.of(
              request.relation(), request.haplotypes(), totals, ofReads, sets, job.monitor());
      DepthSurvey survey = DepthSurvey.of(join, sets, relation, job);
      for (int i = 0; i < sets.size(); i++) {
        AssemblyKmers kmers = totals.assemblies().get(i);
        Masking.check(kmers.name(), assemblies.contiguity(i), kmers.spectrum().classes(), job);
      }
      // What a mask hides would pass for another organism's.
      GenomeProfile profile =
          job.warns(WarningCode.HARD_MASKED)
              ? GenomeFit.checked(ofReads, reads)
              : GenomeFit.withAssemblies(
                  ofReads, reads, join, sets, survey.bias(), request.genomeSize());
      // Telling transposons from an organelle takes a walk, which goes on beside the scans.
      Supplier<GenomeProfile> withTransposons =
          Background.compute(() -> NuclearRepeats.restore(profile, reads));
      long cutoff =
          request.minCount().isPresent()
              ? request.minCount().getAsLong() - 1
              : GenomeFit.cutoff(profile, job);
      EvalContext context =
          new EvalContext(
              reads,
              assemblies,
              totals,
              profile,
              Cutoffs.of(cutoff, profile, totals.combined()),
              job);
      DepthModel depth =
          DepthModel.of(
              totals, profile, relation, request.haplotypes(), survey, reads.provenance().limits());

      Layout layout = layoutFor.apply(context);
      Optional<TrioAnalysis> trio =
          markers.map(
              known ->
                  new TrioAnalysis(
                      context,
                      known,
                      hapmers.orElseThrow(),
                      depth.coverages().get(0).homozygous(),
                      set -> depth.bias().along(set)::factor));
      Analyses analyses = Analyses.of(request, context, depth, trio, closer);
      for (int assembly = 0; assembly < sets.size(); assembly++) {
        try (Scan scan = new Scan()) {
          analyses.listen(assembly, sets.get(assembly), layout, scan);
          Optional<Path> saved = layout.supportFile(assembly);
          if (saved.isPresent()) {
            scan.add(
                scan.closing(
                    new SupportRecorder(
                        sets.get(assembly),
                        reads,
                        depth.coverages().get(assembly),
                        depth.haplotypeFiles(),
                        saved.get())));
          }
          join.scan(assembly, scan.listeners());
        }
      }
      return new Scanned(context, withTransposons, depth, layout, analyses);
    }
  }

  private PerAssembly<BaseAccuracy> judgeBases(
      AccuracyAnalysis accuracy, Optional<StructureAnalysis> structure, Layout layout) {
    List<ErrorEstimate> estimates =
        accuracy.estimate(
            (assembly, place) ->
                structure.isPresent() && structure.get().explains(assembly, place));
    List<ErrorCalls> calls =
        runs(Step.ERROR_CALLS)
            ? accuracy.call(
                layout,
                layout::edits,
                (assembly, place) -> structure.ifPresent(it -> it.addJunction(assembly, place)))
            : List.of();
    return PerAssembly.ofRows(
        IntStream.range(0, estimates.size())
            .mapToObj(
                row -> new BaseAccuracy(estimates.get(row), calls.stream().skip(row).findFirst()))
            .toList());
  }

  private Optional<AssemblyStats> stats(int row, OptionalLong genomeSize) {
    // A size fitted to compressed k-mers is no length in bases.
    OptionalLong bases = reads.spec().compressed() ? request.genomeSize() : genomeSize;
    return row < sets.size()
        ? Optional.of(request.contiguity().statsOf(row, assemblies.contiguity(row), bases))
        : Optional.empty();
  }

  private boolean runs(Step step) {
    return request.steps().contains(step);
  }

  private <A, R> PerAssembly<R> stage(
      String name, Optional<A> analysis, Function<A, PerAssembly<R>> step) {
    if (analysis.isEmpty()) {
      return PerAssembly.none();
    }
    try (Monitor.Progress progress = job.monitor().begin(name, 1)) {
      PerAssembly<R> result = step.apply(analysis.get());
      progress.advance(1);
      return result;
    }
  }
}
