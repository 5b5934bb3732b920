package org.merq.structure;

import org.merq.placement.Extension;
import org.merq.placement.PackedAssemblies;
import org.merq.placement.PlacedRead;
import org.merq.placement.PlacementSink;
import org.merq.run.Job;

/** What a pass leaves of the long reads: where they lie, leave and differ, on disk. */
final class ReadTraces implements AutoCloseable {
  final PackedAssemblies assemblies;
  final PlaceSpill spans;
  final PlaceSpill departures;
  final PlaceSpill alleles;
  final LongReadTally tally;

  ReadTraces(PackedAssemblies assemblies, Job job) {
    this.assemblies = assemblies;
    spans = new PlaceSpill(assemblies, ReadSpans::start, first -> 1, job);
    departures = new PlaceSpill(assemblies, first -> first, first -> Departure.WIDTH, job);
    alleles = new PlaceSpill(assemblies, ReadAlleles::placeOf, ReadAlleles::widthOf, job);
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
    alleles.close();
  }

  private final class Sink implements PlacementSink {
    private final PlaceSpill.Writer spanWriter = spans.new Writer();
    private final PlaceSpill.Writer departureWriter = departures.new Writer();
    private final ReadTracer structure = new ReadTracer(assemblies, spanWriter, departureWriter);
    private final PlaceSpill.Writer alleleWriter = alleles.new Writer();
    private final AlleleTracer phase = new AlleleTracer(assemblies, alleleWriter);
    private final Extension extension = new Extension(assemblies);

    @Override
    public void accept(PlacedRead read) {
      if (!read.isLong()) {
        return;
      }
      tally.add(read, extension);
      for (int assembly = 0; assembly < assemblies.sets().size(); assembly++) {
        structure.trace(read, assembly);
        phase.trace(read, assembly);
      }
    }

    @Override
    public void finish() {
      spanWriter.flush();
      departureWriter.flush();
      alleleWriter.flush();
    }
  }
}
