package org.merq.eval.diagnosis;

import java.util.Optional;
import java.util.stream.IntStream;
import org.merq.copies.Coverage;
import org.merq.db.Content;
import org.merq.db.KmerDatabase;
import org.merq.db.Provenance;
import org.merq.evidence.AssemblyKmers;
import org.merq.evidence.CopySpectrum;
import org.merq.evidence.KmerTotals;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.run.Claim;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.Warning;
import org.merq.run.WarningCode;
import org.merq.source.LostCounts;

/** Which figures does the reads' database still vouch for, if counts were left out of it? */
public final class DatabaseChecks {
  /** A tenth of the k-mers is 0.4 of QV; half of that is within any QV's noise. */
  private static final double MAX_QV_SHIFT_SHARE = 0.05;

  /** In uneven reads, the genome's k-mers can grow commoner towards a count of zero, but slowly. */
  private static final double MAX_TAIL_RISE = 1.5;

  /**
   * A collapse shows from this multiple of the homozygous depth on, and one copy's counts end
   * there.
   */
  private static final double MIN_CAP_FACTOR = 1.5;

  /** Reads that lack nearly all of an assembly's repeats, and little else, were filtered. */
  private static final double MIN_LACKED_REPEATS = 0.9;

  private final String name;
  private final KmerTotals totals;
  private final Coverage coverage;

  private DatabaseChecks(String name, KmerTotals totals, Coverage coverage) {
    this.name = name;
    this.totals = totals;
    this.coverage = coverage;
  }

  /** Refuses a database that is known not to be of reads, before any work. */
  public static void requireReads(String name, KmerDatabase reads) {
    if (reads.provenance().content() == Content.MARKERS) {
      throw new InputException(
          name,
          "this is a set of hap-mers, where the reads' database is expected",
          "give the reads first, and the hap-mers with --hapmers");
    }
  }

  /** Warns of each loss, and spares the figures that it cannot have moved. */
  public static void check(
      String name, KmerDatabase reads, KmerTotals totals, Coverage coverage, Job job) {
    DatabaseChecks checks = new DatabaseChecks(name, totals, coverage);
    Provenance provenance = reads.provenance();
    LostCounts.belowFloor(name, provenance.limits()).map(checks::weighFloor).ifPresent(job::warn);
    LostCounts.atCap(name, provenance.limits()).map(checks::weighCap).ifPresent(job::warn);
    LostCounts.aboveCeiling(name, provenance.limits())
        .or(
            () ->
                checks
                    .unrecordedCeiling()
                    .filter(unused -> !provenance.operation().equals("count")))
        .ifPresent(job::warn);
    if (provenance.content() == Content.DERIVED) {
      job.warn(
          WarningCode.DERIVED_DATABASE,
          "merq calc has chosen the k-mers of %s, or changed their counts. These are no longer the reads' depths, so it gives only"
              + " Merqury's QV and completeness. For the rest, use the reads' own databases, joined with union-sum.",
          name);
    }
    if (reads.spec().compressed()) {
      job.warn(
          WarningCode.COMPRESSED_KMERS,
          "The k-mers of %s are homopolymer-compressed. They hide the commonest errors, and shorten the genome."
              + " Count the reads without --compress for a QV to quote, and for the size.",
          name);
    }
  }

  /** The search for errors allows for a floor, as long as that leaves most alleles. */
  private Warning weighFloor(Warning warning) {
    long floor = coverage.limits().floor();
    return warning
        .sparingIf(
            totals.assemblies().stream().allMatch(one -> keepsPlainQv(one, floor)), Claim.PLAIN_QV)
        .sparingIf(
            2.0 * (double) floor <= coverage.homozygous() / Math.max(2, coverage.ploidy()) + 1,
            Claim.QV,
            Claim.BASE_ERRORS,
            Claim.EDITS,
            Claim.COMPLETENESS,
            Claim.REACHABLE_COMPLETENESS,
            Claim.COPY_NUMBER,
            Claim.COLLAPSES,
            Claim.DUPLICATED_KMERS,
            Claim.PURGE);
  }

  /** The true k-mers under the floor continue the trend of the two counts above it. */
  private static boolean keepsPlainQv(AssemblyKmers assembly, long floor) {
    Histogram held = assembly.spectrum().withCopies(1);
    // K-mers come in runs of k, which share their reads.
    int run = assembly.support().k();
    double ratio =
        Math.min(
            MAX_TAIL_RISE,
            (double) (held.kmersAt(floor) + run) / (double) (held.kmersAt(floor + 1) + run));
    double lost =
        (double) held.between(1, floor).distinct()
            * ratio
            * (ratio == 1
                ? (double) (floor - 1)
                : (Math.pow(ratio, (double) (floor - 1)) - 1) / (ratio - 1));
    double unsupported = (double) assembly.support().unsupported();
    return Math.min(lost, unsupported)
        <= Math.max(Math.sqrt(run * unsupported), MAX_QV_SHIFT_SHARE * unsupported);
  }

  /** A repeat may be collapsed by any factor past the cap. */
  private Warning weighCap(Warning warning) {
    long cap = coverage.limits().cap();
    boolean pastPeak = (double) cap >= MIN_CAP_FACTOR * coverage.homozygous();
    return warning
        .sparingIf(
            pastPeak,
            Claim.REACHABLE_COMPLETENESS,
            Claim.COPY_NUMBER,
            Claim.DUPLICATED_KMERS,
            Claim.PURGE)
        .sparingIf(
            pastPeak && totals.combined().spectrum().foundAbove(cap - 1) == 0, Claim.COLLAPSES);
  }

  /** Dumps, meryl and format 1 do not record that frequent k-mers were dropped. */
  private Optional<Warning> unrecordedCeiling() {
    CopySpectrum spectrum = totals.combined().spectrum();
    Histogram repeats = spectrum.withCopies(Integer.MAX_VALUE);
    double lacked = (double) repeats.kmersAt(0);
    long inFewCopies =
        IntStream.range(1, spectrum.classes().size() - 1)
            .mapToLong(copies -> copies * spectrum.classes().get(copies).kmersAt(0))
            .sum();
    boolean filtered =
        lacked > MIN_LACKED_REPEATS * (double) repeats.distinct()
            && totals.combined().support().unsupported() > 2 * inFewCopies;
    return filtered
        ? LostCounts.aboveCeiling(name, new CountLimits(1, 0, totals.reads().maxMultiplicity()))
        : Optional.empty();
  }
}
