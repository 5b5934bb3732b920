package org.merq.structure;

import static org.merq.structure.ReadTracer.LOCAL;
import static org.merq.structure.ReadTracer.OVERHANG;
import static org.merq.structure.StructureCaller.MIN_SUPPORT;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.merq.placement.PackedAssemblies;
import org.merq.structure.Departure.Course;
import org.merq.structure.Finding.Kind;

/** Says of the scaffold gaps of one assembly whether reads span them, or go on elsewhere. */
final class GapCaller {
  private final PackedAssemblies assemblies;
  private final int assembly;

  GapCaller(PackedAssemblies assemblies, int assembly) {
    this.assemblies = assemblies;
    this.assembly = assembly;
  }

  /** Whether reads that leave at a signed place do so because their contig ends. */
  boolean isAtEdge(long place) {
    return assemblies.contigLimit(place) - place < OVERHANG;
  }

  /** One call of the kind {@link Kind#GAP} for each gap between two contigs of a sequence. */
  List<Call> call(int sequence, List<Departure> bridges, List<Breakpoint> atEdges) {
    ListMultimap<Integer, Departure> bridging = ArrayListMultimap.create();
    bridges.forEach(read -> bridging.put(assemblies.contigAt(read.place()), read));
    ListMultimap<Integer, Breakpoint> leaving = ArrayListMultimap.create();
    for (Breakpoint edge : atEdges) {
      if (edge.course() != Course.LOST) {
        leaving.put(assemblies.contigAt(edge.place()) - (edge.place() < 0 ? 1 : 0), edge);
      }
    }
    List<Call> gaps = new ArrayList<>();
    int last = assemblies.contigAt(assemblies.start(assembly, sequence + 1) - 1);
    int first = assemblies.contigAt(assemblies.start(assembly, sequence) - 1) + 1;
    for (int before = first; before < last; before++) {
      Extent gap = new Extent(assemblies.contigEnd(before), assemblies.contigStart(before + 1));
      gaps.add(describe(gap, bridging.get(before), leaving.get(before)));
    }
    return gaps;
  }

  /** The misjoin or inversion at a gap, if the reads that leave there show another neighbour. */
  Optional<Call> fault(Call gap, RangeSet<Long> contradicted) {
    if (gap.entry() == 0 || gap.readsFor() >= MIN_SUPPORT || !isNeighbour(gap, contradicted)) {
      return Optional.empty();
    }
    boolean turned =
        (gap.exit() > 0) != (gap.entry() > 0)
            && assemblies.sequenceAt(assembly, gap.exit())
                == assemblies.sequenceAt(assembly, gap.entry());
    return Optional.of(turned ? gap.asFarInversion() : gap.as(gap.extent(), Kind.MISJOIN));
  }

  /** A short sequence may belong in the gap, and amid sound sequence lies only a repeat's copy. */
  private boolean isNeighbour(Call gap, RangeSet<Long> contradicted) {
    if (!isAtEdge(-gap.entry())) {
      long entry = Math.abs(gap.entry());
      return contradicted.intersects(Range.closed(entry - OVERHANG, entry + OVERHANG));
    }
    int other = assemblies.sequenceAt(assembly, gap.entry());
    return !assemblies.isSequenceEnd(assemblies.contigLimit(-gap.entry()))
        || assemblies.sets().get(assembly).length(other) > gap.extent().length() + LOCAL;
  }

  private Call describe(Extent gap, List<Departure> bridges, List<Breakpoint> edges) {
    int[] lengths = bridges.stream().mapToInt(Departure::skipped).sorted().toArray();
    OptionalLong length =
        lengths.length < MIN_SUPPORT
            ? OptionalLong.empty()
            : OptionalLong.of(lengths[lengths.length / 2]);
    // Where reads cross a gap, those that end in it go on only at other copies of its repeats.
    return edges.stream()
        .filter(edge -> length.isEmpty())
        .max(
            Comparator.comparing((Breakpoint edge) -> isAtEdge(-edge.entry()))
                .thenComparing(edge -> edge.place() > 0))
        .map(
            edge ->
                new Call(
                    gap,
                    Kind.GAP,
                    length,
                    lengths.length,
                    edge.agreeing().size(),
                    edge.place(),
                    edge.entry()))
        .orElse(new Call(gap, Kind.GAP, length, lengths.length, 0));
  }
}
