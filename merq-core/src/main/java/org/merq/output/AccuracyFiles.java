package org.merq.output;

import com.google.common.io.Closer;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntFunction;
import org.merq.accuracy.AccuracySinks;
import org.merq.accuracy.BaseAccuracy;
import org.merq.accuracy.ErrorCalls;
import org.merq.accuracy.ErrorType;
import org.merq.accuracy.Window;
import org.merq.eval.AssemblyResult;
import org.merq.eval.EvalResult;
import org.merq.evidence.Findings;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;
import org.merq.position.SequenceSet;
import org.merq.track.Track;
import org.merq.track.VcfWriter;

/** The tracks and tables of located errors, their edits and types, holes and unchecked tracts. */
final class AccuracyFiles implements AccuracySinks, FamilyFiles {
  private final Findings findings;
  private final ResultFolder folder;
  private final IntFunction<Path> errors;
  private final IntFunction<Path> holes;
  private final IntFunction<Path> unchecked;
  private final IntFunction<Path> edits;

  AccuracyFiles(Findings findings, ResultFolder folder, Tracks tracks) {
    this.findings = findings;
    this.folder = folder;
    errors = tracks.add("errors.bed", "Probable errors", "213,94,0");
    holes = tracks.add("holes.bed", "Coverage holes", "150,150,150");
    unchecked = tracks.add("unchecked.bed", "Unchecked tracts", "190,170,120");
    edits = tracks.add("errors.vcf.gz", "Edits", Track.OWN_COLOURS);
  }

  @Override
  public Opener open(Closer shared) {
    TsvWriter table = ErrorFiles.createTable(folder.file("errors.tsv"));
    shared.register(table::close);
    return (i, closer) ->
        new ErrorFiles(
            findings.sets().get(i),
            table,
            text(errors.apply(i), closer),
            text(holes.apply(i), closer),
            text(unchecked.apply(i), closer),
            closer.register(vcf(findings.sets().get(i), edits.apply(i))));
  }

  @Override
  public void write(EvalResult result) {
    writeTypes(result);
    writeWindows(result);
  }

  private static TextOutput text(Path file, Closer closer) {
    TextOutput out = TextOutput.create(file);
    closer.register(out::close);
    return out;
  }

  private VcfWriter vcf(SequenceSet assembly, Path file) {
    VcfWriter.Contigs contigs = VcfWriter.Contigs.of(assembly);
    Path index = folder.file("tracks/" + file.getFileName() + contigs.indexEnding());
    return new VcfWriter(contigs, file, index, ErrorFiles.vcfMeta());
  }

  private void writeTypes(EvalResult result) {
    EnumSet<ErrorType> unknown = EnumSet.of(ErrorType.UNKNOWN);
    Set<ErrorType> types =
        findings.totals().spec().compressed() ? unknown : EnumSet.complementOf(unknown);
    try (TsvWriter out =
        TsvWriter.create(
            folder.file("error-types.tsv"),
            "assembly",
            "type",
            "located",
            "safe_edits",
            "unseen")) {
      for (AssemblyResult row : result.rows()) {
        BaseAccuracy accuracy = row.accuracy().orElseThrow();
        ErrorCalls calls = accuracy.calls().orElseThrow();
        for (ErrorType type : types) {
          out.row(
              row.name(),
              type.label(),
              calls.located().getOrDefault(type, 0L),
              calls.safe().getOrDefault(type, 0L),
              Math.round(accuracy.estimate().unseen(type)));
        }
      }
    }
  }

  private void writeWindows(EvalResult result) {
    try (TsvWriter out =
        TsvWriter.create(
            folder.file("worst-windows.tsv"),
            "assembly",
            "sequence",
            "start",
            "end",
            "located_errors",
            "error_kmers",
            "qv")) {
      for (int i = 0; i < findings.sets().size(); i++) {
        SequenceSet assembly = findings.sets().get(i);
        ErrorCalls calls =
            result.rows().get(i).accuracy().flatMap(BaseAccuracy::calls).orElseThrow();
        for (Window window : calls.worstWindows()) {
          out.row(
              assembly.label(),
              assembly.name(window.sequence()),
              window.start(),
              window.end(),
              window.locatedErrors(),
              window.errorKmers(),
              window.qv(findings.k()));
        }
      }
    }
  }
}
