package org.merq.placement;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.merq.io.StandardStream;
import org.merq.position.SequenceSet;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.MemoryLedger.Need;
import org.merq.seq.ReadBatch;
import org.merq.seq.ReadScanner;
import org.merq.seq.SequenceInput;
import org.merq.seq.SequenceReader;
import org.merq.source.Sources;

/** Streams reads past assemblies once. What a sink is shown depends on the read alone. */
public final class ReadPlacer {
  /** The scanner's buffers, and the letters and anchors of the longest read. */
  private static final long BYTES_PER_THREAD = 8 << 20;

  /** Its start, its first contig's bounds, and the padding up to a whole word. */
  private static final long BYTES_PER_SEQUENCE = 80;

  private ReadPlacer() {}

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

  /** What {@link PackedAssemblies} hold. */
  public static Need packedAssemblies(List<SequenceSet> sets) {
    long bytes =
        sets.stream()
            .mapToLong(set -> set.totalLength() / 4 + set.size() * BYTES_PER_SEQUENCE)
            .sum();
    return new Need("the assemblies for --check-with", bytes);
  }

  /** What a pass holds besides. Fewer anchors would make results depend on the memory. */
  public static List<Need> needs(List<SequenceSet> sets) {
    long bases = sets.stream().mapToLong(SequenceSet::totalLength).sum();
    return List.of(
        new Need("their anchors", (long) (bases * AnchorIndex.BYTES_PER_BASE)),
        new Need("a thread's reads", BYTES_PER_THREAD));
  }

  /**
   * Shows every read to one sink of each kind.
   *
   * @param haplotypes whether the assemblies are haplotypes of one genome, between which a read's
   *     {@link Origin} is to be decided
   * @param sinks each is called once on each thread
   */
  @SuppressWarnings("try") // A reservation is only held.
  public static void place(
      SequenceInput reads,
      PackedAssemblies assemblies,
      boolean haplotypes,
      Job job,
      List<? extends Supplier<? extends PlacementSink>> sinks) {
    List<Need> needs = needs(assemblies.sets());
    job.ledger().requireRoom(needs);
    try (var unused = job.ledger().reserve(needs.get(0))) {
      AnchorIndex index = new AnchorIndex(assemblies, job);
      int threads =
          (int)
              Math.min(job.threads(), 1 + (job.memory() - BYTES_PER_THREAD) / 2 / BYTES_PER_THREAD);
      ReadScanner.scanWhole(
          reads,
          "Placing reads",
          threads,
          job,
          () ->
              new Feeder(
                  new PlacedRead(assemblies, index, haplotypes),
                  sinks.stream().<PlacementSink>map(Supplier::get).toList()));
    }
  }

  private record Feeder(PlacedRead read, List<PlacementSink> sinks) implements ReadBatch.Sink {
    @Override
    public void accept(ReadBatch reads) {
      for (int next = 0; next < reads.size(); next++) {
        read.place(reads.file(), reads.letters(), reads.start(next), reads.length(next));
        for (int i = 0; i < sinks.size(); i++) {
          sinks.get(i).accept(read);
        }
      }
    }

    @Override
    public void finish() {
      sinks.forEach(PlacementSink::finish);
    }
  }
}
