package org.merq.structure;

import static org.merq.structure.ReadTracer.OVERHANG;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.merq.contiguity.Lengths;
import org.merq.kmer.Histogram;
import org.merq.placement.PackedAssemblies;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
import org.merq.structure.Departure.Course;
import org.merq.structure.Finding.Kind;
import org.merq.structure.Finding.Outcome;
import org.merq.structure.ReadSpans.Claim;
import org.merq.structure.StructureCalls.Unspanned;

/** Sorts all of one assembly into supported, contradicted and unspanned, from the reads' traces. */
final class StructureCaller {
  /** One read may be a chimera. */
  static final int MIN_SUPPORT = 2;

  private final ReadTraces traces;
  private final PackedAssemblies assemblies;
  private final int assembly;
  private final SequenceSet set;
  private final int depth;
  private final GapCaller gapCaller;

  private final List<Call> misassemblies = new ArrayList<>();
  private final List<Call> gaps = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<Unspanned> unspanned = new ArrayList<>();

  /** Places of the whole assembly; no two sequences touch. */
  private final RangeSet<Long> tied = TreeRangeSet.create();

  private final Histogram.Builder phaseBlocks = new Histogram.Builder();

  StructureCaller(ReadTraces traces, int assembly) {
    this.traces = traces;
    this.assembly = assembly;
    assemblies = traces.assemblies;
    set = assemblies.sets().get(assembly);
    depth = traces.tally.depth(assembly);
    gapCaller = new GapCaller(assemblies, assembly);
  }

  /**
   * Makes all calls; only once.
   *
   * @param duplicated the places of the stretches that have too few reads for their copies
   */
  StructureCalls call(List<Extent> duplicated, Job job) {
    PlaceSpill.Reader spans = traces.spans.new Reader(assembly, job);
    PlaceSpill.Reader departures = traces.departures.new Reader(assembly, job);
    PlaceSpill.Reader alleles = traces.alleles.new Reader(assembly, job);
    for (int sequence = 0; sequence < set.size(); sequence++) {
      List<Call> faults =
          callSequence(sequence, spans.take(sequence), Departure.read(departures.take(sequence)));
      callSwitches(PhaseSpans.of(ReadAlleles.read(alleles.take(sequence))), faults);
    }
    RangeSet<Long> contradicted = TreeRangeSet.create();
    misassemblies.forEach(call -> contradicted.add(range(call.extent().widened(1))));
    callLongDuplications(duplicated, contradicted);
    judgeGaps(contradicted);
    RangeSet<Long> called = TreeRangeSet.create();
    for (Call call : misassemblies) {
      Finding finding = add(call, Outcome.CONTRADICTED);
      long origin = assemblies.start(assembly, finding.sequence());
      called.add(Range.closedOpen(origin + finding.start(), origin + finding.end()));
    }
    tied.removeAll(called);
    findUnspanned(called);
    findings.sort(Finding.IN_ORDER);
    Histogram.Builder supported = new Histogram.Builder();
    tied.asRanges().forEach(range -> supported.add(length(range)));
    return new StructureCalls(
        findings,
        unspanned,
        new Lengths(supported.build()),
        new Lengths(phaseBlocks.build()),
        depth);
  }

  private List<Call> callSequence(int sequence, long[] spans, List<Departure> departures) {
    List<Departure> bridges = new ArrayList<>();
    List<Departure> leaving = new ArrayList<>();
    departures.forEach(read -> (read.course() == Course.BRIDGE ? bridges : leaving).add(read));
    List<Breakpoint> atEdges = new ArrayList<>();
    List<Breakpoint> inContigs = new ArrayList<>();
    Breakpoint.group(leaving, MisassemblyCaller.leastAgainst(depth))
        .forEach(it -> (gapCaller.isAtEdge(it.place()) ? atEdges : inContigs).add(it));
    ReadSpans matched = new ReadSpans(spans, Claim.MATCHED);
    List<Call> faults = new MisassemblyCaller(matched, depth).call(inContigs);
    misassemblies.addAll(faults);
    gaps.addAll(gapCaller.call(sequence, bridges, atEdges));
    new ReadSpans(spans, Claim.ANCHORED).covered(MIN_SUPPORT).forEach(it -> tied.add(range(it)));
    return faults;
  }

  private void callSwitches(long[] spans, List<Call> faults) {
    ReadSpans phased = new ReadSpans(spans, Claim.PHASED);
    RangeSet<Long> blocks = TreeRangeSet.create();
    phased.covered(MIN_SUPPORT).forEach(block -> blocks.add(range(block)));
    for (Call call : SwitchCaller.call(spans, phased, depth)) {
      // The two sides of a misjoin have no phase in common that could be wrong.
      if (faults.stream()
          .noneMatch(it -> it.kind() == Kind.MISJOIN && it.extent().overlaps(call.extent()))) {
        add(call, Outcome.CONTRADICTED);
      }
      blocks.remove(range(call.extent()));
    }
    blocks.asRanges().forEach(block -> phaseBlocks.add(length(block)));
  }

  /** No read reaches across both copies, but their depth shows that the genome has only one. */
  private void callLongDuplications(List<Extent> duplicated, RangeSet<Long> contradicted) {
    RangeSet<Long> thin = TreeRangeSet.create();
    duplicated.forEach(stretch -> thin.add(range(stretch)));
    TandemCopies tandems = new TandemCopies(assemblies);
    for (int sequence = 0; sequence < set.size() && !thin.isEmpty(); sequence++) {
      for (Range<Long> open : untied(sequence).asRanges()) {
        if (isMuchOf(thin, open) && !contradicted.intersects(open)) {
          tandems
              .call(new Extent(open.lowerEndpoint(), open.upperEndpoint()))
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
    for (Call gap : gaps) {
      boolean inFault = contradicted.intersects(range(gap.extent()));
      Optional<Call> fault = inFault ? Optional.empty() : gapCaller.fault(gap, contradicted);
      fault.ifPresent(misassemblies::add);
      if (gap.readsFor() >= MIN_SUPPORT) {
        add(gap, Outcome.SUPPORTED);
      } else {
        add(gap, inFault || fault.isPresent() ? Outcome.CONTRADICTED : Outcome.CANNOT_TELL);
      }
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
          unspanned.add(new Unspanned(sequence, start - origin, end - origin));
        }
      }
    }
  }

  private Finding add(Call call, Outcome outcome) {
    int sequence = assemblies.sequenceAt(assembly, call.extent().middle());
    Finding finding = call.toFinding(outcome, assemblies, assembly, sequence);
    findings.add(finding);
    return finding;
  }

  private static Range<Long> range(Extent extent) {
    return Range.closedOpen(extent.start(), extent.end());
  }

  private static long length(Range<Long> range) {
    return range.upperEndpoint() - range.lowerEndpoint();
  }
}
