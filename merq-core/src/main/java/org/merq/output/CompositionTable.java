package org.merq.output;

import java.nio.file.Path;
import java.util.List;
import org.merq.composition.Composition;
import org.merq.composition.SequenceClasses;
import org.merq.io.TsvWriter;
import org.merq.position.SequenceSet;

/** The table of every sequence's GC content, coverage, flag and class. */
public final class CompositionTable {
  public static final String FILE = "composition.tsv";

  private CompositionTable() {}

  /** Classes are left out unless they were found from the genome's depth. */
  public static void write(List<SequenceClasses> assemblies, boolean classified, Path file) {
    try (TsvWriter out =
        TsvWriter.create(
            file,
            "assembly",
            "sequence",
            "length",
            "gc",
            "median_coverage",
            "relative_coverage",
            "median_copies",
            "flag",
            "class")) {
      assemblies.forEach(flags -> writeRows(flags, classified, out));
    }
  }

  private static void writeRows(SequenceClasses flags, boolean classified, TsvWriter out) {
    Composition measured = flags.measured();
    SequenceSet assembly = measured.assembly();
    for (int sequence = 0; sequence < assembly.size(); sequence++) {
      boolean hasKmers = measured.hasKmers(sequence);
      boolean known = measured.hasCoverage(sequence);
      out.row(
          assembly.label(),
          assembly.name(sequence),
          assembly.length(sequence),
          measured.gc(sequence),
          known ? measured.coverage(sequence) : null,
          known ? flags.relativeCoverage(sequence) : null,
          hasKmers ? measured.copies(sequence) : null,
          flags.flag(sequence).label(),
          classified ? flags.classOf(sequence).label() : null);
    }
  }
}
