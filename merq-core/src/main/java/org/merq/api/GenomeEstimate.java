package org.merq.api;

import org.merq.summary.Values;

/** What the reads say about their genome. A number is NaN if the fit failed, or it is withheld. */
public final class GenomeEstimate {
  private final Values profile;

  /** Takes the keys of profile.json. */
  GenomeEstimate(Values profile) {
    this.profile = profile;
  }

  /** Returns {@code ok}, {@code uncertain} or {@code failed}. */
  public String status() {
    return profile.text("status");
  }

  /** Returns the reason for the status, in whole sentences. */
  public String reason() {
    return profile.text("reason");
  }

  /** Returns the number of chromosome sets, as given or found. */
  public int ploidy() {
    return (int) profile.number("ploidy");
  }

  /** Returns the bases in one chromosome set. */
  public double haploidLength() {
    return profile.number("haploid_length");
  }

  /** Returns the haploid length without what organelles, other organisms and artefacts add. */
  public double nuclearLength() {
    return profile.number("nuclear_length");
  }

  /** Returns the share of the bases at which the haplotypes differ. */
  public double heterozygosity() {
    return profile.number("heterozygosity");
  }

  /** Returns the mean count of a k-mer that one haplotype holds once. */
  public double kmerCoverage() {
    return profile.number("kmer_coverage");
  }

  /** Returns the share of the reads' bases that are wrong; NaN if rare k-mers were dropped. */
  public double readErrorRate() {
    return profile.number("read_error_rate");
  }
}
