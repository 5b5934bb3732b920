package org.merq.db.foreign;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import org.merq.db.KmerDatabase;
import org.merq.kmer.KmerSpec;
import org.merq.run.Job;
import org.merq.run.UsageException;
import org.merq.run.WarningCode;

/** The databases of other programs that merq writes, within the job's memory. */
public enum ExportFormat {
  MERYL("meryl", ".meryl", MerylWriter.PREFIX_BITS / 2, KmerSpec.MAX_K, MerylWriter.COUNT_CAP),
  FASTK("FastK", FastkDatabase.ENDING, 5, KmerSpec.MAX_K, FastkDatabase.COUNT_CAP),
  YAK("yak", YakDatabase.ENDING, 5, YakDatabase.MAX_K, YakDatabase.COUNT_CAP);

  private final String program;
  private final String ending;
  private final int minK;
  private final int maxK;
  private final long countCap;

  ExportFormat(String program, String ending, int minK, int maxK, long countCap) {
    this.program = program;
    this.ending = ending;
    this.minK = minK;
    this.maxK = maxK;
    this.countCap = countCap;
  }

  /** The usual ending of a database's name. */
  public String ending() {
    return ending;
  }

  public void requireK(int k) {
    if (k < minK || k > maxK) {
      throw new UsageException(
          String.format(
              Locale.ROOT,
              "%s's format holds k-mers from k=%d to k=%d, not k=%d; count the reads with such a -k",
              program,
              minK,
              maxK,
              k));
    }
  }

  /**
   * Writes a database, and warns of what it loses.
   *
   * @param name of meryl's folder, FastK's stub or yak's file
   * @param files where to write each file, given its path from the folder that holds {@code name}
   */
  public void write(KmerDatabase database, String name, Function<String, Path> files, Job job) {
    requireK(database.spec().k());
    warnOfLosses(database, name, job);
    switch (this) {
      case MERYL -> MerylWriter.write(database, file -> files.apply(name + "/" + file), job);
      case FASTK -> FastkWriter.write(database, FastkDatabase.stem(name), files, job);
      case YAK -> YakWriter.write(database, files.apply(name), job);
    }
  }

  private void warnOfLosses(KmerDatabase database, String name, Job job) {
    long capped = database.histogram().distinctAbove(countCap);
    if (capped > 0) {
      job.warn(
          WarningCode.COUNTS_CAPPED,
          "%s's counts stop at %,d, which lowers those of %,d k-mers in %s. %s",
          program,
          countCap,
          capped,
          name,
          this == FASTK
              ? "The .hist keeps their total."
              : "Trio binning is unharmed; take genome sizes from the original.");
    }
    if (this == YAK && database.spec().compressed()) {
      job.warn(
          WarningCode.COMPRESSED_KMERS,
          "The k-mers of "
              + name
              + " are homopolymer-compressed, but yak and hifiasm look up plain ones. For them, count without --compress.");
    }
  }
}
