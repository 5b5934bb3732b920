package org.merq.output;

import java.nio.file.Path;
import java.util.Locale;
import org.merq.contiguity.Telomeres;
import org.merq.evidence.Assemblies;
import org.merq.fault.Track;
import org.merq.fault.TrackSink;
import org.merq.io.TsvWriter;
import org.merq.kmer.Histogram;
import org.merq.run.Claim;
import org.merq.summary.Summary;

/** The tracks of gaps and telomeres, and the lengths behind the Nx plot. */
final class ContiguityFiles {
  private ContiguityFiles() {}

  static void write(Assemblies assemblies, Summary summary, ResultFolder folder, Tracks tracks) {
    for (int assembly = 0; assembly < assemblies.sets().size(); assembly++) {
      try (TrackSink gaps = tracks.open(Track.GAPS, assembly);
          TrackSink telomeres = tracks.open(Track.TELOMERES, assembly)) {
        assemblies.gaps(assembly).forEach(gaps::add);
        for (Telomeres.Tract tract : assemblies.contiguity(assembly).telomeres().tracts()) {
          telomeres.add(
              tract.place(),
              tract.position().name().toLowerCase(Locale.ROOT),
              0,
              tract.place().strand());
        }
      }
    }
    Path file = folder.file("spectra/lengths.tsv");
    try (TsvWriter out = TsvWriter.create(file, "assembly", "kind", "length", "count")) {
      for (int assembly = 0; assembly < assemblies.sets().size(); assembly++) {
        String name = assemblies.sets().get(assembly).label();
        if (!summary.withholds(Claim.CONTIGUITY, summary.assemblies().get(assembly))) {
          writeLengths(out, name, "contig", assemblies.contiguity(assembly).contigs().histogram());
        }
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
