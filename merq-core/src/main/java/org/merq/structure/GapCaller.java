package org.merq.structure;

import static org.merq.structure.SplitReadFinder.MAX_LOCAL_BASES;
import static org.merq.structure.SplitReadFinder.OVERHANG_BASES;
import static org.merq.structure.StructureCaller.MIN_SPANNING_READS;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.merq.fault.FaultKind;
import org.merq.placement.PackedAssemblies;
import org.merq.structure.SplitRead.SplitType;

/** Says of the scaffold gaps of one assembly whether reads span them, or continue elsewhere. */
final class GapCaller {
  private final PackedAssemblies assemblies;
  private final int assembly;

  GapCaller(PackedAssemblies assemblies, int assembly) {
    this.assemblies = assemblies;
    this.assembly = assembly;
  }

  /** Whether reads are split at a signed place because their contig ends. */
  boolean isAtEdge(long place) {
    return assemblies.contigLimit(place) - place < OVERHANG_BASES;
  }

  /** For each gap between two contigs of a sequence, the evidence for and against a misjoin. */
  List<PackedCall> call(int sequence, List<SplitRead> bridges, List<Breakpoint> atEdges) {
    ListMultimap<Integer, SplitRead> bridging = ArrayListMultimap.create();
    bridges.forEach(read -> bridging.put(assemblies.contigAt(read.place()), read));
    ListMultimap<Integer, Breakpoint> splitAt = ArrayListMultimap.create();
    for (Breakpoint edge : atEdges) {
      if (edge.type() != SplitType.CLIP) {
        splitAt.put(assemblies.contigAt(edge.place()) - (edge.place() < 0 ? 1 : 0), edge);
      }
    }
    List<PackedCall> gaps = new ArrayList<>();
    int last = assemblies.contigAt(assemblies.start(assembly, sequence + 1) - 1);
    int first = assemblies.contigAt(assemblies.start(assembly, sequence) - 1) + 1;
    for (int before = first; before < last; before++) {
      PackedRange gap =
          new PackedRange(assemblies.contigEnd(before), assemblies.contigStart(before + 1));
      gaps.add(describe(gap, bridging.get(before), splitAt.get(before)));
    }
    return gaps;
  }

  /**
   * The misjoin or inversion at a gap, if the reads that are split there show another neighbour.
   */
  Optional<PackedCall> fault(PackedCall gap, RangeSet<Long> contradicted) {
    if (gap.entry() == 0
        || gap.readsFor() >= MIN_SPANNING_READS
        || !isNeighbour(gap, contradicted)) {
      return Optional.empty();
    }
    boolean inverted =
        (gap.exit() > 0) != (gap.entry() > 0)
            && assemblies.sequenceAt(assembly, gap.exit())
                == assemblies.sequenceAt(assembly, gap.entry());
    return Optional.of(inverted ? gap.asFarInversion() : gap);
  }

  /** A short sequence may belong in the gap, and amid sound sequence lies only a repeat's copy. */
  private boolean isNeighbour(PackedCall gap, RangeSet<Long> contradicted) {
    if (!isAtEdge(-gap.entry())) {
      long entry = Math.abs(gap.entry());
      return contradicted.intersects(Range.closed(entry - OVERHANG_BASES, entry + OVERHANG_BASES));
    }
    int other = assemblies.sequenceAt(assembly, gap.entry());
    return !assemblies.isSequenceEnd(assemblies.contigLimit(-gap.entry()))
        || assemblies.sets().get(assembly).length(other) > gap.extent().length() + MAX_LOCAL_BASES;
  }

  private PackedCall describe(PackedRange gap, List<SplitRead> bridges, List<Breakpoint> edges) {
    int[] lengths = bridges.stream().mapToInt(SplitRead::skipped).sorted().toArray();
    OptionalLong length =
        lengths.length < MIN_SPANNING_READS
            ? OptionalLong.empty()
            : OptionalLong.of(lengths[lengths.length / 2]);
    // Where reads cross a gap, those that end in it align again only at other copies of its
    // repeats.
    if (length.isPresent() || edges.isEmpty()) {
      return new PackedCall(gap, FaultKind.MISJOIN, length, lengths.length, 0);
    }
    Comparator<Breakpoint> byEntry = Comparator.comparing(one -> isAtEdge(-one.entry()));
    Breakpoint edge = Collections.max(edges, byEntry.thenComparing(one -> one.place() > 0));
    int against = edge.agreeing().size();
    return new PackedCall(
        gap, FaultKind.MISJOIN, length, lengths.length, against, edge.place(), edge.entry());
  }
}
