package org.merq.accuracy;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.merq.evidence.Findings;
import org.merq.evidence.Support;
import org.merq.position.SequenceSet;

/** Names what keeps the base accuracy from meaning what it seems to. */
final class AccuracyWarnings {
  /** Assemblers leave a few scraps of read errors, which are no sign of foreign sequence. */
  private static final int MIN_UNSUPPORTED_BASES = 500;

  private static final int MAX_NAMED = 5;

  private final Findings findings;

  AccuracyWarnings(Findings findings) {
    this.findings = findings;
  }

  void checkReads(boolean ligated, boolean pool) {
    int repeats = ReadFaults.repeats(findings.totals().reads());
    if (repeats > 1) {
      findings
          .job()
          .warn(
              "repeated-reads",
              format(
                  "Some or all of the reads were counted %d times: far more k-mers occur exactly that often"
                      + " than chance allows. The depth is overstated, and read errors pass for true"
                      + " sequence. Look for a file that was given or joined more than once, and count again.",
                  repeats));
    }
    if (ligated) {
      findings
          .job()
          .warn(
              "hi-c-reads",
              format(
                  "The reads hold the ligation junctions of a Hi-C library. Its depth follows the"
                      + " restriction sites and its junctions are in no genome, so the QV, the completeness"
                      + " and the genome size are unreliable. Use whole-genome shotgun reads."));
    }
    if (pool) {
      findings
          .job()
          .warn(
              "pooled-reads",
              format(
                  "The reads seem to be of a pool of individuals: at many sites only a small minority has"
                      + " the assembly's allele. A rare allele cannot be told from an error, so short errors"
                      + " are not located, no edit passes, and the QV is only a lower bound. Use reads of the"
                      + " assembled individual; if it is one polyploid, set --ploidy."));
    }
  }

  /** Where most of an assembly is unsupported, the diagnosis speaks of the whole. */
  void checkSupport(int assembly, List<Integer> unsupported, Support rest) {
    Support all = findings.totals().assemblies().get(assembly).support();
    SequenceSet set = findings.sets().get(assembly);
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
    findings
        .job()
        .warn(
            "unsupported-sequences",
            format(
                "The reads lack most k-mers of %,d of the sequences of %s, with %,d bases: %s%s. They may be"
                    + " foreign, or from another sample. The plain QV is %.1f with them, and %s without."
                    + " Search a sequence database before removing any.",
                unsupported.size(),
                set.label(),
                bases,
                names,
                unsupported.size() > MAX_NAMED ? " and shorter ones" : "",
                all.qv(),
                rest.unsupported() == 0
                    ? "infinite"
                    : String.format(Locale.ROOT, "%.1f", rest.qv())));
  }

  void checkResolution(int assembly, AdjustedQv qv) {
    if (qv.isUnresolved()) {
      findings
          .job()
          .warn(
              "qv-unresolved",
              format(
                  "The reads are too thin to resolve the QV of %s: its errors are few beside the true"
                      + " k-mers that the reads missed. The QV is at least %.1f and may be much higher."
                      + " Report that bound, or add reads.",
                  findings.sets().get(assembly).label(), qv.quoted().value()));
    }
  }

  @FormatMethod
  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
