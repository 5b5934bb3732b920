package org.merq.composition;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.merq.io.TsvWriter;
import org.merq.position.SequenceSet;
import org.merq.run.Job;

/** The table of every sequence's GC content, coverage and flag. */
public final class CompositionTable {
  public static final String FILE = "composition.tsv";

  private CompositionTable() {}

  /** The sequences of one assembly that share a flag. */
  public record Flagged(long sequences, long bases) {
    private Flagged plus(Flagged other) {
      return new Flagged(sequences + other.sequences, bases + other.bases);
    }
  }

  /** Writes the table, warns of likely contaminants, and returns each assembly's flags. */
  public static List<Map<Flag, Flagged>> write(List<Composition> assemblies, Path file, Job job) {
    List<Map<Flag, Flagged>> totals = new ArrayList<>();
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
            "flag")) {
      for (Composition measured : assemblies) {
        Map<Flag, Flagged> flagged = writeRows(measured, out);
        totals.add(flagged);
        Flagged foreign = flagged.get(Flag.CONTAMINANT);
        if (foreign != null) {
          job.warn(
              "contaminants",
              String.format(
                  Locale.ROOT,
                  "%s has %,d likely contaminant %s (%,d bases), unlike the rest in both GC content"
                      + " and coverage. See %s, and search a sequence database before removing any.",
                  measured.assembly().label(),
                  foreign.sequences(),
                  foreign.sequences() == 1 ? "sequence" : "sequences",
                  foreign.bases(),
                  FILE));
        }
      }
    }
    return totals;
  }

  private static Map<Flag, Flagged> writeRows(Composition measured, TsvWriter out) {
    SequenceSet assembly = measured.assembly();
    Baseline usual = Baseline.of(measured);
    Map<Flag, Flagged> flagged = new EnumMap<>(Flag.class);
    for (int sequence = 0; sequence < assembly.size(); sequence++) {
      Flag flag = usual.flag(measured, sequence);
      boolean hasKmers = measured.hasKmers(sequence);
      out.row(
          assembly.label(),
          assembly.name(sequence),
          assembly.length(sequence),
          measured.gc(sequence),
          hasKmers ? measured.coverage(sequence) : null,
          usual.depth(measured, sequence),
          hasKmers ? measured.copies(sequence) : null,
          flag.label());
      if (flag != Flag.NONE) {
        flagged.merge(flag, new Flagged(1, assembly.length(sequence)), Flagged::plus);
      }
    }
    return flagged;
  }
}
