package org.merq.accuracy;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.merq.evidence.EvalContext;
import org.merq.evidence.Support;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
import org.merq.run.WarningCode;

/** Names what keeps the base accuracy from meaning what it seems to. */
final class AccuracyWarnings {
  /** Assemblers leave a few scraps of read errors, which are no sign of foreign sequence. */
  private static final int MIN_UNSUPPORTED_BASES = 500;

  private static final int MAX_NAMED = 5;

  private final EvalContext context;
  private final Job job;

  AccuracyWarnings(EvalContext context) {
    this.context = context;
    job = context.job();
  }

  void checkReads(boolean ligated, boolean pool) {
    int repeats = ReadFaults.repeats(context.totals().reads());
    if (repeats > 1) {
      job.warn(
          WarningCode.REPEATED_READS,
          "Some or all of the reads were counted %d times: far more k-mers occur exactly that often"
              + " than chance allows. The depth is overstated, and read errors pass for true"
              + " sequence. Look for a file that was given or joined more than once, and count again.",
          repeats);
    }
    if (ligated) {
      job.warn(
          WarningCode.HI_C_READS,
          "The reads hold the ligation junctions of a Hi-C library. Its depth follows the"
              + " restriction sites and its junctions are in no genome, so the QV, the completeness"
              + " and the genome size are unreliable. Use whole-genome shotgun reads.");
    }
    if (pool) {
      job.warn(
          WarningCode.POOLED_READS,
          "The reads seem to be of a pool of individuals: at many sites only a small minority has"
              + " the assembly's allele. A rare allele cannot be told from an error, so there is no QV"
              + " to quote, and nothing is located or repaired. Use reads of the"
              + " assembled individual; if it is one polyploid, set --ploidy.");
    }
  }

  /** Where most of an assembly is unsupported, the diagnosis speaks of the whole. */
  void checkSupport(int assembly, List<Integer> unsupported, Support rest) {
    Support all = context.totals().assemblies().get(assembly).support();
    SequenceSet set = context.sets().get(assembly);
    long bases = unsupported.stream().mapToLong(set::length).sum();
    if (bases < MIN_UNSUPPORTED_BASES || 2 * rest.total() < all.total()) {
      return;
    }
    String names =
        unsupported.stream()
            .sorted(Comparator.comparingLong(sequence -> -set.length(sequence)))
            .limit(MAX_NAMED)
            .map(set::name)
            .collect(Collectors.joining(", "));
    job.warnOf(
        set.label(),
        WarningCode.UNSUPPORTED_SEQUENCES,
        "The reads lack most k-mers of %,d of the sequences of %s, with %,d bases: %s%s. They may be"
            + " foreign, or from another sample. The plain QV is %.1f with them, and %s without."
            + " Search a sequence database before removing any.",
        unsupported.size(),
        set.label(),
        bases,
        names,
        unsupported.size() > MAX_NAMED ? " and shorter ones" : "",
        all.qv(),
        rest.unsupported() == 0 ? "infinite" : String.format(Locale.ROOT, "%.1f", rest.qv()));
  }
}
