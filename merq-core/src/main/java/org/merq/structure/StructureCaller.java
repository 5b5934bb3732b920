package org.merq.structure;

import static org.merq.structure.SplitReadFinder.OVERHANG_BASES;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.merq.contiguity.Lengths;
import org.merq.fault.FaultKind;
import org.merq.fault.Track;
import org.merq.kmer.Histogram;
import org.merq.placement.PackedAssemblies;
import org.merq.placement.ReadMismatches;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
import org.merq.structure.SplitRead.SplitType;
import org.merq.structure.StructuralCall.Outcome;

/**
 * Sorts all of one assembly into supported, contradicted and unspanned, from the reads' evidence.
 */
final class StructureCaller {
  /** One read may be a chimera. */
  static final int MIN_SPANNING_READS = 2;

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

  /** What reads span, in packed places; no two sequences touch. */
  private final RangeSet<Long> spanned = TreeRangeSet.create();

  private final Histogram.Builder phaseBlocks = new Histogram.Builder();

  /**
   * All that long reads show of the assembly, in its order.
   *
   * @param places misassemblies, switches and gaps
   * @param unspanned the stretches of which the reads cannot tell
   */
  record Calls(List<StructuralCall> places, List<Interval> unspanned, StructureTotals totals) {}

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
  Calls call(Iterable<Interval> duplicated, Job job) {
    IntFunction<List<PackedRange>> anchored = evidence.anchored.reader(assembly, job);
    IntFunction<List<PackedRange>> aligned = evidence.aligned.reader(assembly, job);
    IntFunction<List<SplitRead>> splitReads = evidence.splitReads.reader(assembly, job);
    IntFunction<List<ReadMismatches>> mismatches = evidence.mismatches.reader(assembly, job);
    for (int sequence = 0; sequence < set.size(); sequence++) {
      spanned.addAll(new ReadSpans(anchored.apply(sequence)).covered(MIN_SPANNING_READS));
      List<PackedCall> faults =
          callSequence(
              sequence, new ReadSpans(aligned.apply(sequence)), splitReads.apply(sequence));
      callSwitches(new SwitchCaller(mismatches.apply(sequence)), faults);
    }
    RangeSet<Long> contradicted = TreeRangeSet.create();
    misassemblies.forEach(call -> contradicted.add(call.extent().widened(1).asRange()));
    callLongDuplications(duplicated, contradicted);
    judgeGaps(contradicted);
    RangeSet<Long> called = TreeRangeSet.create();
    misassemblies.forEach(call -> called.add(packed(addFault(call))));
    spanned.removeAll(called);
    findUnspanned(called);
    places.sort(StructuralCall.IN_ORDER);
    return new Calls(places, unspanned, totals());
  }

  private StructureTotals totals() {
    Histogram.Builder supported = new Histogram.Builder();
    spanned.asRanges().forEach(range -> supported.add(length(range)));
    return new StructureTotals(
        set.totalLength(),
        misassemblies.size(),
        misassemblies.stream().filter(call -> call.kind() == FaultKind.MISJOIN).count(),
        new Lengths(supported.build()),
        unspanned.stream().mapToLong(Interval::length).sum(),
        gaps.size(),
        places.stream().filter(call -> call.outcome() == Outcome.SUPPORTED).count(),
        places.stream().filter(call -> call.isIn(Track.READ_SWITCHES)).count(),
        new Lengths(phaseBlocks.build()),
        depth);
  }

  private List<PackedCall> callSequence(
      int sequence, ReadSpans aligned, List<SplitRead> splitReads) {
    splitReads.sort(SplitRead.IN_ORDER);
    List<SplitRead> acrossGaps = new ArrayList<>();
    List<SplitRead> split = new ArrayList<>();
    splitReads.forEach(read -> (read.type() == SplitType.GAP ? acrossGaps : split).add(read));
    List<Breakpoint> atEdges = new ArrayList<>();
    List<Breakpoint> inContigs = new ArrayList<>();
    Breakpoint.group(split, MisassemblyCaller.minReadsAgainst(depth))
        .forEach(it -> (gapCaller.isAtEdge(it.place()) ? atEdges : inContigs).add(it));

    List<PackedCall> faults = new MisassemblyCaller(aligned, depth).call(inContigs);
    misassemblies.addAll(faults);
    gaps.addAll(gapCaller.call(sequence, acrossGaps, atEdges));
    return faults;
  }

