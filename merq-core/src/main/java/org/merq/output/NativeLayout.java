package org.merq.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.merq.accuracy.edits.ErrorSink;
import org.merq.composition.SequenceClasses;
import org.merq.copies.SignalWindows;
import org.merq.eval.AssemblyResult;
import org.merq.eval.EvalRequest;
import org.merq.eval.EvalResult;
import org.merq.eval.Evaluator;
import org.merq.eval.Layout;
import org.merq.eval.Step;
import org.merq.evidence.EvalContext;
import org.merq.evidence.IntervalSink;
import org.merq.evidence.Scan;
import org.merq.fault.Track;
import org.merq.fault.TrackSink;
import org.merq.io.Json;
import org.merq.io.TsvWriter;
import org.merq.loss.ReadSupport;
import org.merq.run.Job;
import org.merq.structure.StructureAnalysis;
import org.merq.summary.SideBySide;
import org.merq.summary.Summary;
import org.merq.track.BedWriter;
import org.merq.track.DepthWig;
import org.merq.trio.PhaseListener;

/** The result folder of {@code merq eval}, but for its plots and report. */
public final class NativeLayout implements Layout {
  private final EvalContext context;
  private final Set<Step> steps;
  private final ResultFolder folder;
  private final Tracks tracks;
  private @Nullable TrioFiles trio;
  private @Nullable TsvWriter errors;

  private NativeLayout(EvalContext context, Set<Step> steps, ResultFolder folder) {
    this.steps = steps;
    this.context = context;
    this.folder = folder;
    this.tracks = new Tracks(folder, context.sets());
  }

  /** Claims the folder for a request, whose inputs are checked first. */
  public static ResultFolder open(EvalRequest request, Path folder) {
    return ResultFolder.open(folder, "eval", request.checkedInputs());
  }

  /** Evaluates a request into the folder that was opened for it. The caller commits. */
  public static EvalResult evaluate(EvalRequest request, ResultFolder folder, Job job) {
    Stream.of(Summary.FILE, "qv.tsv", "report.html").forEach(folder::check);
    return Evaluator.run(
        request, context -> new NativeLayout(context, request.steps(), folder), job);
  }

  @Override
  public void listen(int assembly, Scan scan) {
    tracks.addGenome(assembly, context.assemblies().files().get(assembly), scan, context.job());
  }

  @Override
  public List<IntervalSink> unsupported(int assembly, Scan scan) {
    BedWriter bed = scan.closing(BedWriter.merged(tracks.text(Track.ASSEMBLY_ONLY, assembly)));
    return steps.contains(Step.WIG)
        ? List.of(
            bed,
            scan.closing(new DepthWig(tracks.text(Track.ASSEMBLY_ONLY_DEPTH, assembly), false)))
        : List.of(bed);
  }

  @Override
  public List<PhaseListener> phasing(int assembly, Scan scan) {
    if (trio == null) {
      trio = new TrioFiles(context.sets(), folder, tracks);
    }
    return trio.listeners(assembly, scan, steps.contains(Step.WIG));
  }

  @Override
  public TrackSink open(Track track, int assembly) {
    return tracks.open(track, assembly);
  }

  @Override
  public ErrorSink edits(int assembly) {
    if (errors == null) {
      errors = ErrorFiles.createTable(folder.file("errors.tsv"));
    }
    return new ErrorFiles(
        context.sets().get(assembly), errors, tracks.file(Track.EDITS, assembly), folder);
  }

  @Override
  public Optional<Path> supportFile(int assembly) {
    return Optional.of(folder.file(ReadSupport.file(context.sets().get(assembly).label())));
  }

  @Override
  public void signals(int assembly, SignalWindows windows) {
    SignalTracks.write(
        context.sets().get(assembly),
        windows,
        track -> tracks.file(track, assembly),
        context.job());
  }

  @Override
  public void structure(StructureAnalysis found) {
    StructureTable.write(context.sets(), found, folder.file("structure.tsv"));
  }

  @Override
  public void write(EvalResult result) {

    Summary summary = Summary.of(result);
    SequenceRows.write(context.sets(), result, summary, folder.file("sequences.tsv"));
    if (errors != null) {
      errors.close();
      ErrorTables.write(context, result, summary, folder);
    }
    if (trio != null) {
      trio.write(result, summary);
    }
    ContiguityFiles.write(context.assemblies(), summary, folder, tracks);
    WithheldCalls.setAside(summary, context.sets(), folder);
    FaultTable.write(summary, folder);
    ProfileTables.write(result.profile(), summary.profile().json(), folder::file);
    writeSpectra(result);
    List<SequenceClasses> classes =
        result.rows().stream().flatMap(row -> row.classes().stream()).toList();
    if (!classes.isEmpty()) {
      CompositionTable.write(classes, true, folder.file(CompositionTable.FILE));
    }
    GcDepthTable.write(result.depth().bias(), folder);
    MetricTables.write(summary, folder);
    tracks.writeSessions();

    ChecklistTable.write(summary, folder);
    if (summary.holdsVersions()) {
      ComparisonTable.write(SideBySide.ofVersions(summary), folder.file(ComparisonTable.FILE));
    }
    Json.write(MultiQc.of(summary), folder.file("merq_mqc.json"));
    Json.write(summary.json(), folder.file(Summary.FILE));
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
      if (result.cutoffs().adjusted() > 0) {
        out.row("cutoff", result.cutoffs().adjusted());
      }
      result.peaks().forEach(out::row);
    }
  }
}
