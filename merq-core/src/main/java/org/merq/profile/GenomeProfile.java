package org.merq.profile;

import java.util.Locale;
import java.util.Optional;
import org.merq.kmer.Histogram;

/**
 * What a k-mer spectrum says about its genome.
 *
 * @param reason why the status is what it is, in whole sentences
 * @param spectrum the histogram as it was given
 * @param reading the most probable reading; empty exactly if the status is {@code FAILED}
 * @param rival the next most probable reading, if it is close enough to be worth showing
 */
public record GenomeProfile(
    Status status,
    String reason,
    int k,
    ProfileOptions options,
    Histogram spectrum,
    Optional<GenomeModel> reading,
    Optional<GenomeModel> rival) {

  /** How far the estimates can be trusted. */
  public enum Status {
    OK,
    UNCERTAIN,
    FAILED;

    /** The name in profile.json. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public int ploidy() {
    return options.ploidy();
  }
}
