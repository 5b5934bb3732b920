package org.merq.source;

import org.merq.db.KmerDatabase;
import org.merq.kmer.Histogram;
import org.merq.profile.GenomeProfile;
import org.merq.profile.ProfileOptions;
import org.merq.profile.Profiler;
import org.merq.run.Job;

/** Fits a genome whose ploidy was not given. */
public final class PloidySearch {
  private PloidySearch() {}

  /** From a database, whose k-mer pairs can be searched too. */
  public static GenomeProfile fit(KmerDatabase reads, ProfileOptions options, Job job) {
    return fit(reads.histogram(), reads.spec().k(), options);
  }

  /** From the histogram alone. */
  public static GenomeProfile fit(Histogram reads, int k, ProfileOptions options) {
    return Profiler.fit(reads, k, options);
  }
}
