package org.merq.structure;

import static org.merq.structure.SplitReadFinder.OVERHANG;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.merq.contiguity.Lengths;
import org.merq.fault.FaultKind;
import org.merq.kmer.Histogram;
import org.merq.placement.PackedAssemblies;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
import org.merq.structure.ReadSpans.Signal;
import org.merq.structure.SplitRead.SplitType;
import org.merq.structure.StructuralCall.Outcome;

/**
 * Sorts all of one assembly into supported, contradicted and unspanned, from the reads' evidence.
 */
final class StructureCaller {
  /** One read may be a chimera. */
  static final int MIN_SUPPORT = 2;

  private final ReadEvidence evidence;
  private final PackedAssemblies assemblies;
  private final int assembly;
  private final SequenceSet set;
  private final int depth;
  private final GapCaller gapCaller;

  private final List<PackedCall> misassemblies = new ArrayList<>();
  private final List<PackedCall> gaps = new ArrayList<>();
  private final List<StructuralCall> places = new ArrayList<>();
  private final List<Interval> unspanned = new ArrayList<>();

  /** Places of the whole assembly; no two sequences touch. */
  private final RangeSet<Long> tied = TreeRangeSet.create();

  private final Histogram.Builder phaseBlocks = new Histogram.Builder();

  StructureCaller(ReadEvidence evidence, int assembly) {
    this.evidence = evidence;
    this.assembly = assembly;
    assemblies = evidence.assemblies;
    set = assemblies.sets().get(assembly);
    depth = evidence.tally.depth(assembly);
    gapCaller = new GapCaller(assemblies, assembly);
  }

  /**
   * Makes all calls; only once.
   *
   * @param duplicated the stretches that have too few reads for their copies
   */
  StructureCalls call(Iterable<Interval> duplicated, Job job) {
    PlaceSpill.Reader spans = evidence.spans.new Reader(assembly, job);
    PlaceSpill.Reader splitReads = evidence.splitReads.new Reader(assembly, job);
    PlaceSpill.Reader alleles = evidence.alleles.new Reader(assembly, job);
    for (int sequence = 0; sequence < set.size(); sequence++) {
      List<PackedCall> faults =
          callSequence(sequence, spans.take(sequence), SplitRead.read(splitReads.take(sequence)));
      callSwitches(PhaseSpans.of(ReadMismatches.read(alleles.take(sequence))), faults);
    }
    RangeSet<Long> contradicted = TreeRangeSet.create();
    misassemblies.forEach(call -> contradicted.add(range(call.extent().widened(1))));
    callLongDuplications(duplicated, contradicted);
    judgeGaps(contradicted);
    RangeSet<Long> called = TreeRangeSet.create();
    for (PackedCall call : misassemblies) {
      Interval place = addFault(call);
      long origin = assemblies.start(assembly, place.sequence());
      called.add(Range.closedOpen(origin + place.start(), origin + place.end()));
    }
    tied.removeAll(called);
    findUnspanned(called);
    places.sort(StructuralCall.IN_ORDER);
    Histogram.Builder supported = new Histogram.Builder();
    tied.asRanges().forEach(range -> supported.add(length(range)));
    return new StructureCalls(
        places, unspanned, new Lengths(supported.build()), new Lengths(phaseBlocks.build()), depth);
  }

  private List<PackedCall> callSequence(int sequence, long[] spans, List<SplitRead> splitReads) {
    List<SplitRead> bridges = new ArrayList<>();
    List<SplitRead> leaving = new ArrayList<>();
    splitReads.forEach(read -> (read.type() == SplitType.GAP ? bridges : leaving).add(read));
    List<Breakpoint> atEdges = new ArrayList<>();
    List<Breakpoint> inContigs = new ArrayList<>();
    Breakpoint.group(leaving, MisassemblyCaller.minAgainst(depth))
        .forEach(it -> (gapCaller.isAtEdge(it.place()) ? atEdges : inContigs).add(it));
    ReadSpans matched = new ReadSpans(spans, Signal.MATCHED);
    List<PackedCall> faults = new MisassemblyCaller(matched, depth).call(inContigs);
    misassemblies.addAll(faults);
    gaps.addAll(gapCaller.call(sequence, bridges, atEdges));
    new ReadSpans(spans, Signal.ANCHORED).covered(MIN_SUPPORT).forEach(it -> tied.add(range(it)));
    return faults;
  }

