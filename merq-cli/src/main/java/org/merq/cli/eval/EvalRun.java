package org.merq.cli.eval;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.merq.cli.Scan;
import org.merq.db.KmerDatabase;
import org.merq.evidence.EvidenceJoin;
import org.merq.evidence.KmerTotals;
import org.merq.evidence.ReliableCutoff;
import org.merq.kmer.Histogram;
import org.merq.output.Json;
import org.merq.output.ProfileJson;
import org.merq.output.ResultFolder;
import org.merq.position.SequenceSet;
import org.merq.profile.GenomeProfile;
import org.merq.profile.ProfileOptions;
import org.merq.profile.Profiler;
import org.merq.run.Background;
import org.merq.run.Job;
import org.merq.run.Version;
import org.merq.trio.HapmerSpectra;

/** The order of an evaluation: merge, fit, scan, then tables, and plots last. */
final class EvalRun {
  private static final int SCHEMA = 1;

  private final EvalInputs inputs;
  private final EvalOptions options;
  private final List<SequenceSet> assemblies;
  private final ResultFolder folder;
  private final Job job;

  EvalRun(EvalInputs inputs, ResultFolder folder, Job job) {
    this.inputs = inputs;
    this.options = inputs.options();
    this.assemblies = inputs.assemblies().sets();
    this.folder = folder;
    this.job = job;
  }

  Summary run() {
    KmerDatabase reads = inputs.reads();
    ProfileOptions fitOptions = ProfileOptions.DEFAULT.withPloidy(options.ploidy());
    Supplier<GenomeProfile> fit =
        Background.compute(() -> Profiler.fit(reads.histogram(), reads.spec().k(), fitOptions));
    int maxCopies = options.maxCopies(assemblies.size());
    Optional<Trio> trio = inputs.trio();
    Optional<HapmerSpectra> hapmers =
        trio.map(known -> new HapmerSpectra(known.inChild(), true, assemblies.size(), maxCopies));
    Findings findings;
    List<EvalPart> parts = new ArrayList<>();
    try (EvidenceJoin evaluator =
        EvidenceJoin.join(
            reads,
            trio.map(Trio::markers).orElse(List.of()),
            inputs.assemblies(),
            maxCopies,
            () -> hapmers.map(HapmerSpectra::visitor).orElse(kmers -> {}),
            job)) {
      findings = findings(evaluator.evaluation(), fit.get());
      parts.add(new QualityPart(findings));
      parts.add(new SpectraPart(findings));
      parts.add(new ErrorsPart(findings));
      parts.add(new CopyNumberPart(findings));
      parts.add(new CompositionPart(findings));
      if (trio.isPresent()) {
        parts.add(new TrioPart(findings, trio.get(), hapmers.orElseThrow()));
      }
      for (int assembly = 0; assembly < assemblies.size(); assembly++) {
        scan(evaluator, assembly, parts, findings.tracks());
      }
    }
    Summary summary = new Summary(findings.evaluation(), assemblies);
    describe(findings, summary.json());
    parts.forEach(part -> part.report(summary));
    Reporting.warn(findings, summary);
    summary.write(folder, job.warnings());
    findings.tracks().writeSessions();
    Reporting.write(findings, summary);
    return summary;
  }

  private Findings findings(KmerTotals evaluation, GenomeProfile fromReads) {
    GenomeProfile profile = fromReads;
    if (fromReads.rival().isPresent()) {
      Histogram singleCopy = evaluation.assemblies().get(0).spectrum().classes().get(1);
      profile =
          Profiler.fit(
              evaluation.reads(),
              fromReads.k(),
              fromReads.options().withAssemblySingleCopy(singleCopy));
    }
    long cutoff =
        options.minCount != null
            ? options.minCount - 1
            : ReliableCutoff.of(evaluation.reads(), "the reads", "--min-count", job);
    OptionalLong genomeSize =
        options.genomeSize != null
            ? OptionalLong.of(options.genomeSize)
            : profile.reading().stream()
                .mapToLong(reading -> Math.round(reading.haploidLength().value()))
                .findAny();
    Tracks tracks = new Tracks(folder, assemblies);
    return new Findings(inputs, evaluation, profile, cutoff, genomeSize, folder, tracks, job);
  }

  private void scan(EvidenceJoin evaluator, int assembly, List<EvalPart> parts, Tracks tracks) {
    try (Scan scan = new Scan()) {
      tracks.addGenome(assembly, inputs.assemblies().files().get(assembly), scan);
      parts.forEach(part -> part.listen(assembly, scan));
      evaluator.scan(assembly, scan.listeners());
    }
  }

  private void describe(Findings findings, JsonObject json) {
    Histogram reads = findings.evaluation().reads();
    OptionalLong genomeSize = findings.genomeSize();
    Json.put(
        json,
        "schema",
        SCHEMA,
        "version",
        Version.number(),
        "k",
        findings.k(),
        "inputs",
        Json.object("reads", inputs.readFiles(), "assemblies", inputs.assemblies().files()),
        "options",
        Json.object(
            "compress", findings.evaluation().spec().compressed(),
            "min_count", findings.cutoff() + 1,
            "genome_size", genomeSize.isPresent() ? genomeSize.getAsLong() : null,
            "ploidy", options.ploidy(),
            "max_copies", options.maxCopies(assemblies.size())),
        "reads",
        Json.object(
            "total_kmers", reads.total(),
            "distinct_kmers", reads.distinct(),
            "reliable_cutoff", findings.cutoff()),
        "profile",
        ProfileJson.of(findings.profile()));
  }
}