  private void callSwitches(SwitchCaller switches, List<PackedCall> faults) {
    RangeSet<Long> blocks = switches.phased.covered(MIN_SPANNING_READS);
    for (PackedCall call : switches.call(depth)) {
      // The two sides of a misjoin have no phase in common that could be wrong.
      if (faults.stream()
          .noneMatch(it -> it.kind() == FaultKind.MISJOIN && it.extent().overlaps(call.extent()))) {
        addFault(call);
      }
      blocks.remove(call.extent().asRange());
    }
    blocks.asRanges().forEach(block -> phaseBlocks.add(length(block)));
  }

  /** No read reaches across both copies, but their depth shows that the genome has only one. */
  private void callLongDuplications(Iterable<Interval> duplicated, RangeSet<Long> contradicted) {
    RangeSet<Long> lowDepth = TreeRangeSet.create();
    duplicated.forEach(stretch -> lowDepth.add(packed(stretch)));
    TandemCopies tandems = new TandemCopies(assemblies);
    for (int sequence = 0; sequence < set.size() && !lowDepth.isEmpty(); sequence++) {
      for (Range<Long> open : notSpanned(sequence).asRanges()) {
        if (isMuchOf(lowDepth, open) && !contradicted.intersects(open)) {
          tandems
              .call(new PackedRange(open.lowerEndpoint(), open.upperEndpoint()))
              .filter(call -> open.contains(call.extent().middle()))
              .filter(call -> isMuchOf(lowDepth, call.extent().asRange()))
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

  private RangeSet<Long> notSpanned(int sequence) {
    Range<Long> whole = packed(new Interval(sequence, 0, set.length(sequence)));
    return TreeRangeSet.create(spanned.complement().subRangeSet(whole));
  }

  private Range<Long> packed(Interval place) {
    long origin = assemblies.start(assembly, place.sequence());
    return Range.closedOpen(origin + place.start(), origin + place.end());
  }

  private void judgeGaps(RangeSet<Long> contradicted) {
    for (PackedCall gap : gaps) {
      boolean inFault = contradicted.intersects(gap.extent().asRange());
      Optional<PackedCall> fault = inFault ? Optional.empty() : gapCaller.fault(gap, contradicted);
      fault.ifPresent(misassemblies::add);
      Outcome unsupported =
          inFault || fault.isPresent() ? Outcome.CONTRADICTED : Outcome.CANNOT_TELL;
      add(
          gap,
          Optional.empty(),
          gap.readsFor() >= MIN_SPANNING_READS ? Outcome.SUPPORTED : unsupported);
    }
  }

  /** The few bases between a misassembly and the nearest anchors are not listed apart. */
  private void findUnspanned(RangeSet<Long> called) {
    for (int sequence = 0; sequence < set.size(); sequence++) {
      long origin = assemblies.start(assembly, sequence);
      RangeSet<Long> open = notSpanned(sequence);
      if (!open.isEmpty()) {
        open.removeAll(called.subRangeSet(open.span()));
      }
      for (Range<Long> range : open.asRanges()) {
        long start = range.lowerEndpoint();
        long end = range.upperEndpoint();
        if (end - start >= OVERHANG_BASES
            || !(called.contains(start - 1) || called.contains(end))) {
          unspanned.add(new Interval(sequence, start - origin, end - origin));
        }
      }
    }
  }

  private Interval addFault(PackedCall call) {
    return add(call, Optional.of(call.kind()), Outcome.CONTRADICTED);
  }

  /** A call between two bases gets the one after, as tracks show nothing of no length. */
  private Interval add(PackedCall call, Optional<FaultKind> kind, Outcome outcome) {
    int sequence = assemblies.sequenceAt(assembly, call.extent().middle());
    long origin = assemblies.start(assembly, sequence);
    long start = Math.max(0, Math.min(call.extent().start() - origin, set.length(sequence) - 1));
    long end = Math.max(start + 1, Math.min(call.extent().end() - origin, set.length(sequence)));
    Interval place = new Interval(sequence, start, end);
    Optional<Interval> destination = Optional.empty();
    if (call.entry() != 0) {
      int other = assemblies.sequenceAt(assembly, call.entry());
      long position = Math.abs(call.entry()) - assemblies.start(assembly, other);
      destination = Optional.of(new Interval(other, position, position, call.entry() < 0));
    }
    places.add(
        new StructuralCall(
            place,
            kind,
            outcome,
            call.size(),
            call.readsFor(),
            call.readsAgainst(),
            destination,
            call.exit() > 0));
    return place;
  }

  private static long length(Range<Long> range) {
    return range.upperEndpoint() - range.lowerEndpoint();
  }
}
