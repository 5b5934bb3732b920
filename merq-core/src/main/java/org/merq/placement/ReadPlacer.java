package org.merq.placement;

import java.util.List;
import java.util.function.Supplier;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
import org.merq.seq.ReadScanner;
import org.merq.seq.SequenceInput;
import org.merq.seq.WholeReadSink;

/** Streams reads past assemblies once. What a sink is shown depends on the read alone. */
public final class ReadPlacer {
  /** The scanner's buffers, and the letters and anchors of the longest read. */
  private static final long BYTES_PER_THREAD = 8 << 20;

  /** Its start, its first contig's bounds, and the padding up to a whole word. */
  private static final long BYTES_PER_SEQUENCE = 80;

  private ReadPlacer() {}

  /** The memory that a pass holds on one thread, the packed assemblies included. */
  public static long bytesNeeded(List<SequenceSet> sets) {
    long bases = sets.stream().mapToLong(SequenceSet::totalLength).sum();
    long sequences = sets.stream().mapToLong(SequenceSet::size).sum();
    return bases / 4
        + (long) (bases * AnchorIndex.BYTES_PER_BASE)
        + sequences * BYTES_PER_SEQUENCE
        + BYTES_PER_THREAD;
  }

  /**
   * Shows every read to one sink of each kind.
   *
   * @param haplotypes whether the assemblies are haplotypes of one genome, between which a read's
   *     {@link Origin} is to be decided
   * @param sinks each is called once on each thread
   */
  public static void place(
      SequenceInput reads,
      PackedAssemblies assemblies,
      boolean haplotypes,
      Job job,
      List<? extends Supplier<? extends PlacementSink>> sinks) {
    AnchorIndex index = new AnchorIndex(assemblies, job);
    long spare = Math.max(0, job.memory() - bytesNeeded(assemblies.sets()));
    int threads = (int) Math.min(job.threads(), 1 + spare / 2 / BYTES_PER_THREAD);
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

  private record Feeder(PlacedRead read, List<PlacementSink> sinks) implements WholeReadSink {
    @Override
    public void accept(int file, byte[] letters, int from, int length) {
      read.place(file, letters, from, length);
      for (int i = 0; i < sinks.size(); i++) {
        sinks.get(i).accept(read);
      }
    }

    @Override
    public void finish() {
      sinks.forEach(PlacementSink::finish);
    }
  }
}
