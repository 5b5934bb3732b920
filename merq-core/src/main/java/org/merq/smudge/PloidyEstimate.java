package org.merq.smudge;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Histogram;
import org.merq.run.Job;
import org.merq.run.Labelled;

/**
 * What the pairs say about the genome.
 *
 * @param reason why the status is not OK, in plain words; otherwise empty
 * @param coverage the k-mer coverage of one haplotype (1n)
 * @param smudges from the largest down
 * @param errorFraction the share of all pairs that are put down to read errors
 */
public record PloidyEstimate(
    Status status,
    String reason,
    OptionalInt ploidy,
    OptionalDouble coverage,
    List<Smudge> smudges,
    double errorFraction) {

  /** How far the ploidy can be trusted. */
  public enum Status implements Labelled {
    OK,
    UNCERTAIN,
    UNDETERMINED
  }

  /** One structure, with its share of the pairs that are not read errors. */
  public record Smudge(HaplotypeStructure structure, double fraction, long pairs) {}

  /** With no figures but the errors'. */
  PloidyEstimate(Status status, String reason, double errorFraction) {
    this(status, reason, OptionalInt.empty(), OptionalDouble.empty(), List.of(), errorFraction);
  }

  /**
   * Reads a table of pairs.
   *
   * @param spectrum the histogram of the database that the pairs are from
   */
  public static PloidyEstimate of(PairTable table, Histogram spectrum, Job job) {
    return PloidyCaller.call(table, 1, spectrum, job.threads());
  }

  /**
   * From a sample of a database's pairs, whose cost does not grow with the genome.
   *
   * @param depth of the spectrum's main peak
   * @return empty if k is too small for pairs, or the reads too deep
   */
  public static Optional<PloidyEstimate> sampled(KmerDatabase reads, double depth, Job job) {
    int minCount = PairTable.usualMinCount(reads.histogram());
    if (reads.spec().k() < PairSearch.MIN_K
        || 2 * Math.max(depth, minCount) > PairTable.HIGHEST_MAX_SUM) {
      return Optional.empty();
    }
    // That peak may be the 1n peak.
    double reach =
        Math.max(PairTable.USUAL_MAX_SUM, SmudgeMixture.MAX_COPIES * Math.max(depth, minCount));
    int maxSum = (int) Math.min(PairTable.HIGHEST_MAX_SUM, reach);
    return Optional.of(PairSample.estimate(reads, minCount, maxSum, job.threads()));
  }

  /** Unless the status is OK, the ploidy, the coverage and the smudges' names are guesses. */
  public PloidyEstimate withoutGuesses() {
    return status == Status.OK ? this : new PloidyEstimate(status, reason, errorFraction);
  }

  /** Of the pairs that are not read errors, the lopsided ones with this many copies. */
  public double lopsidedShare(int copies) {
    return smudges.stream()
        .filter(smudge -> smudge.structure().copies() == copies && smudge.structure().isLopsided())
        .mapToDouble(Smudge::fraction)
        .sum();
  }
}
