package org.merq.cli.db;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.merq.cli.common.Console;
import org.merq.db.KmerDatabase;
import org.merq.eval.RequestBuilder;
import org.merq.kmer.KmerSpec;
import org.merq.run.Job;
import org.merq.run.UsageException;
import org.merq.seq.SequenceInput;
import org.merq.source.OpenDatabases;
import org.merq.source.Sources;
import picocli.CommandLine.Option;

/** The options of a command that takes DB arguments. */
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
    UsageException.requireRange("-k", k, 1, KmerSpec.MAX_K);
    return k == null ? OptionalInt.empty() : OptionalInt.of(k);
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

  public Sources sources(Console console) {
    return new Sources(k(), compress, reference, console.in());
  }

  public KmerDatabase open(Path file, Job job, Console console) {
    return sources(console).open(file, job);
  }

  public OpenDatabases openAll(List<List<Path>> groups, Job job, Console console) {
    return sources(console).openAll(groups, job);
  }

  public void fill(RequestBuilder request) {
    request.k = k;
    request.compress = compress;
    request.reference = reference;
  }
}
