package org.merq.cli.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.db.DatabaseOptions;
import org.merq.cli.db.TextDestination;
import org.merq.db.KmerDatabase;
import org.merq.io.AtomicFile;
import org.merq.io.StandardStream;
import org.merq.io.TextOutput;
import org.merq.lookup.FragmentWriter;
import org.merq.lookup.HitCounter;
import org.merq.lookup.ReadFilter;
import org.merq.output.Guard;
import org.merq.run.Job;
import org.merq.run.UsageException;
import org.merq.seq.ReadLibrary;
import org.merq.seq.RecordWriter;
import org.merq.seq.SequenceInput;
import org.merq.source.Sources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq lookup}. */
@Command(
    name = "lookup",
    header = "Look up the k-mers of sequences in a database, or filter reads by them.",
    description =
        "A hit is a k-mer of SEQS that DB holds. By default there is a row for each sequence, with"
            + " its hits, the bases that they cover, and its mean and median count. Tables and BED"
            + " are 0-based, WIG is 1-based. Filtered reads are unchanged, and mates stay together.",
    footer = {
      "",
      "Examples:",
      "  merq lookup reads.kdb asm.fa",
      "  merq lookup reads.kdb asm.fa --absent --bed -o unsupported.bed",
      "  merq lookup phix.fa r_1.fq.gz r_2.fq.gz --exclude \\",
      "      -o clean_1.fq.gz --output2 clean_2.fq.gz"
    })
public final class LookupCommand extends MerqCommand {
  @Parameters(index = "0", paramLabel = "DB", description = "A database, or sequences to count.")
  private Path file = Path.of("");

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "SEQS", description = "Sequence files.")
  private List<Path> sequences = List.of();

  @Mixin private LookupMode mode = new LookupMode();

  @Option(
      names = "--min-hits",
      paramLabel = "N",
      description = "When filtering, the hits that a read or pair needs (default: 1).")
  private @Nullable Long minHits;

  @Mixin private TextDestination destination = new TextDestination();

  @Option(
      names = "--output2",
      paramLabel = "FILE",
      description = "When filtering, the file for second mates (default: pairs are interleaved).")
  private @Nullable Path secondOutput;

  @Mixin private ReadOptions pairing = new ReadOptions();
  @Mixin private DatabaseOptions options = new DatabaseOptions();

  @Override
  protected void run(Job job, Console console) throws IOException {
    validate();
    SequenceInput query = options.sequences(sequences, console).expanded();
    List<Path> inputs =
        options.andReference(Stream.concat(Stream.of(file), query.files().stream()).toList());
    Sources.requireReadable(inputs);
    if (mode.filters()) {
      filter(query, inputs, job, console);
      return;
    }
    destination.write(
        inputs,
        console,
        (out, name) -> {
          try (KmerDatabase database = open(job, console)) {
            mode.report()
                .write(database, query, mode.hits(database, job), new TextOutput(out, name), job);
          }
        });
  }

  private void validate() {
    mode.validate();
    UsageException.requireRange("--min-hits", minHits, 1, Long.MAX_VALUE);
    if (!mode.filters() && (minHits != null || secondOutput != null || pairing.given())) {
      throw new UsageException(
          "--min-hits, --output2 and the options for pairs need --include or --exclude");
    }
    ReadOptions.refuseDatabases(sequences, "give the one database first, and then the sequences");
  }

  private KmerDatabase open(Job job, Console console) {
    KmerDatabase database = options.open(file, job, console);
    if (database.spec().compressed()) {
      job.monitor()
          .note("homopolymers are compressed as in the database; the output keeps the originals");
    }
    return database;
  }

  private void filter(SequenceInput reads, List<Path> inputs, Job job, Console console)
      throws IOException {
    List<ReadLibrary> libraries = pairing.libraries(reads, job);
    Guard guard = new Guard("lookup", inputs);
    if (secondOutput != null && !StandardStream.is(secondOutput)) {
      TextDestination.requireTextName(secondOutput);
      guard.claim(secondOutput);
    }
    try (AtomicFile second = secondOutput == null ? null : AtomicFile.create(secondOutput)) {
      destination.writeAsIs(
          inputs,
          console,
          (out, name) -> {
            try (RecordWriter firsts = new RecordWriter(out, name);
                RecordWriter seconds = second == null ? null : secondWriter(second, name)) {
              var writer = new FragmentWriter(firsts, seconds == null ? firsts : seconds);
              copyChosen(reads, libraries, writer, job, console);
            }
          });
      if (second != null) {
        second.commit();
        guard.stamp(Objects.requireNonNull(secondOutput));
      }
    }
  }

  private RecordWriter secondWriter(AtomicFile second, String firstName) throws IOException {
    Path first = Path.of(firstName).toAbsolutePath().normalize();
    Path target = Objects.requireNonNull(secondOutput);
    if (first.equals(target.toAbsolutePath().normalize()) || StandardStream.is(target)) {
      throw new UsageException(
          "--output2 needs a file of its own; leave it out to interleave pairs");
    }
    return new RecordWriter(Files.newOutputStream(second.staged()), target.toString());
  }

  private void copyChosen(
      SequenceInput reads,
      List<ReadLibrary> libraries,
      FragmentWriter out,
      Job job,
      Console console) {
    try (KmerDatabase database = open(job, console)) {
      HitCounter counter = HitCounter.of(database, mode.hits(database, job), reads, job);
      ReadFilter filter =
          new ReadFilter(counter, minHits == null ? 1 : minHits, mode.keepsHits(), out);
      libraries.forEach(filter::filter);
      job.monitor()
          .note(String.format(Locale.ROOT, "kept %,d of %,d reads", filter.kept(), filter.seen()));
    }
  }
}
