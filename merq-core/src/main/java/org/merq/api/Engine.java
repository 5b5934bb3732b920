package org.merq.api;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;
import org.merq.count.KmerCounter;
import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;
import org.merq.evidence.EvidenceJoin;
import org.merq.evidence.KmerTotals;
import org.merq.evidence.ReliableCutoff;
import org.merq.kmer.Histogram;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;
import org.merq.profile.ProfileOptions;
import org.merq.profile.Profiler;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.Warning;
import org.merq.seq.SequenceInput;

/**
 * Counts k-mers, evaluates assemblies and profiles genomes within given resources, one call at a
 * time. Bad input and failed file operations throw a {@link org.merq.run.MerqException}, whose
 * message names the file, the place and the remedy.
 */
public final class Engine implements AutoCloseable {
  private final Job job;

  /**
   * Creates an engine.
   *
   * @param threads the most threads to use
   * @param memory the bytes of heap to use; what does not fit goes to temporary files
   * @param temporary an existing folder for those files
   */
  public Engine(int threads, long memory, Path temporary) {
    job = Job.affordable(threads, memory, temporary, Monitor.SILENT);
  }

  /**
   * Counts canonical k-mers into a database, as {@code merq count} does.
   *
   * @param reads FASTA, FASTQ, SAM or BAM files, compressed or not
   * @param k from 1 to 64
   * @param database the .kdb file, which is written whole or not at all
   */
  public void count(List<Path> reads, int k, Path database) {
    requireSome(reads, "read file");
    KmerCounter.count(SequenceInput.of(reads), new KmerSpec(k, false), database, job);
  }

  /** Returns how many distinct k-mers of a .kdb have each multiplicity. */
  public SortedMap<Long, Long> histogram(Path database) {
    try (KmerDatabase opened = KmerDatabase.open(database)) {
      Histogram histogram = opened.histogram();
      SortedMap<Long, Long> rows = new TreeMap<>();
      for (int row = 0; row < histogram.rows(); row++) {
        rows.put(histogram.multiplicity(row), histogram.kmers(row));
      }
      return rows;
    }
  }

  /** Gives each k-mer of a .kdb and its count to {@code action}, in alphabetical order. */
  public void forEachKmer(Path database, ObjLongConsumer<String> action) {
    try (KmerDatabase opened = KmerDatabase.open(database)) {
      int k = opened.spec().k();
      KmerCursor cursor = opened.cursor();
      for (int partition = 0; partition < Kmers.PARTITIONS; partition++) {
        cursor.open(partition);
        for (int size = cursor.nextBlock(); size > 0; size = cursor.nextBlock()) {
          for (int i = 0; i < size; i++) {
            action.accept(
                Kmers.toString(cursor.heads()[i], cursor.tails()[i], k), cursor.counts()[i]);
          }
        }
      }
    }
  }

  /**
   * Compares assemblies with their reads.
   *
   * @param database the reads' .kdb
   * @param assemblies FASTA files
   * @return a result for each assembly, and then one named {@code combined} if there are several
   */
  public List<AssemblyQuality> evaluate(Path database, List<Path> assemblies) {
    requireSome(assemblies, "assembly");
    try (KmerDatabase reads = KmerDatabase.open(database)) {
      KmerTotals evaluation = EvidenceJoin.evaluate(reads, assemblies, job);
      long cutoff =
          ReliableCutoff.of(reads.histogram(), "the reads", "--min-count in merq eval", job);
      return evaluation.rows().stream().map(row -> new AssemblyQuality(row, cutoff)).toList();
    }
  }

  /**
   * Fits the genome model of {@code merq profile}.
   *
   * @param database the reads' .kdb
   * @param ploidy from 1 to 6
   */
  public GenomeEstimate profile(Path database, int ploidy) {
    ProfileOptions options = ProfileOptions.DEFAULT.withPloidy(ploidy);
    try (KmerDatabase reads = KmerDatabase.open(database)) {
      return new GenomeEstimate(Profiler.fit(reads.histogram(), reads.spec().k(), options));
    }
  }

  /** Returns the reasons to doubt this engine's results so far. */
  public List<Warning> warnings() {
    return job.warnings();
  }

  /** Removes the temporary files. */
  @Override
  public void close() {
    job.close();
  }

  private static void requireSome(List<Path> files, String kind) {
    if (files.isEmpty()) {
      throw new IllegalArgumentException("give at least one " + kind);
    }
  }
}
