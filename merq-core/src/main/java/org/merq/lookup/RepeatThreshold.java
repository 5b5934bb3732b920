package org.merq.lookup;

import java.util.Comparator;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.merq.db.Content;
import org.merq.db.KmerDatabase;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.profile.GenomeProfile;
import org.merq.profile.ProfileOptions;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.source.PloidySearch;

/** The least count of a k-mer that the genome holds more than once. */
public final class RepeatThreshold {
  /** Between one copy and two, and nearer to two since single copies are so many more. */
  private static final double TIMES_SINGLE_COPY = 1.75;

  /** After an assembly's usual count, the next is this much rarer. Reads scatter more. */
  private static final int ASSEMBLY_DROP = 3;

  /** With more of the genome's k-mers at the cap, the main peak may be among them. */
  private static final double MAX_CAPPED = 0.25;

  private RepeatThreshold() {}

  /**
   * Fitted for a database of reads; for an assembly, one more than the haplotypes that it holds.
   */
  public static long of(KmerDatabase database, Job job) {
    Content content = database.provenance().content();
    CountLimits limits = database.provenance().limits();
    Histogram histogram = database.histogram();
    if (content == Content.MARKERS || content == Content.DERIVED) {
      throw refusal(
          "it holds only some of a genome's k-mers, or changed counts",
          "use the database of the reads");
    }
    if (limits.ceiling() > 0) {
      throw refusal(
          "it lacks the k-mers seen over " + limits.ceiling() + " times",
          "count again, and keep them");
    }
    OptionalLong haplotypes = assembledHaplotypes(histogram, content);
    if (haplotypes.isPresent()) {
      long threshold = haplotypes.getAsLong() + 1;
      requireCounts(database, 1, threshold);
      return noted("the database looks like an assembly's", threshold, job);
    }
    GenomeProfile profile = PloidySearch.fit(database, ProfileOptions.DEFAULT, job);
    // Where the fit fails, the mean count shows whether lost counts are the cause.
    double singleCopy =
        profile
            .reading()
            .map(fit -> profile.ploidy() * fit.kmerCoverage().value())
            .orElse(histogram.mean());
    long threshold = (long) Math.ceil(TIMES_SINGLE_COPY * singleCopy);
    requireCounts(database, singleCopy, threshold);
    if (profile.status() != GenomeProfile.Status.OK) {
      throw new MerqException(
          "cannot tell the count of single-copy k-mers; give --min-count. " + profile.reason());
    }
    return noted(
        "single-copy k-mers have a count of about " + Math.round(singleCopy), threshold, job);
  }

  /** A floor or a cap in the single-copy peak leaves the fit to take another peak for it. */
  private static void requireCounts(KmerDatabase database, double singleCopy, long threshold) {
    CountLimits limits = database.provenance().limits();
    if ((double) limits.floor() > Math.max(2, singleCopy / 2)) {
      throw refusal(
          "it lacks the k-mers seen under " + limits.floor() + " times",
          "count again, and keep them");
    }
    Histogram histogram = database.histogram();
    double capped =
        (double) histogram.kmersAt(limits.cap())
            / (double) histogram.distinctAbove((long) (singleCopy / 4));
    if (limits.cap() > 0 && (limits.cap() < threshold || capped > MAX_CAPPED)) {
      throw refusal("its counts stop at " + limits.cap(), "count again with a higher limit");
    }
  }

  private static long noted(String basis, long threshold, Job job) {
    job.monitor().note(basis + "; repeats have a count of " + threshold + " or more");
    return threshold;
  }

  /**
   * Empty for reads. {@link Content} knows an assembly only if it is one haplotype with few
   * repeats.
   */
  private static OptionalLong assembledHaplotypes(Histogram counts, Content content) {
    long usual =
        LongStream.rangeClosed(1, ProfileOptions.MAX_PLOIDY)
            .boxed()
            .max(Comparator.comparingLong(count -> count * counts.kmersAt(count)))
            .orElseThrow();
    boolean sharp = ASSEMBLY_DROP * counts.kmersAt(usual + 1) < counts.kmersAt(usual);
    // Read errors fall as sharply, but the genome's peak follows them.
    boolean assembled =
        usual == 1
            ? !counts.hasCoveragePeak()
            : counts.kmersAt(1) > 0 && counts.between(1, usual).total() > counts.total() / 3;
    return sharp && assembled
        ? OptionalLong.of(usual)
        : content == Content.ASSEMBLY ? OptionalLong.of(1) : OptionalLong.empty();
  }

  private static MerqException refusal(String cause, String remedy) {
    return new MerqException("the database cannot tell repeats: " + cause + "; " + remedy);
  }
}
