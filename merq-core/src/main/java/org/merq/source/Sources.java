package org.merq.source;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.merq.db.KmerDatabase;
import org.merq.db.foreign.ForeignFormat;
import org.merq.io.StandardStream;
import org.merq.kmer.KmerSpec;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.UsageException;
import org.merq.seq.SequenceInput;

/**
 * Opens DB arguments. A DB is a .kdb, or another program's database or sequence files, which become
 * one in the job's temporary folder.
 *
 * @param k the length asked for, if any
 * @param reference the FASTA file that CRAM input was written against
 * @param stdin what {@code -} reads
 * @param work where they are kept instead, for a later run
 */
public record Sources(
    OptionalInt k, boolean compress, @Nullable Path reference, InputStream stdin, WorkFolder work) {
  public Sources(OptionalInt k, boolean compress, @Nullable Path reference, InputStream stdin) {
    this(k, compress, reference, stdin, WorkFolder.NONE);
  }

  /** What to count when no database decides it. */
  public KmerSpec spec() {
    return new KmerSpec(k.orElse(KmerSpec.DEFAULT_K), compress);
  }

  public SequenceInput sequences(List<Path> files) {
    return new SequenceInput(files, reference, stdin);
  }

  /** Catches a mistyped path before another argument takes hours to count. */
  public static void requireReadable(List<Path> inputs) {
    if (inputs.stream().filter(StandardStream::is).count() > 1) {
      throw new UsageException("standard input (-) can be read only once");
    }
    inputs.forEach(DatabaseSource::requireExists);
  }

  /** Whether a path names a database, merq's or another program's, rather than sequences. */
  public static boolean isDatabase(Path file) {
    return KmerDatabase.isDatabase(file) || ForeignFormat.of(file).isPresent();
  }

  public KmerDatabase open(Path file, Job job) {
    return openAll(List.of(List.of(file)), job).get(0);
  }

  /**
   * Opens several DBs that are to be used together, each one database or any number of sequence
   * files. They must agree in k and compression, and sequences are counted to match.
   */
  public OpenDatabases openAll(List<List<Path>> groups, Job job) {
    return new OpenDatabases(resolveAll(groups, job));
  }

  /** Likewise, for a caller that itself allows for the counts that a database lost. */
  public OpenDatabases openQuietly(List<List<Path>> groups, Job job) {
    return new OpenDatabases(resolveAll(groups, false, job));
  }

  /** Like {@link #openAll}, but returns the path of each .kdb and keeps no file open. */
  public List<Path> resolveAll(List<List<Path>> groups, Job job) {
    return resolveAll(groups, true, job);
  }

  private List<Path> resolveAll(List<List<Path>> groups, boolean warnOfLosses, Job job) {
    KmerSpec spec = spec();
    requireReadable(groups.stream().flatMap(List::stream).toList());
    List<DatabaseSource> sources =
        groups.stream().map(files -> DatabaseSource.of(sequences(files), job)).toList();
    Path[] resolved = new Path[sources.size()];
    @Nullable DatabaseSource first = null;
    for (int i = 0; i < sources.size(); i++) {
      DatabaseSource source = sources.get(i);
      if (source.isDatabase()) {
        resolved[i] = source.resolve(spec(), work, job);
        try (KmerDatabase database = KmerDatabase.open(resolved[i])) {
          requireMatch(source, database.spec(), first, spec);
          if (warnOfLosses) {
            LostCounts.warn(source.name(), database.provenance(), job);
          }
          spec = database.spec();
        }
        first = first == null ? source : first;
      }
    }
    for (int i = 0; i < sources.size(); i++) {
      if (!sources.get(i).isDatabase()) {
        resolved[i] = sources.get(i).resolve(spec, work, job);
      }
    }
    return List.of(resolved);
  }

  private void requireMatch(
      DatabaseSource source, KmerSpec found, @Nullable DatabaseSource first, KmerSpec expected) {
    if (first != null) {
      found.requireSame(source.name(), expected, first.name());
    }
    if (k.orElse(found.k()) != found.k() || (compress && !found.compressed())) {
      throw new InputException(
          source.name(),
          "it has " + found + ", but the options ask for " + spec(),
          "leave out -k and --compress, or count the reads again");
    }
  }
}
