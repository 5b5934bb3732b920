package org.merq.api;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;
import org.merq.count.KmerCounter;
import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;
import org.merq.eval.EvalRequest;
import org.merq.eval.EvalResult;
import org.merq.eval.Evaluator;
import org.merq.eval.Layout;
import org.merq.eval.Step;
import org.merq.kmer.Histogram;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;
import org.merq.output.Guard;
import org.merq.output.NativeLayout;
import org.merq.output.ResultFolder;
import org.merq.profile.ProfileOptions;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.Warning;
import org.merq.seq.SequenceInput;
import org.merq.source.ReadsProfile;
import org.merq.source.Sources;
import org.merq.summary.ProfileJson;
import org.merq.summary.Values;

/**
 * Counts k-mers, evaluates assemblies and profiles genomes within given resources, one call at a
 * time. Bad input and failed file operations throw a {@link org.merq.run.MerqException}, whose
 * message names the file, the place and the remedy. A database to read may be merq's, meryl's,
 * FastK's or KMC's.
 */
public final class Engine implements AutoCloseable {
  private final Job job;
  private final Path temporary;

  /**
   * Creates an engine.
   *
   * @param threads the most threads to use
   * @param memory the bytes of heap to use; what does not fit goes to temporary files
   * @param temporary an existing folder for those files
   */
  public Engine(int threads, long memory, Path temporary) {
    job = Job.affordable(threads, memory, temporary, Monitor.SILENT);
    this.temporary = temporary;
  }

  /**
   * Counts canonical k-mers into a database, as {@code merq count} does.
   *
   * @param reads FASTA, FASTQ, SAM or BAM files, compressed or not
   * @param k from 1 to 64
   * @param database the .kdb file, which is written whole or not at all; it must be new, empty, or
   *     of the same reads
   */
  public void count(List<Path> reads, int k, Path database) {
    requireSome(reads, "read file");
    new Guard("count", reads)
        .write(
            database,
            () ->
                KmerCounter.count(SequenceInput.of(reads), new KmerSpec(k, false), database, job));
  }

  /** Returns how many distinct k-mers of a database have each multiplicity. */
  public SortedMap<Long, Long> histogram(Path database) {
    try (Job own = newJob();
        KmerDatabase opened = open(database, own)) {
      Histogram histogram = opened.histogram();
      SortedMap<Long, Long> rows = new TreeMap<>();
      for (int row = 0; row < histogram.rows(); row++) {
        rows.put(histogram.multiplicity(row), histogram.kmers(row));
      }
      return rows;
    }
  }

  /** Gives each k-mer of a database and its count to {@code action}, in alphabetical order. */
  public void forEachKmer(Path database, ObjLongConsumer<String> action) {
    try (Job own = newJob();
        KmerDatabase opened = open(database, own)) {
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
   * Compares assemblies with their reads, for Merqury's figures and the warnings.
   *
   * @param database the reads' database, of any format
   * @param assemblies FASTA files
   * @return a result for each assembly, and then one named {@code combined} if there are several
   */
  public List<AssemblyQuality> evaluate(Path database, List<Path> assemblies) {
    EvaluationOptions options = new EvaluationOptions(List.of(database), assemblies);
    options.request.skip = Step.silent();
    return evaluate(options).assemblies();
  }

  /** Runs the evaluation of {@code merq eval}. */
  public Evaluation evaluate(EvaluationOptions options) {
    EvalRequest request = options.request.build("", System.in);
    Path output = options.output;
    try (Job own = newJob()) {
      if (output == null) {
        request.checkedInputs();
        return new Evaluation(Evaluator.run(request, context -> Layout.NONE, own));
      }
      try (ResultFolder folder = NativeLayout.open(request, output)) {
        EvalResult result = NativeLayout.evaluate(request, folder, own);
        folder.commit();
        return new Evaluation(result);
      }
    }
  }

  /** Fits the genome model of {@code merq profile} to the reads' database, and finds the ploidy. */
  public GenomeEstimate profile(Path database) {
    return profile(database, ProfileOptions.DEFAULT, true);
  }

  /**
   * Fits the genome model of {@code merq profile} for a known ploidy.
   *
   * @param database the reads' database
   * @param ploidy from 1 to 6
   */
  public GenomeEstimate profile(Path database, int ploidy) {
    return profile(database, ProfileOptions.DEFAULT.withPloidy(ploidy), false);
  }

  private GenomeEstimate profile(Path database, ProfileOptions options, boolean findPloidy) {
    try (Job own = newJob();
        KmerDatabase reads = open(database, own)) {
      return new GenomeEstimate(
          new Values(ProfileJson.of(ReadsProfile.of(reads, options, findPloidy, own), own)));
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

  /**
   * A job whose temporary files and warnings are one call's. The engine hears of the warnings too.
   */
  private Job newJob() {
    Monitor collector =
        new Monitor() {
          @Override
          public void warn(Warning warning) {
            job.warn(warning);
          }
        };
    return new Job(job.threads(), job.memory(), temporary, collector);
  }

  private static KmerDatabase open(Path database, Job job) {
    return Sources.isDatabase(database)
        ? new Sources(OptionalInt.empty(), false, null, System.in).open(database, job)
        : KmerDatabase.open(database);
  }

  static List<Path> requireSome(List<Path> files, String kind) {
    if (files.isEmpty()) {
      throw new IllegalArgumentException("give at least one " + kind);
    }
    return List.copyOf(files);
  }
}
