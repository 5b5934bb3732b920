package org.merq.evidence;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.merq.contiguity.Contiguity;
import org.merq.contiguity.ContiguityScan;
import org.merq.contiguity.Motif;
import org.merq.kmer.KmerSpec;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;
import org.merq.position.SequenceSetBuilder;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.Workers;
import org.merq.seq.SequenceInput;
import org.merq.seq.SequenceReader;
import org.merq.sort.Spill;

/** The assemblies of one evaluation, read once into temporary files. */
public final class Assemblies implements AutoCloseable {
  private record Loaded(
      SequenceSet set, Contiguity contiguity, Spill<Interval> gaps, String checksum) {}

  private final List<Loaded> loaded;
  private final List<SequenceSet> sets;
  private final List<Path> files;

  private Assemblies(List<Loaded> loaded, List<Path> files) {
    this.loaded = loaded;
    this.sets = loaded.stream().map(Loaded::set).toList();
    this.files = files;
  }

  /** Reads each file of {@code input} as one assembly, named by the label at the same index. */
  public static Assemblies load(SequenceInput input, List<String> labels, KmerSpec spec, Job job) {
    return load(input, labels, spec, Optional.empty(), job);
  }

  /** As above, with the telomeres' motif if it is not to be discovered. */
  public static Assemblies load(
      SequenceInput input, List<String> labels, KmerSpec spec, Optional<Motif> telomere, Job job) {
    Loaded[] sets = new Loaded[labels.size()];
    try (Monitor.Progress progress = job.monitor().begin("Reading assemblies", sets.length)) {
      Workers.forEach(
          job.threads(),
          sets.length,
          () ->
              i -> {
                sets[i] = load(input, input.files().get(i), labels.get(i), spec, telomere, job);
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

  /** Measured on the letters as they were given, also where the sets are compressed. */
  public Contiguity contiguity(int assembly) {
    return loaded.get(assembly).contiguity();
  }

  public Spill<Interval> gaps(int assembly) {
    return loaded.get(assembly).gaps();
  }

  /** The {@link AssemblyChecksum} of the letters as they were given. */
  public String checksum(int assembly) {
    return loaded.get(assembly).checksum();
  }

  @Override
  public void close() {
    sets.forEach(SequenceSet::close);
    loaded.forEach(assembly -> assembly.gaps().close());
  }

  private static Loaded load(
      SequenceInput input,
      Path file,
      String label,
      KmerSpec spec,
      Optional<Motif> telomere,
      Job job) {
    ContiguityScan scan = new ContiguityScan(telomere, job.scratch());
    SequenceSetBuilder builder = new SequenceSetBuilder(spec, job);
    AssemblyChecksum checksum = new AssemblyChecksum();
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
        checksum.begin(reader.name());
        builder.add(
            reader.name(),
            (into, from, length) -> {
              int read = reader.read(into, from, length);
              scan.add(into, from, from + Math.max(0, read));
              checksum.add(into, from, Math.max(0, read));
              return read;
            });
        scan.endSequence();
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
    return new Loaded(set, scan.finish(), scan.gaps(), checksum.value());
  }
}
