package org.merq.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.merq.copies.DepthModel;
import org.merq.copies.DepthSurvey;
import org.merq.copies.Relation;
import org.merq.db.KmerDatabase;
import org.merq.eval.diagnosis.Diagnosis;
import org.merq.eval.diagnosis.Subject;
import org.merq.evidence.Assemblies;
import org.merq.evidence.EvidenceJoin;
import org.merq.evidence.Findings;
import org.merq.evidence.KmerTotals;
import org.merq.evidence.Scan;
import org.merq.evidence.VersionChanges;
import org.merq.placement.ReadPass;
import org.merq.profile.GenomeProfile;
import org.merq.profile.ProfileOptions;
import org.merq.profile.Profiler;
import org.merq.run.Background;
import org.merq.run.Job;
import org.merq.source.AssemblyFiles;
import org.merq.source.OpenDatabases;
import org.merq.source.Sources;
import org.merq.trio.HapmerSpectra;
import org.merq.trio.Parents;
import org.merq.trio.TrioMarkers;

/** The one pipeline: inputs, merge and fit, one scan of each assembly, diagnosis, and tables. */
public final class Evaluator {
  private final EvalRequest request;
  private final EvalSettings settings;
  private final KmerDatabase reads;
  private final Assemblies assemblies;
  private final Optional<TrioMarkers> markers;
  private final Job job;

  private Evaluator(
      EvalRequest request,
      KmerDatabase reads,
      Assemblies assemblies,
      Optional<TrioMarkers> markers,
      Job job) {
    this.request = request;
    this.settings = request.settings();
    this.reads = reads;
    this.assemblies = assemblies;
    this.markers = markers;
    this.job = job;
  }

  /** Runs an evaluation, whose layout is made once the merge and the fit are done. */
  public static EvalResult run(EvalRequest request, Function<Findings, Layout> layout, Job whole) {
    Job job = AssemblyRoom.leave(request, whole);
    Sources sources = request.sources();
    int markerSets = request.parents().filter(Parents::ready).isPresent() ? 2 : 0;
    try (OpenDatabases opened = sources.openAll(request.databases(), markerSets, job);
        Assemblies assemblies =
            Assemblies.load(
                sources.sequences(request.assemblies()),
                request.names(),
                opened.get(0).spec(),
                request.settings().contiguity().telomere(),
                job)) {
      if (!request.settings().checkWith().isEmpty()) {
        ReadPass.requireMemory(assemblies.sets(), job);
      }
      KmerDatabase reads = opened.get(0);
      Optional<TrioMarkers> markers =
          request
              .parents()
              .map(
                  both ->
                      TrioMarkers.prepare(
                          both, List.of(opened.get(1), opened.get(2)), reads, sources.work(), job));
      try {
        return new Evaluator(request, reads, assemblies, markers, job).run(layout);
      } finally {
        markers.ifPresent(TrioMarkers::close);
      }
    }
  }

  private EvalResult run(Function<Findings, Layout> layoutFor) {
    ProfileOptions fitOptions = ProfileOptions.DEFAULT.withPloidy(settings.ploidy());
    Supplier<GenomeProfile> fit =
        Background.compute(() -> Profiler.fit(reads.histogram(), reads.spec().k(), fitOptions));
    int count = assemblies.sets().size();
    int maxCopies = settings.maxCopiesFor(count);
    Optional<HapmerSpectra> hapmers = markers.map(known -> known.spectra(count, maxCopies));
    VersionChanges changes = new VersionChanges(count);
    Findings findings;
    DepthModel depth;
    Layout layout;
    List<AssemblyResult> rows;
    try (Analyses analyses = new Analyses(request, job.monitor())) {
      try (EvidenceJoin join =
          EvidenceJoin.join(
              reads,
              markers.map(TrioMarkers::sets).orElse(List.of()),
              assemblies,
              settings.talliedCopies(count),
              () -> changes.visitor(hapmers.map(HapmerSpectra::visitor).orElse(kmers -> {})),
              job)) {
        Relation relation =
            Relation.of(
                settings.relation(),
                join.evaluation(),
                fit.get(),
                assemblies.sets(),
                job.monitor());
        DepthSurvey survey = DepthSurvey.of(join, assemblies.sets(), relation, job);
        GenomeProfile profile =
            GenomeFit.withAssemblies(
                fit.get(), reads, join, assemblies.sets(), survey.bias(), settings.genomeSize());
        findings = findings(join.evaluation(), profile);
        depth = DepthModel.of(findings.totals(), findings.profile(), relation, survey);
        layout = layoutFor.apply(findings);
        analyses.start(findings, depth, markers, hapmers, layout);
        for (int assembly = 0; assembly < count; assembly++) {
          try (Scan scan = new Scan()) {
            layout.listen(assembly, scan);
            analyses.listen(assembly, scan);
            join.scan(assembly, scan.listeners());
          }
        }
      }
      findings = analyses.settle(findings);
      boolean versions = depth.relation() == Relation.VERSIONS;
      rows = analyses.finish(findings, versions ? Optional.of(changes) : Optional.empty());
    }
    diagnose(findings, rows);
    Polishing.warn(findings, request);
    EvalResult result =
        new EvalResult(
            request,
            IntStream.range(0, count).mapToObj(assemblies::checksum).toList(),
            findings.totals(),
            findings.profile(),
            depth,
            findings.cutoff(),
            findings.genomeSize(),
            markers.map(TrioMarkers::origin),
            rows,
            job.warnings());
    layout.write(result);
    return result;
  }

  private Findings findings(KmerTotals totals, GenomeProfile profile) {
    long cutoff =
        settings.minCount().isPresent()
            ? settings.minCount().getAsLong() - 1
            : GenomeFit.cutoff(profile, job);
    return new Findings(
        reads, assemblies, totals, profile, cutoff, GenomeFit.genomeSize(profile, settings), job);
  }

  private void diagnose(Findings findings, List<AssemblyResult> rows) {
    List<Subject> subjects = new ArrayList<>();
    for (int i = 0; i < findings.sets().size(); i++) {
      subjects.add(
          Subject.of(
                  findings.totals().assemblies().get(i),
                  findings.sets().get(i),
                  AssemblyFiles.hasReadFormat(assemblies.files().get(i)))
              .withRelated(
                  rows.get(i)
                      .accuracy()
                      .map(found -> found.estimate().supported())
                      .orElse(rows.get(i).support())));
    }
    Diagnosis.of(findings.profile(), subjects, findings.cutoff(), settings.genomeSize())
        .forEach(warning -> job.warn(warning.code(), warning.message()));
  }
}
