package org.merq.composition;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
import org.merq.run.WarningCode;

/** The flag and the class of each sequence of one assembly. */
public final class SequenceClasses {
  /** Without reads, only GC tells a foreign sequence, and that of a shorter one says little. */
  private static final int MIN_FOREIGN_BASES = 1000;

  private final Baseline usual;
  private final Flag[] flags;
  private final SequenceClass[] classes;
  private final Map<SequenceClass, ClassTotals> totals = new EnumMap<>(SequenceClass.class);
  private final Map<Flag, ClassTotals> flagged = new EnumMap<>(Flag.class);

  /** After the scan, with a dosage for each sequence in turn. */
  public SequenceClasses(Composition measured, Iterator<Dosage> dosages) {

    usual = Baseline.of(measured);
    flags = new Flag[measured.assembly().size()];
    classes = new SequenceClass[flags.length];
    for (int sequence = 0; sequence < flags.length; sequence++) {
      Dosage dosage = dosages.next();
      Flag flag = usual.flag(sequence, dosage.expectedDepth());
      SequenceClass kind =
          switch (flag) {
            case UNSUPPORTED ->
                usual.hasOtherGc(sequence) && assembly().length(sequence) >= MIN_FOREIGN_BASES
                    ? SequenceClass.FOREIGN
                    : SequenceClass.UNSUPPORTED;
            case CONTAMINANT -> SequenceClass.FOREIGN;
            case ORGANELLE -> SequenceClass.ORGANELLE;
            default -> dosage.oneCopy() ? SequenceClass.ONE_COPY : SequenceClass.AUTOSOMAL;
          };
      flags[sequence] = flag;
      classes[sequence] = kind;
      totals.merge(kind, dosage.totals(), ClassTotals::plus);
      if (flag != Flag.NONE) {
        flagged.merge(flag, dosage.totals(), ClassTotals::plus);
      }
    }
  }

  /** Where the genome's depth is not known. The flags hold, but no sequence is of one copy. */
  public static SequenceClasses flagsOnly(Composition measured) {
    SequenceSet assembly = measured.assembly();
    return new SequenceClasses(
        measured,
        IntStream.range(0, assembly.size())
            .mapToObj(i -> new Dosage(1, false, new ClassTotals(1, assembly.length(i), 0, 0, 0, 0)))
            .iterator());
  }

  public void warnOfContaminants(Job job) {
    ClassTotals foreign = flagged.get(Flag.CONTAMINANT);
    if (foreign != null) {
      job.warn(
          WarningCode.CONTAMINANTS,
          "%s has %,d likely contaminant %s (%,d bases), unlike the rest in both GC content"
              + " and coverage. See composition.tsv, and search a sequence database before"
              + " removing any.",
          assembly().label(),
          foreign.sequences(),
          foreign.sequences() == 1 ? "sequence" : "sequences",
          foreign.bases());
    }
  }

  public Composition measured() {
    return usual.measured();
  }

  /** Only the flags that some sequence has. */
  public Map<Flag, ClassTotals> flagged() {
    return Collections.unmodifiableMap(flagged);
  }

  public SequenceSet assembly() {
    return measured().assembly();
  }

  public SequenceClass classOf(int sequence) {
    return classes[sequence];
  }

  public Flag flag(int sequence) {
    return flags[sequence];
  }

  public ClassTotals totals(SequenceClass kind) {
    return totals.getOrDefault(kind, ClassTotals.NONE);
  }

  /** In the assembly's order. */
  public IntStream sequences(SequenceClass kind) {
    return IntStream.range(0, classes.length).filter(sequence -> classOf(sequence) == kind);
  }

  /** The names of at most so many, longest first. */
  public List<String> longest(SequenceClass kind, int most) {
    return assembly().longestNames(sequences(kind), most);
  }

  /** A sequence's coverage as a multiple of the usual. */
  public double relativeCoverage(int sequence) {
    return usual.depth(sequence);
  }
}