  private void callSwitches(long[] spans, List<PackedCall> faults) {
    ReadSpans phased = new ReadSpans(spans, Signal.PHASED);
    RangeSet<Long> blocks = TreeRangeSet.create();
    phased.covered(MIN_SUPPORT).forEach(block -> blocks.add(range(block)));
    for (PackedCall call : SwitchCaller.call(spans, phased, depth)) {
      // The two sides of a misjoin have no phase in common that could be wrong.
      if (faults.stream()
          .noneMatch(it -> it.kind() == FaultKind.MISJOIN && it.extent().overlaps(call.extent()))) {
        addFault(call);
      }
      blocks.remove(range(call.extent()));
    }
    blocks.asRanges().forEach(block -> phaseBlocks.add(length(block)));
  }

  /** No read reaches across both copies, but their depth shows that the genome has only one. */
  private void callLongDuplications(Iterable<Interval> duplicated, RangeSet<Long> contradicted) {
    RangeSet<Long> thin = TreeRangeSet.create();
    for (Interval stretch : duplicated) {
      long origin = assemblies.start(assembly, stretch.sequence());
      thin.add(Range.closedOpen(origin + stretch.start(), origin + stretch.end()));
    }
    TandemCopies tandems = new TandemCopies(assemblies);
    for (int sequence = 0; sequence < set.size() && !thin.isEmpty(); sequence++) {
      for (Range<Long> open : untied(sequence).asRanges()) {
        if (isMuchOf(thin, open) && !contradicted.intersects(open)) {
          tandems
              .call(new PackedRange(open.lowerEndpoint(), open.upperEndpoint()))
              .filter(call -> open.contains(call.extent().middle()))
              .filter(call -> isMuchOf(thin, range(call.extent())))
              .ifPresent(misassemblies::add);
        }
      }
    }
  }

  /** Chance breaks a stretch of low depth into pieces, so a third of it is enough. */
  private static boolean isMuchOf(RangeSet<Long> parts, Range<Long> whole) {
    return 3 * parts.subRangeSet(whole).asRanges().stream().mapToLong(StructureCaller::length).sum()
        >= length(whole);
  }

  private RangeSet<Long> untied(int sequence) {
    long origin = assemblies.start(assembly, sequence);
    Range<Long> whole = Range.closedOpen(origin, origin + set.length(sequence));
    return TreeRangeSet.create(tied.complement().subRangeSet(whole));
  }

  private void judgeGaps(RangeSet<Long> contradicted) {
    for (PackedCall gap : gaps) {
      boolean inFault = contradicted.intersects(range(gap.extent()));
      Optional<PackedCall> fault = inFault ? Optional.empty() : gapCaller.fault(gap, contradicted);
      fault.ifPresent(misassemblies::add);
      Outcome unsupported =
          inFault || fault.isPresent() ? Outcome.CONTRADICTED : Outcome.CANNOT_TELL;
      places.add(
          gap.located(
              true,
              gap.readsFor() >= MIN_SUPPORT ? Outcome.SUPPORTED : unsupported,
              assemblies,
              assembly));
    }
  }

  /** The few bases between a misassembly and the nearest anchors are no finding of their own. */
  private void findUnspanned(RangeSet<Long> called) {
    for (int sequence = 0; sequence < set.size(); sequence++) {
      long origin = assemblies.start(assembly, sequence);
      RangeSet<Long> open = untied(sequence);
      if (!open.isEmpty()) {
        open.removeAll(called.subRangeSet(open.span()));
      }
      for (Range<Long> range : open.asRanges()) {
        long start = range.lowerEndpoint();
        long end = range.upperEndpoint();
        if (end - start >= OVERHANG || !(called.contains(start - 1) || called.contains(end))) {
          unspanned.add(new Interval(sequence, start - origin, end - origin));
        }
      }
    }
  }

  private Interval addFault(PackedCall call) {
    StructuralCall fault = call.located(false, Outcome.CONTRADICTED, assemblies, assembly);
    places.add(fault);
    return fault.place();
  }

  private static Range<Long> range(PackedRange extent) {
    return Range.closedOpen(extent.start(), extent.end());
  }

  private static long length(Range<Long> range) {
    return range.upperEndpoint() - range.lowerEndpoint();
  }
}
