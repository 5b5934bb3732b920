package org.merq.cli.db;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.merq.cli.common.Console;
import org.merq.db.KmerDatabase;
import org.merq.db.foreign.ForeignFormat;
import org.merq.io.StandardStream;
import org.merq.kmer.KmerSpec;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.UsageException;
import org.merq.seq.SequenceInput;
import picocli.CommandLine.Option;

/**
 * The options of a command that takes DB arguments, and the opening of those. A DB is a .kdb, or
 * another program's database or sequence files, which become one in the job's temporary folder.
 */
public final class DatabaseOptions {

  @Option(
      names = "-k",
      paramLabel = "K",
      order = 90,
      description = "K-mer length for counting, 1 to 64 (default: that of the databases, or 21).")
  private @Nullable Integer k;

  @Option(
      names = "--compress",
      order = 91,
      description = "Collapse each run of one base before counting.")
  private boolean compress;

  @Option(
      names = "--reference",
      paramLabel = "FASTA",
      order = 92,
      description = "The reference that CRAM input was written against.")
  private @Nullable Path reference;

  /** The value of {@code -k}, if it was given. */
  public OptionalInt k() {
    if (k != null && (k < 1 || k > KmerSpec.MAX_K)) {
      throw new UsageException("-k is " + k + ", but must be from 1 to " + KmerSpec.MAX_K);
    }
    return k == null ? OptionalInt.empty() : OptionalInt.of(k);
  }

  /** Acts as if {@code --compress} had been given. */
  public void requireCompression() {
    compress = true;
  }

  /** What to count when no database decides it. */
  public KmerSpec spec() {
    return new KmerSpec(k().orElse(KmerSpec.DEFAULT_K), compress);
  }

  public SequenceInput sequences(List<Path> files, Console console) {
    return new SequenceInput(files, reference, console.in());
  }

  /** The files that no output may replace: these, and any CRAM reference. */
  public List<Path> andReference(List<Path> inputs) {
    return Stream.concat(inputs.stream(), Stream.ofNullable(reference)).toList();
  }

  /** Catches a mistyped path before another argument takes hours to count. */
  public static void requireReadable(List<Path> inputs) {
    if (inputs.stream().filter(StandardStream::is).count() > 1) {
      throw new UsageException("standard input (-) can be read only once");
    }
    inputs.forEach(DatabaseSource::requireExists);
  }

  public KmerDatabase open(Path file, Job job, Console console) {
    return openAll(List.of(List.of(file)), job, console).get(0);
  }

  /**
   * Opens several DBs that are to be used together, each one database or any number of sequence
   * files. They must agree in k and compression, and sequences are counted to match.
   */
  public OpenDatabases openAll(List<List<Path>> groups, Job job, Console console) {
    List<Path> files = resolveAll(groups, job, console);
    OpenDatabases opened = new OpenDatabases(files.size());
    try {
      for (int i = 0; i < files.size(); i++) {
        opened.set(i, KmerDatabase.open(files.get(i)));
      }
      return opened;
    } catch (RuntimeException e) {
      opened.close();
      throw e;
    }
  }

  /** Like {@link #openAll}, but returns the path of each .kdb and keeps no file open. */
  public List<Path> resolveAll(List<List<Path>> groups, Job job, Console console) {
    KmerSpec spec = spec();
    requireReadable(groups.stream().flatMap(List::stream).toList());
    List<DatabaseSource> sources =
        groups.stream().map(files -> DatabaseSource.of(sequences(files, console), job)).toList();
    Path[] resolved = new Path[sources.size()];
    @Nullable DatabaseSource first = null;
    for (int i = 0; i < sources.size(); i++) {
      DatabaseSource source = sources.get(i);
      if (source.isDatabase()) {
        resolved[i] = source.resolve(spec(), job);
        try (KmerDatabase database = KmerDatabase.open(resolved[i])) {
          requireMatch(source, database.spec(), first, spec);
          DatabaseSource.warnOfLimits(source.name(), database.provenance(), job);
          spec = database.spec();
        }
        first = first == null ? source : first;
      }
    }
    for (int i = 0; i < sources.size(); i++) {
      if (!sources.get(i).isDatabase()) {
        resolved[i] = sources.get(i).resolve(spec, job);
      }
    }
    return List.of(resolved);
  }

  /** Whether a path names a database, merq's or another program's, rather than sequences. */
  public static boolean isDatabase(Path file) {
    return KmerDatabase.isDatabase(file) || ForeignFormat.of(file).isPresent();
  }

  private void requireMatch(
      DatabaseSource source, KmerSpec found, @Nullable DatabaseSource first, KmerSpec expected) {
    if (first != null && !found.equals(expected)) {
      throw new InputException(
          source.name(),
          "it has " + found + ", but " + first.name() + " has " + expected,
          "count both with the same -k and --compress");
    }
    if ((k != null && k != found.k()) || (compress && !found.compressed())) {
      throw new InputException(
          source.name(),
          "it has " + found + ", but the options ask for " + spec(),
          "leave out -k and --compress, or count the reads again");
    }
  }
}
