package org.merq.composition;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.merq.run.Job;

/** How each of an assembly's sequences stands out from the rest. */
public final class SequenceFlags {
  private final Composition measured;
  private final Baseline usual;
  private final Map<Flag, Flagged> totals = new EnumMap<>(Flag.class);

  /** The sequences that share a flag. */
  public record Flagged(long sequences, long bases) {
    private Flagged plus(Flagged other) {
      return new Flagged(sequences + other.sequences, bases + other.bases);
    }
  }

  private SequenceFlags(Composition measured) {
    this.measured = measured;
    usual = Baseline.of(measured);
    for (int sequence = 0; sequence < measured.assembly().size(); sequence++) {
      Flag flag = flag(sequence);
      if (flag != Flag.NONE) {
        totals.merge(flag, new Flagged(1, measured.assembly().length(sequence)), Flagged::plus);
      }
    }
  }

  /** Flags the sequences, and warns of likely contaminants. */
  public static SequenceFlags of(Composition measured, Job job) {
    SequenceFlags flags = new SequenceFlags(measured);
    Flagged foreign = flags.totals.get(Flag.CONTAMINANT);
    if (foreign != null) {
      job.warn(
          "contaminants",
          String.format(
              Locale.ROOT,
              "%s has %,d likely contaminant %s (%,d bases), unlike the rest in both GC content"
                  + " and coverage. See composition.tsv, and search a sequence database before"
                  + " removing any.",
              measured.assembly().label(),
              foreign.sequences(),
              foreign.sequences() == 1 ? "sequence" : "sequences",
              foreign.bases()));
    }
    return flags;
  }

  public Composition measured() {
    return measured;
  }

  public Flag flag(int sequence) {
    return usual.flag(measured, sequence);
  }

  /** Its coverage over the assembly's usual one. */
  public double relativeCoverage(int sequence) {
    return usual.depth(measured, sequence);
  }

  /** Only the flags that some sequence has. */
  public Map<Flag, Flagged> totals() {
    return Collections.unmodifiableMap(totals);
  }
}
