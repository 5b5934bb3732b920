package org.merq.structure;

import org.merq.placement.Extension;
import org.merq.placement.PackedAssemblies;
import org.merq.placement.PlacedRead;
import org.merq.placement.PlacementSink;
import org.merq.run.Job;

/** What a pass leaves of the long reads: some 50 bytes for each on each assembly, on disk. */
final class ReadTraces implements AutoCloseable {
  final PackedAssemblies assemblies;
  final PlaceSpill spans;
  final PlaceSpill departures;
  final LongReadTally tally;

  /** Whether the assemblies are two haplotypes, whose switches can be traced. */
  final boolean paired;

  ReadTraces(PackedAssemblies assemblies, boolean haplotypes, Job job) {
    this.assemblies = assemblies;
    paired = haplotypes && assemblies.sets().size() == 2;
    spans = new PlaceSpill(assemblies, 1, ReadSpans::start, job);
    departures = new PlaceSpill(assemblies, Departure.WIDTH, place -> place, job);
    tally = new LongReadTally(assemblies);
  }

  /** A new sink for one thread. */
  PlacementSink sink() {
    return new Sink();
  }

  @Override
  public void close() {
    spans.close();
    departures.close();
  }

  private final class Sink implements PlacementSink {
    private final PlaceSpill.Writer spanWriter = spans.new Writer();
    private final PlaceSpill.Writer departureWriter = departures.new Writer();
    private final ReadTracer structure = new ReadTracer(assemblies, spanWriter, departureWriter);
    private final PhaseTracer phase = new PhaseTracer(assemblies, spanWriter);
    private final Extension extension = new Extension(assemblies);

    @Override
    public void accept(PlacedRead read) {
      if (!read.isLong()) {
        return;
      }
      tally.add(read, extension);
      for (int assembly = 0; assembly < assemblies.sets().size(); assembly++) {
        structure.trace(read, assembly);
        if (paired) {
          phase.trace(read.hetSites(0, 1), assembly);
        }
      }
    }

    @Override
    public void finish() {
      spanWriter.flush();
      departureWriter.flush();
    }
  }
}
