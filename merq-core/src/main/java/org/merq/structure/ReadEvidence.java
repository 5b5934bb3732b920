package org.merq.structure;

import java.io.Closeable;
import java.util.List;
import java.util.function.Supplier;
import org.merq.placement.Extension;
import org.merq.placement.PackedAssemblies;
import org.merq.placement.PlacementSink;
import org.merq.placement.ReadMismatches;
import org.merq.placement.SequenceSpill;
import org.merq.run.Job;
import org.merq.run.MemoryLedger.Need;
import org.merq.sort.Spill;

/** What a pass leaves of the long reads: their alignments, splits and mismatches, on disk. */
public final class ReadEvidence implements Closeable {
  final PackedAssemblies assemblies;
  final LongReadTally tally;

  /** Where a read is collinear from one anchor to another, and so spans what lies between. */
  final SequenceSpill<PackedRange> anchored;

  /** Where a read aligns, also beyond its anchors. */
  final SequenceSpill<PackedRange> aligned;

  final SequenceSpill<SplitRead> splitReads;
  public final SequenceSpill<ReadMismatches> mismatches;

  public ReadEvidence(PackedAssemblies assemblies, Job job) {
    this.assemblies = assemblies;
    tally = new LongReadTally(assemblies);
    Supplier<Spill<PackedRange>> spans =
        () -> new Spill<>(job.scratch(), PackedRange::write, PackedRange::read);
    anchored =
        new SequenceSpill<>(assemblies, spans, PackedRange::start, span -> PackedRange.BYTES);
    aligned = new SequenceSpill<>(assemblies, spans, PackedRange::start, span -> PackedRange.BYTES);
    splitReads =
        new SequenceSpill<>(
            assemblies,
            () -> new Spill<>(job.scratch(), SplitRead::write, SplitRead::read),
            SplitRead::place,
            read -> SplitRead.BYTES);
    mismatches =
        new SequenceSpill<>(
            assemblies,
            () -> new Spill<>(job.scratch(), ReadMismatches::write, ReadMismatches::read),
            ReadMismatches::start,
            ReadMismatches::bytes);
  }

  /** What it holds in memory. */
  public static Need need(long assemblyBases) {
    return new Need("the long reads' depth", LongReadTally.bytesNeeded(assemblyBases));
  }

  /** The median depth of the long reads on an assembly, once the pass is over. */
  public int depth(int assembly) {
    return tally.depth(assembly);
  }

  /** A new sink for one thread. */
  public PlacementSink sink() {
    Extension extension = new Extension(assemblies);
    SplitReadFinder splits = new SplitReadFinder(this);
    ReadMismatches.Recorder alleles = new ReadMismatches.Recorder(assemblies, mismatches::add);
    return read -> {
      if (read.isLong()) {
        tally.add(read, extension);
        for (int assembly = 0; assembly < assemblies.sets().size(); assembly++) {
          splits.record(read, assembly);
          alleles.record(read, assembly);
        }
      }
    };
  }

  @Override
  public void close() {
    List.of(anchored, aligned, splitReads, mismatches).forEach(SequenceSpill::close);
  }
}
