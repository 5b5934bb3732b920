package org.merq.placement;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.merq.io.StandardStream;
import org.merq.position.SequenceSet;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.seq.SequenceInput;
import org.merq.seq.SequenceReader;
import org.merq.source.Sources;

/** The one pass over the reads of {@code --check-with}, which all analyses that need it share. */
public final class ReadPass {
  private static final double GIBIBYTE = 1 << 30;

  /** What the analyses are taken to hold for each base, before they can say: a human's. */
  private static final double USUAL_TABLES = 0.13;

  private final SequenceInput reads;
  private final List<SequenceSet> sets;
  private final boolean haplotypes;
  private final Job job;
  private final List<LongSupplier> needs = new ArrayList<>();
  private final List<Function<PackedAssemblies, Supplier<PlacementSink>>> users = new ArrayList<>();

  /**
   * Prepares a pass.
   *
   * @param haplotypes whether the assemblies are haplotypes of one genome
   */
  public ReadPass(SequenceInput reads, List<SequenceSet> sets, boolean haplotypes, Job job) {
    this.reads = reads;
    this.sets = sets;
    this.haplotypes = haplotypes;
    this.job = job;
  }

  /** Refuses what is no read file before the hours that come first. Pipes are not opened. */
  public static void checkFiles(SequenceInput reads) {
    for (Path file : reads.files()) {
      if (Sources.isDatabase(file)) {
        throw new InputException(
            file,
            "this is a k-mer database, which does not keep reads whole",
            "give --check-with the read files");
      }
      if (!StandardStream.is(file) && Files.isRegularFile(file)) {
        SequenceReader.open(file, reads).close();
      }
    }
  }

  /** Fails early if the anchors cannot fit. Fewer would make results depend on the memory. */
  public static void requireMemory(List<SequenceSet> sets, Job job) {
    long bases = sets.stream().mapToLong(SequenceSet::totalLength).sum();
    require(ReadPlacer.bytesNeeded(sets) + (long) (USUAL_TABLES * (double) bases), job);
  }

  /**
   * Joins the pass. Both arguments are used just before it.
   *
   * @param bytes what the analysis holds in memory meanwhile
   * @param sinks gives the maker of each thread's sink
   */
  public void add(LongSupplier bytes, Function<PackedAssemblies, Supplier<PlacementSink>> sinks) {
    needs.add(bytes);
    users.add(sinks);
  }

  public void run() {
    long held = needs.stream().mapToLong(LongSupplier::getAsLong).sum();
    require(ReadPlacer.bytesNeeded(sets) + held, job);
    PackedAssemblies assemblies = PackedAssemblies.of(sets, job.threads());
    ReadPlacer.place(
        reads,
        assemblies,
        haplotypes,
        job,
        users.stream().map(user -> user.apply(assemblies)).toList());
  }

  private static void require(long bytes, Job job) {
    if (bytes > job.memory()) {
      throw new MerqException(
          String.format(
              Locale.ROOT,
              "--check-with holds the assemblies and their anchors in memory, and they do not fit;"
                  + " give --memory %.1fG or more, or evaluate one assembly at a time",
              Math.ceil(10 * (double) Job.processBytesFor(bytes) / GIBIBYTE) / 10));
    }
  }
}
