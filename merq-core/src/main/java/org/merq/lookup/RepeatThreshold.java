package org.merq.lookup;

import org.merq.db.KmerDatabase;
import org.merq.kmer.Histogram;
import org.merq.profile.GenomeProfile;
import org.merq.profile.ProfileOptions;
import org.merq.profile.Profiler;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.WarningCode;

/** The least count of a k-mer that the genome holds more than once. */
public final class RepeatThreshold {
  /** Between one copy and two, and nearer to two since single copies are so many more. */
  private static final double TIMES_SINGLE_COPY = 1.75;

  private RepeatThreshold() {}

  /** Fitted for a database of reads, and 2 for one without a coverage peak, as of an assembly. */
  public static long of(KmerDatabase database, Job job) {
    Histogram histogram = database.histogram();
    if (!histogram.hasCoveragePeak()) {
      job.monitor()
          .note("the database looks like an assembly's; repeats have a count of 2 or more");
      return 2;
    }
    GenomeProfile profile = Profiler.fit(histogram, database.spec().k(), ProfileOptions.DEFAULT);
    if (profile.reading().isEmpty()) {
      throw new MerqException(
          "cannot tell the coverage of single-copy k-mers; give --min-count. " + profile.reason());
    }
    double singleCopy = profile.ploidy() * profile.reading().get().kmerCoverage().value();
    long threshold = (long) Math.ceil(TIMES_SINGLE_COPY * singleCopy);
    String usual = "single-copy k-mers have a count of about " + Math.round(singleCopy);
    job.monitor().note(usual + "; repeats have " + threshold + " or more");
    if (profile.status() != GenomeProfile.Status.OK) {
      job.warn(
          WarningCode.PROFILE_UNCERTAIN,
          "%s Set --min-count if the guess is wrong.",
          profile.reason());
    }
    return threshold;
  }
}
