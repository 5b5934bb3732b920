package org.merq.smudge;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.merq.kmer.Histogram;
import org.merq.run.Job;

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
  public enum Status {
    OK,
    UNCERTAIN,
    UNDETERMINED
  }

  /** One structure, with its share of the pairs that are not read errors. */
  public record Smudge(HaplotypeStructure structure, double fraction, long pairs) {}

  /**
   * Reads a table of pairs.
   *
   * @param spectrum the histogram of the database that the pairs are from
   */
  public static PloidyEstimate of(PairTable table, Histogram spectrum, Job job) {
    return PloidyCaller.call(table, spectrum, job.threads());
  }
}
