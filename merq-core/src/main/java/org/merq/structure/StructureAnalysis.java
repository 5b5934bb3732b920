package org.merq.structure;

import com.google.common.collect.Iterables;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.merq.evidence.EvalContext;
import org.merq.evidence.PerAssembly;
import org.merq.fault.Track;
import org.merq.fault.TrackSink;
import org.merq.position.Interval;
import org.merq.run.Job;
import org.merq.sort.Spill;
import org.merq.structure.AssemblyStructure.Check;
import org.merq.structure.StructureCaller.Calls;

/** Misassemblies and switches from long reads, if there are any, and junctions from the k-mers. */
public final class StructureAnalysis implements Closeable {
  /** The k-mers that a fault costs lie this near its ends, whatever k is. */
  private static final int NEAR_FAULT_BASES = 100;

  private final EvalContext context;

  /** These three are by assembly. There are no calls unless a long read was placed. */
  private final List<Spill<Interval>> junctions = new ArrayList<>();

  private final List<Calls> calls = new ArrayList<>();
  private final List<RangeSet<Long>> nearFaults = new ArrayList<>();
  private Optional<LongReads> reads = Optional.empty();

  public StructureAnalysis(EvalContext context) {
    this.context = context;
    for (int assembly = 0; assembly < context.sets().size(); assembly++) {
      junctions.add(new Spill<>(context.job().scratch(), Interval::write, Interval::read));
    }
  }

  /**
   * Calls misassemblies and switches, once the reads are placed.
   *
   * @param duplications gives an assembly's false duplications
   */
  public void call(ReadEvidence evidence, IntFunction<Iterable<Interval>> duplications) {
    Job job = context.job();
    int assemblies = junctions.size();
    LongReads seen = evidence.tally.finish();
    reads = Optional.of(seen);
    seen.warnIfUnfit(
        IntStream.range(0, assemblies).map(evidence.tally::depth).max().orElse(0), job);
    if (seen.placedBases() > 0) {
      calls.addAll(
          job.mapShares(
              assemblies,
              (i, share) -> new StructureCaller(evidence, i).call(duplications.apply(i), share)));
      calls.forEach(found -> nearFaults.add(nearFaults(found)));
    }
  }

  /** Whether a place touches a misassembly, which accounts for the k-mers that it lacks. */
  public boolean explains(int assembly, Interval place) {
    return !nearFaults.isEmpty() && nearFaults.get(assembly).intersects(closed(keys(place)));
  }

  /** Takes a place that no path of the reads' k-mers crosses. They come in order. */
  public void addJunction(int assembly, Interval place) {
    if (!explains(assembly, place)) {
      junctions.get(assembly).add(place);
    }
  }

  /** An assembly's calls, gaps and junctions, in its order. */
  public Iterable<StructuralCall> places(int assembly) {
    return Iterables.mergeSorted(
        List.of(
            calls.isEmpty() ? List.of() : calls.get(assembly).places(),
            Iterables.transform(junctions.get(assembly), StructuralCall::junction)),
        StructuralCall.IN_ORDER);
  }

  /**
   * Writes the tracks, after the last junction. Those of the reads exist only if any were placed.
   *
   * @param searched whether junctions were looked for
   */
  public PerAssembly<AssemblyStructure> finish(boolean searched, TrackSink.Opener tracks) {
    List<AssemblyStructure> each = new ArrayList<>();
    for (int assembly = 0; assembly < junctions.size(); assembly++) {
      Optional<Calls> found = calls.stream().skip(assembly).findFirst();
      if (found.isPresent()) {
        write(Track.MISASSEMBLIES, assembly, tracks);
        write(Track.READ_SWITCHES, assembly, tracks);
        try (TrackSink out = tracks.open(Track.UNSPANNED, assembly)) {
          found.get().unspanned().forEach(out::add);
        }
      }
      write(Track.JUNCTIONS, assembly, tracks);
      each.add(
          new AssemblyStructure(
              Optional.of(junctions.get(assembly).size()).filter(unused -> searched),
              reads.map(it -> new Check(it, found.map(Calls::totals)))));
    }
    return new PerAssembly<>(each, each.stream().reduce(AssemblyStructure::plus));
  }

  @Override
  public void close() {
    junctions.forEach(Spill::close);
  }

  private void write(Track track, int assembly, TrackSink.Opener tracks) {
    try (TrackSink out = tracks.open(track, assembly)) {
      for (StructuralCall call : places(assembly)) {
        if (call.isIn(track)) {
          out.add(call.place(), call.kind().orElseThrow().trackName);
        }
      }
    }
  }

  /** Inside an inversion or a duplication, an error is still an error. */
  private static RangeSet<Long> nearFaults(Calls calls) {
    RangeSet<Long> nearFaults = TreeRangeSet.create();
    for (StructuralCall fault :
        Iterables.filter(calls.places(), it -> it.isIn(Track.MISASSEMBLIES))) {
      PackedRange whole = keys(fault.place());
      List<PackedRange> places =
          switch (fault.kind().orElseThrow()) {
            case INVERSION -> List.of(PackedRange.at(whole.start()), PackedRange.at(whole.end()));
            case DUPLICATION ->
                List.of(PackedRange.at(whole.middle()).widened(whole.length() / 100));
            default -> List.of(whole);
          };
      places.forEach(it -> nearFaults.add(closed(it.widened(NEAR_FAULT_BASES))));
    }
    return nearFaults;
  }

  /** Puts the positions of all sequences on one line, with room between them. */
  private static PackedRange keys(Interval place) {
    long origin = (long) place.sequence() << 36;
    return new PackedRange(origin + place.start(), origin + place.end());
  }

  private static Range<Long> closed(PackedRange range) {
    return Range.closed(range.start(), range.end());
  }
}
