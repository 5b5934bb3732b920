package org.merq.evidence;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.merq.kmer.KmerSpec;
import org.merq.position.SequenceSet;
import org.merq.position.SequenceSetBuilder;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.Workers;
import org.merq.seq.SequenceInput;
import org.merq.seq.SequenceReader;

/** The assemblies of one evaluation, read once into temporary files. */
public final class Assemblies implements AutoCloseable {
  private final List<SequenceSet> sets;

  private final List<Path> files;

  private Assemblies(List<SequenceSet> sets, List<Path> files) {
    this.files = files;
    this.sets = sets;
  }

  /** Reads each file of {@code input} as one assembly, named by the label at the same index. */
  public static Assemblies load(SequenceInput input, List<String> labels, KmerSpec spec, Job job) {
    SequenceSet[] sets = new SequenceSet[labels.size()];
    try (Monitor.Progress progress = job.monitor().begin("Reading assemblies", sets.length)) {
      Workers.forEach(
          job.threads(),
          sets.length,
          () ->
              i -> {
                sets[i] = load(input, input.files().get(i), labels.get(i), spec, job);
                progress.advance(1);
              });
    }
    if (spec.compressed()) {
      job.monitor()
          .note(
              "the reads' homopolymers are compressed, so the assemblies' are too; tracks keep the assemblies' own coordinates");
    }
    return new Assemblies(List.of(sets), input.files());
  }

  public List<Path> files() {
    return files;
  }

  public List<SequenceSet> sets() {
    return sets;
  }

  @Override
  public void close() {
    sets.forEach(SequenceSet::close);
  }

  private static SequenceSet load(
      SequenceInput input, Path file, String label, KmerSpec spec, Job job) {
    SequenceSetBuilder builder = new SequenceSetBuilder(spec, job);
    long indexBudget = Math.max(1 << 20, job.memory() / 2 / input.files().size());
    try (SequenceReader reader = SequenceReader.open(file, input)) {
      while (reader.next()) {
        if (reader.name().isEmpty()) {
          throw new InputException(
              file, reader.place(), "a sequence has no name", "name it, as tracks refer to names");
        }
        if (builder.indexBytes() > indexBudget) {
          throw new InputException(
              file,
              reader.place(),
              "there are more sequences than fit in memory",
              "if these are reads, give them with --reads; otherwise raise --memory");
        }
        builder.add(reader.name(), reader::read);
      }
    }
    SequenceSet set = builder.build(label);
    Optional<String> repeated = set.repeatedName();
    if (repeated.isPresent()) {
      throw new InputException(
          file,
          "two sequences are named '" + repeated.get() + "' (a name ends at the first blank)",
          "give each its own name, or if these are reads, give them with --reads");
    }
    return set;
  }
}
