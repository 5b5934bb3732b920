package org.merq.db;

import org.merq.kmer.Histogram;
import org.merq.run.Labelled;

/** What a database's counts are of. */
public enum Content implements Labelled {
  /** Sequencing reads: a count is a depth. */
  READS,
  /** Assembled sequence: a count is a number of copies. */
  ASSEMBLY,
  /** One parent's hap-mers, which are meant to lack their rare k-mers. */
  MARKERS,
  /** Set algebra has chosen the k-mers or changed their counts. */
  DERIVED;

  /** Reads of 1x already have 13% of their k-mers three times or more. */
  private static final double MAX_ASSEMBLY_REPEATS = 0.1;

  /** An assembly's histogram rises at the number of its haplotypes. */
  private static final int MAX_HAPLOTYPES = 6;

  /** For a database that does not record it. */
  public static Content apparent(Histogram counts) {

    // Noisy reads are as shallow, but rise again past their errors.
    boolean hasPeak = counts.leastReliable() > MAX_HAPLOTYPES || counts.hasCoveragePeak();
    return isShallow(counts) && !hasPeak ? ASSEMBLY : READS;
  }

  /** Whether nearly every k-mer occurs once or twice, as in an assembly. */
  public static boolean isShallow(Histogram counts) {
    return (double) counts.distinctAbove(2) < MAX_ASSEMBLY_REPEATS * (double) counts.distinct();
  }
}
