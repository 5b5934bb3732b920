package org.merq.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.merq.accuracy.AccuracySinks;
import org.merq.composition.SequenceClasses;
import org.merq.copies.CopySinks;
import org.merq.eval.AssemblyResult;
import org.merq.eval.EvalRequest;
import org.merq.eval.EvalResult;
import org.merq.eval.Evaluator;
import org.merq.eval.Layout;
import org.merq.eval.Step;
import org.merq.evidence.Findings;
import org.merq.evidence.Scan;
import org.merq.evidence.SupportSinks;
import org.merq.io.Json;
import org.merq.io.TsvWriter;
import org.merq.purge.PurgeSinks;
import org.merq.run.Job;
import org.merq.structure.StructureSinks;
import org.merq.summary.SideBySide;
import org.merq.summary.Summary;
import org.merq.trio.PhaseSinks;

/** The result folder of {@code merq eval}, but for its plots and report. */
public final class NativeLayout implements Layout {
  private final Findings findings;
  private final Set<Step> steps;
  private final ResultFolder folder;
  private final Tracks tracks;
  private final List<FamilyFiles> families = new ArrayList<>();

  private NativeLayout(Findings findings, Set<Step> steps, ResultFolder folder) {
    this.steps = steps;
    this.findings = findings;
    this.folder = folder;
    this.tracks = new Tracks(folder, findings.sets());
  }

  /** Claims the folder for a request, whose inputs are checked first. */
  public static ResultFolder open(EvalRequest request, Path folder) {
    return ResultFolder.open(folder, "eval", request.checkedInputs());
  }

  /** Evaluates a request into the folder that was opened for it. The caller commits. */
  public static EvalResult evaluate(EvalRequest request, ResultFolder folder, Job job) {
    return Evaluator.run(
        request, findings -> new NativeLayout(findings, request.steps(), folder), job);
  }

  @Override
  public void listen(int assembly, Scan scan) {
    tracks.addGenome(assembly, findings.assemblies().files().get(assembly), scan, findings.job());
  }

  @Override
  public SupportSinks support() {
    return add(new SupportFiles(findings, folder, tracks, steps.contains(Step.WIG)));
  }

  @Override
  public AccuracySinks accuracy() {
    return add(new AccuracyFiles(findings, folder, tracks));
  }

  @Override
  public CopySinks copies() {
    return new CopyFiles(findings, tracks, steps.contains(Step.BIGWIG));
  }

  @Override
  public PurgeSinks purge() {
    return new PurgeFiles(findings, tracks);
  }

  @Override
  public StructureSinks structure() {
    return new StructureFiles(findings.sets(), folder, tracks);
  }

  @Override
  public PhaseSinks phasing() {
    return add(new TrioFiles(findings, folder, tracks, steps.contains(Step.WIG)));
  }

  @Override
  public void write(EvalResult result) {
    add(new ContiguityFiles(findings.assemblies(), folder, tracks));
    families.forEach(family -> family.write(result));
    writeSpectra(result);
    List<SequenceClasses> classes =
        result.rows().stream().flatMap(row -> row.classes().stream()).toList();
    if (!classes.isEmpty()) {
      CompositionTable.write(classes, true, folder.file(CompositionTable.FILE));
    }
    GcDepthTable.write(result.depth().bias(), folder);
    MetricTables.write(result, folder);
    tracks.writeSessions();
    Summary summary = Summary.of(result);
    ChecklistTable.write(summary, folder);
    if (summary.holdsVersions()) {
      ComparisonTable.write(SideBySide.ofVersions(summary), folder.file(ComparisonTable.FILE));
    }
    Json.write(MultiQc.of(summary), folder.file("merq_mqc.json"));
    Json.write(summary.json(), folder.file(Summary.FILE));
  }

  private <T extends FamilyFiles> T add(T family) {
    families.add(family);
    return family;
  }

  private void writeSpectra(EvalResult result) {
    for (AssemblyResult row : result.rows()) {
      Path table = folder.file("spectra/" + row.name() + ".spectra-cn.tsv");
      SpectrumTables.write(table, "copies", row.spectrum().named());
    }
    SpectrumTables.write(
        folder.file("spectra/spectra-asm.tsv"), "group", result.totals().sharing());
    try (TsvWriter out =
        TsvWriter.create(folder.file("spectra/landmarks.tsv"), "label", "multiplicity")) {
      if (result.cutoff() > 0) {
        out.row("cutoff", result.cutoff());
      }
      result.peaks().forEach(out::row);
    }
    ProfileTables.write(result.profile(), folder);
  }
}
