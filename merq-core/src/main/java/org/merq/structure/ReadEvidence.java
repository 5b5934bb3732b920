package org.merq.structure;

import java.io.Closeable;
import java.io.Writer;
import org.merq.placement.Extension;
import org.merq.placement.PackedAssemblies;
import org.merq.placement.PlacedRead;
import org.merq.placement.PlacementSink;
import org.merq.run.Job;
import org.merq.run.MemoryLedger.Need;

/** What a pass leaves of the long reads: where they lie, leave and differ, on disk. */
public final class ReadEvidence implements Closeable {
  final PackedAssemblies assemblies;
  final PlaceSpill spans;
  final PlaceSpill splitReads;
  final PlaceSpill alleles;
  final LongReadTally tally;

  public ReadEvidence(PackedAssemblies assemblies, Job job) {
    this.assemblies = assemblies;
    spans = new PlaceSpill(assemblies, ReadSpans::start, first -> 1, job);
    splitReads = new PlaceSpill(assemblies, first -> first, first -> SplitRead.WIDTH, job);
    alleles = new PlaceSpill(assemblies, ReadMismatches::placeOf, ReadMismatches::widthOf, job);
    tally = new LongReadTally(assemblies);
  }

  /** What it holds in memory. */
  public static Need need(long assemblyBases) {
    return new Need("the long reads' depth", LongReadTally.bytesNeeded(assemblyBases));
  }

  /** A new sink for one thread. */
  public PlacementSink sink() {
    return new Sink();
  }

  @Override
  public void close() {
    spans.close();
    splitReads.close();
    alleles.close();
  }

  private final class Sink implements PlacementSink {
    private final PlaceSpill.Writer spanWriter = spans.new Writer();
    private final PlaceSpill.Writer splitWriter = splitReads.new Writer();
    private final SplitReadFinder structure =
        new SplitReadFinder(assemblies, spanWriter, splitWriter);
    private final PlaceSpill.Writer alleleWriter = alleles.new Writer();
    private final MismatchRecorder phase = new MismatchRecorder(assemblies, alleleWriter);
    private final Extension extension = new Extension(assemblies);

    @Override
    public void accept(PlacedRead read) {
      if (!read.isLong()) {
        return;
      }
      tally.add(read, extension);
      for (int assembly = 0; assembly < assemblies.sets().size(); assembly++) {
        structure.record(read, assembly);
        phase.record(read, assembly);
      }
    }

    @Override
    public void finish() {
      spanWriter.flush();
      splitWriter.flush();
      alleleWriter.flush();
    }
  }
}
