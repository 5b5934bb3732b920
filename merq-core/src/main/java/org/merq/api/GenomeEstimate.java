package org.merq.api;

import java.util.function.Function;
import org.merq.profile.Estimate;
import org.merq.profile.GenomeModel;
import org.merq.profile.GenomeProfile;

/** What the reads say about their genome. Every number is NaN if the fit failed. */
public final class GenomeEstimate {
  private final GenomeProfile profile;

  GenomeEstimate(GenomeProfile profile) {
    this.profile = profile;
  }

  /** Returns {@code ok}, {@code uncertain} or {@code failed}. */
  public String status() {
    return profile.status().label();
  }

  /** Returns the reason for the status, in whole sentences. */
  public String reason() {
    return profile.reason();
  }

  /** Returns the bases in one chromosome set. */
  public double haploidLength() {
    return value(GenomeModel::haploidLength);
  }

  /** Returns the haploid length without what organelles, other organisms and artefacts add. */
  public double nuclearLength() {
    return profile.nuclearLength();
  }

  /** Returns the share of the bases at which the haplotypes differ. */
  public double heterozygosity() {
    return value(GenomeModel::heterozygosity);
  }

  /** Returns the mean count of a k-mer that one haplotype holds once. */
  public double kmerCoverage() {
    return value(GenomeModel::kmerCoverage);
  }

  /** Returns the share of the reads' bases that are wrong; NaN if rare k-mers were dropped. */
  public double readErrorRate() {
    return value(GenomeModel::readErrorRate);
  }

  private double value(Function<GenomeModel, Estimate> estimate) {
    return profile.reading().map(estimate).orElse(Estimate.UNKNOWN).value();
  }
}
