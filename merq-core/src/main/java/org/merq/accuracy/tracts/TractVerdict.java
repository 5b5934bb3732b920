package org.merq.accuracy.tracts;

import java.util.Optional;

/**
 * What the evidence says of a tract's length.
 *
 * @param wrong the probability that no haplotype has that length
 * @param change the units that it most likely lacks, if it is wrong; negative for too many
 * @param sensitivity the chance that an error of one unit would have been called here
 * @param checked whether the evidence settles it, as right or as wrong
 * @param measured present if placed reads, and not k-mers, gave the verdict
 */
public record TractVerdict(
    double wrong, int change, double sensitivity, boolean checked, Optional<Measured> measured) {
  public static final TractVerdict UNCHECKED = new TractVerdict(0, 0, 0, false, Optional.empty());

  /** The probability from which a tract is called wrong, and that from which it may be edited. */
  static final double MIN_CALL_POSTERIOR = 0.8;

  public static final double MIN_EDIT_POSTERIOR = 0.99;

  /**
   * The reads that cross a tract.
   *
   * @param reads with the assembly's length
   * @param changedReads with the changed one
   * @param certainty the probability that the changed length is the right one
   */
  public record Measured(int reads, int changedReads, double certainty) {}

  public boolean isError() {
    return wrong >= MIN_CALL_POSTERIOR;
  }

  /** This verdict of placed reads, filled in from that of k-mers where the reads leave it open. */
  public TractVerdict orElse(TractVerdict ofKmers) {
    if (isError() || (ofKmers.isError() && !checked)) {
      return isError() ? this : ofKmers;
    }
    return new TractVerdict(
        wrong,
        change,
        Math.max(sensitivity, ofKmers.sensitivity),
        checked || ofKmers.checked,
        measured);
  }
}
