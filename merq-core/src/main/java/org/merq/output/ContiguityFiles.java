package org.merq.output;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import org.merq.contiguity.Telomeres;
import org.merq.eval.EvalResult;
import org.merq.evidence.Assemblies;
import org.merq.io.TextOutput;
import org.merq.io.TrackName;
import org.merq.io.TsvWriter;
import org.merq.kmer.Histogram;
import org.merq.position.SequenceSet;

/** The tracks of gaps and telomeres, and the lengths behind the Nx plot. */
final class ContiguityFiles implements FamilyFiles {
  private final Assemblies assemblies;
  private final ResultFolder folder;
  private final IntFunction<Path> gapBeds;
  private final IntFunction<Path> telomereBeds;

  ContiguityFiles(Assemblies assemblies, ResultFolder folder, Tracks tracks) {
    this.assemblies = assemblies;
    this.folder = folder;
    gapBeds = tracks.add("gaps.bed", "Gaps", "85,85,85");
    telomereBeds = tracks.add("telomeres.bed", "Telomeres", "0,158,115");
  }

  @Override
  public void write(EvalResult result) {
    for (int assembly = 0; assembly < assemblies.sets().size(); assembly++) {
      writeTracks(assembly);
    }
    writeLengths();
  }

  private void writeTracks(int assembly) {
    SequenceSet set = assemblies.sets().get(assembly);
    try (TextOutput out = TextOutput.create(gapBeds.apply(assembly))) {
      assemblies
          .gaps(assembly)
          .forEach(
              (sequence, start, end) -> interval(out, set.name(sequence), start, end).newline());
    }
    try (TextOutput out = TextOutput.create(telomereBeds.apply(assembly))) {
      for (Telomeres.Tract tract : assemblies.contiguity(assembly).telomeres().tracts()) {
        interval(out, set.name(tract.sequence()), tract.start(), tract.end())
            .tab()
            .text(tract.position().name().toLowerCase(Locale.ROOT))
            .text(tract.forward() ? "\t0\t+" : "\t0\t-")
            .newline();
      }
    }
  }

  private static TextOutput interval(TextOutput out, String sequence, long start, long end) {
    return out.text(TrackName.escape(sequence)).tab().number(start).tab().number(end);
  }

  private void writeLengths() {
    Path file = folder.file("spectra/lengths.tsv");
    try (TsvWriter out = TsvWriter.create(file, "assembly", "kind", "length", "count")) {
      for (int assembly = 0; assembly < assemblies.sets().size(); assembly++) {
        String name = assemblies.sets().get(assembly).label();
        writeLengths(out, name, "contig", assemblies.contiguity(assembly).contigs().histogram());
        writeLengths(
            out, name, "scaffold", assemblies.contiguity(assembly).scaffolds().histogram());
      }
    }
  }

  private static void writeLengths(TsvWriter out, String name, String kind, Histogram lengths) {
    for (int row = lengths.rows() - 1; row >= 0; row--) {
      out.row(name, kind, lengths.multiplicity(row), lengths.kmers(row));
    }
  }
}
