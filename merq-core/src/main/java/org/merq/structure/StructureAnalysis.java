package org.merq.structure;

import com.google.common.base.Suppliers;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.merq.copies.CopyRegion;
import org.merq.evidence.Analysis;
import org.merq.evidence.Findings;
import org.merq.evidence.PerAssembly;
import org.merq.evidence.Scan;
import org.merq.placement.PackedAssemblies;
import org.merq.placement.ReadPass;
import org.merq.position.SequenceSet;
import org.merq.sort.LongSpill;
import org.merq.structure.AssemblyStructure.Check;

/** Misassemblies and switches from long reads, if there are any, and junctions from the k-mers. */
public final class StructureAnalysis implements Analysis<AssemblyStructure> {
  /** The k-mers that a fault costs lie this near its ends, whatever k is. */
  private static final int NEAR_FAULT = 100;

  private final Findings findings;
  private final IntFunction<Iterable<CopyRegion>> duplications;
  private final StructureSinks sinks;
  private final List<LongSpill> junctions = new ArrayList<>();
  private final long[] junctionCounts;
  private final Supplier<Optional<Checked>> checked = Suppliers.memoize(this::call);
  private @Nullable ReadTraces traces;

  /** What is kept of the pass once its memory is given back. Each list is by assembly. */
  private record Checked(
      LongReads reads, List<Optional<StructureCalls>> calls, List<RangeSet<Long>> faulty) {}

  /**
   * Starts the analysis.
   *
   * @param pass must run before anything is asked of this
   * @param duplications gives an assembly's false duplications, after the scans
   */
  public StructureAnalysis(
      Findings findings,
      Optional<ReadPass> pass,
      IntFunction<Iterable<CopyRegion>> duplications,
      StructureSinks sinks) {
    this.findings = findings;
    this.duplications = duplications;
    this.sinks = sinks;
    findings.sets().forEach(set -> junctions.add(new LongSpill(findings.job().scratch())));
    junctionCounts = new long[junctions.size()];
    long bases = findings.sets().stream().mapToLong(SequenceSet::totalLength).sum();
    pass.ifPresent(
        shared ->
            shared.add(
                () -> LongReadTally.bytesNeeded(bases),
                assemblies -> {
                  traces = new ReadTraces(assemblies, findings.job());
                  return traces::sink;
                }));
  }

  /** Whether an interval touches a misassembly, which accounts for the k-mers that it lacks. */
  public boolean covers(int assembly, int sequence, long start, long end) {
    Range<Long> interval = Range.closed(key(sequence, start), key(sequence, end));
    return checked.get().filter(it -> it.faulty().get(assembly).intersects(interval)).isPresent();
  }

  /** Takes a place that no path of the reads' k-mers crosses. They come in order. */
  public void junction(int assembly, int sequence, long start, long end) {
    if (!covers(assembly, sequence, start, end)) {
      junctions.get(assembly).add(sequence).add(start).add(end);
      junctionCounts[assembly]++;
    }
  }

  @Override
  public void listen(int assembly, Scan scan) {}

  /** Comes after the last junction. */
  @Override
  public PerAssembly<AssemblyStructure> finish() {
    List<Optional<StructureCalls>> calls = new ArrayList<>();
    List<AssemblyStructure> each = new ArrayList<>();
    for (SequenceSet set : findings.sets()) {
      int assembly = each.size();
      calls.add(checked.get().flatMap(it -> it.calls().get(assembly)));
      Optional<StructureTotals> totals =
          calls.get(assembly).map(it -> StructureTotals.of(it, set.totalLength()));
      each.add(
          new AssemblyStructure(
              junctionCounts[assembly], checked.get().map(it -> new Check(it.reads(), totals))));
    }
    sinks.write(calls, junctions.stream().map(StructureAnalysis::replay).toList());
    return new PerAssembly<>(each, each.stream().reduce(AssemblyStructure::plus));
  }

  @Override
  public void close() {
    junctions.forEach(LongSpill::close);
    if (traces != null) {
      traces.close();
    }
  }

  private Optional<Checked> call() {
    if (traces == null) {
      return Optional.empty();
    }
    try (ReadTraces done = traces) {
      traces = null;
      LongReads reads = done.tally.finish();
      List<Integer> assemblies = IntStream.range(0, junctions.size()).boxed().toList();
      ReadFitness.review(
          reads, assemblies.stream().map(done.tally::depth).toList(), findings.job());
      List<Optional<StructureCalls>> calls =
          reads.placedBases() == 0
              ? Collections.nCopies(assemblies.size(), Optional.empty())
              : findings
                  .job()
                  .mapShares(
                      assemblies.size(),
                      (i, share) ->
                          Optional.of(
                              new StructureCaller(done, i)
                                  .call(duplicated(done.assemblies, i), share)));
      return Optional.of(
          new Checked(reads, calls, calls.stream().map(StructureAnalysis::faulty).toList()));
    }
  }

  private List<Extent> duplicated(PackedAssemblies assemblies, int assembly) {
    List<Extent> extents = new ArrayList<>();
    for (CopyRegion region : duplications.apply(assembly)) {
      long origin = assemblies.start(assembly, region.sequence());
      extents.add(new Extent(origin + region.start(), origin + region.end()));
    }
    return extents;
  }

  /** Inside an inversion or a duplication, an error is still an error. */
  private static RangeSet<Long> faulty(Optional<StructureCalls> calls) {
    RangeSet<Long> faulty = TreeRangeSet.create();
    for (Finding fault : calls.map(StructureCalls::findings).orElse(List.of())) {
      Extent whole =
          new Extent(key(fault.sequence(), fault.start()), key(fault.sequence(), fault.end()));
      List<Extent> places =
          switch (fault.kind()) {
            case MISJOIN, DELETION, INSERTION -> List.of(whole);
            case INVERSION -> List.of(Extent.at(whole.start()), Extent.at(whole.end()));
            case DUPLICATION -> List.of(Extent.at(whole.middle()).widened(whole.length() / 100));
            case SWITCH, GAP, JUNCTION -> List.of();
          };
      places.forEach(
          it -> faulty.add(Range.closed(it.start() - NEAR_FAULT, it.end() + NEAR_FAULT)));
    }
    return faulty;
  }

  /** Orders the positions of all sequences, with room between them. */
  private static long key(int sequence, long position) {
    return ((long) sequence << 36) + position;
  }

  private static Iterable<Finding> replay(LongSpill spill) {
    return () -> {
      LongSpill.Reader in = spill.reader();
      return new AbstractIterator<>() {
        @Override
        protected @Nullable Finding computeNext() {
          return in.hasNext()
              ? Finding.junction((int) in.next(), in.next(), in.next())
              : endOfData();
        }
      };
    };
  }
}
