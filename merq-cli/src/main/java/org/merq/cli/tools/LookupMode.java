package org.merq.cli.tools;

import com.google.common.primitives.Booleans;
import org.jspecify.annotations.Nullable;
import org.merq.compare.KnownCounts;
import org.merq.db.KmerDatabase;
import org.merq.lookup.CountRange;
import org.merq.lookup.LookupReport;
import org.merq.lookup.RepeatThreshold;
import org.merq.run.Job;
import org.merq.run.UsageException;
import picocli.CommandLine.Option;

/** What {@code merq lookup} writes, and which k-mers are hits. */
final class LookupMode {
  @Option(names = "--counts", description = "List each position: sequence, start, end, count.")
  private boolean counts;

  @Option(names = "--bed", description = "The regions that hits cover, as BED.")
  private boolean bed;

  @Option(names = "--wig", description = "The count at each k-mer's first base, as WIG.")
  private boolean wig;

  @Option(names = "--wig-depth", description = "The number of hits over each base, as WIG.")
  private boolean wigDepth;

  @Option(
      names = "--repeats",
      description = "Repetitive regions as BED; DB holds the reads, or is the assembly itself.")
  private boolean repeats;

  @Option(names = "--include", description = "Write the reads and pairs that have a hit.")
  private boolean include;

  @Option(names = "--exclude", description = "Write the reads and pairs that have none.")
  private boolean exclude;

  @Option(
      names = "--min-count",
      paramLabel = "N",
      description = "The least count of a hit (default: 1; for --counts and --wig, 0).")
  private @Nullable Long minCount;

  @Option(names = "--max-count", paramLabel = "N", description = "The highest count of a hit.")
  private @Nullable Long maxCount;

  @Option(names = "--absent", description = "Hits are the k-mers that DB lacks.")
  private boolean absent;

  void validate() {
    if (Booleans.countTrue(counts, bed, wig, wigDepth, repeats, include, exclude) > 1) {
      throw new UsageException(
          "give only one of --counts, --bed, --wig, --wig-depth, --repeats, --include and --exclude");
    }
    if (absent && (repeats || minCount != null || maxCount != null)) {
      throw new UsageException("--absent does not go with --repeats, --min-count or --max-count");
    }
    UsageException.requireRange("--min-count", minCount, 0, Long.MAX_VALUE);
    UsageException.requireRange(
        "--max-count", maxCount, minCount == null ? 0 : minCount, Long.MAX_VALUE);
  }

  boolean filters() {
    return include || exclude;
  }

  boolean keepsHits() {
    return include;
  }

  LookupReport report() {
    if (counts) {
      return LookupReport.POSITIONS;
    } else if (bed || repeats) {
      return LookupReport.BED;
    } else if (wig) {
      return LookupReport.COUNT_WIG;
    }
    return wigDepth ? LookupReport.DEPTH_WIG : LookupReport.SEQUENCES;
  }

  CountRange hits(KmerDatabase database, Job job) {
    return range(database, job).requireKnown(KnownCounts.of(database));
  }

  private CountRange range(KmerDatabase database, Job job) {
    long most = absent ? 0 : maxCount != null ? maxCount : Long.MAX_VALUE;
    if (minCount != null) {
      return new CountRange(minCount, most);
    }
    long least = repeats ? RepeatThreshold.of(database, job) : counts || wig || most == 0 ? 0 : 1;
    UsageException.requireRange("--max-count", most, least, Long.MAX_VALUE);
    return new CountRange(least, most);
  }
}
