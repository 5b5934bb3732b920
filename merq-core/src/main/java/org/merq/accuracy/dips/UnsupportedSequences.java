package org.merq.accuracy.dips;

import java.util.Locale;
import java.util.stream.IntStream;
import org.merq.evidence.SequenceSupport;
import org.merq.evidence.Support;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
import org.merq.run.WarningCode;

/** The sequences of a scanned assembly that have next to nothing to do with the reads. */
public record UnsupportedSequences(SequenceSupport support) {
  private static final double MIN_LACKED_SHARE = 0.5;

  /** A few errors can cost a short sequence half of its k-mers, so it must lack nearly all. */
  private static final int SHORT_KMERS = 200;

  private static final double MIN_LACKED_SHARE_IF_SHORT = 0.9;

  /** Assemblers leave a few scraps of read errors, which are no sign of foreign sequence. */
  private static final int MIN_WARNED_BASES = 500;

  private static final int MAX_NAMED = 5;

  public boolean contains(int sequence) {
    Support own = support.of(sequence);
    double share = own.total() < SHORT_KMERS ? MIN_LACKED_SHARE_IF_SHORT : MIN_LACKED_SHARE;
    return own.unsupported() > share * (double) own.total();
  }

  /** The counts of {@code all}, which holds these sequences, without them. */
  public Support takenFrom(Support all) {
    return sequences().mapToObj(support::of).reduce(all, Support::minus);
  }

  /** Those of their k-mers that the reads lack. */
  public long lacking() {
    return sequences().mapToLong(sequence -> support.of(sequence).unsupported()).sum();
  }

  /** Where most of an assembly is unsupported, the diagnosis speaks of the whole instead. */
  public void warn(Support all, Job job) {
    SequenceSet set = support.assembly();
    Support rest = takenFrom(all);
    long bases = sequences().mapToLong(set::length).sum();
    if (bases < MIN_WARNED_BASES || 2 * rest.total() < all.total()) {
      return;
    }
    long count = sequences().count();
    job.warnOf(
        set.label(),
        WarningCode.UNSUPPORTED_SEQUENCES,
        "The reads lack most k-mers of %,d of the sequences of %s, with %,d bases: %s%s. They may be"
            + " foreign, or from another sample. The plain QV is %.1f with them, and %s without."
            + " Search a sequence database before removing any.",
        count,
        set.label(),
        bases,
        String.join(", ", set.longestNames(sequences(), MAX_NAMED)),
        count > MAX_NAMED ? " and shorter ones" : "",
        all.qv(),
        rest.unsupported() == 0 ? "infinite" : String.format(Locale.ROOT, "%.1f", rest.qv()));
  }

  private IntStream sequences() {
    return IntStream.range(0, support.assembly().size()).filter(this::contains);
  }
}
