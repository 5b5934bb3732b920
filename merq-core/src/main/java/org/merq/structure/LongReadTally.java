package org.merq.structure;

import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.merq.kmer.MedianTally;
import org.merq.placement.Chain;
import org.merq.placement.Extension;
import org.merq.placement.PackedAssemblies;
import org.merq.placement.PlacedRead;

/** Learns the length, the error rate and the depth of long reads, from all threads. */
final class LongReadTally {
  /** Depth is counted at one place in so many. */
  private static final int DEPTH_STEP_BASES = 1 << 10;

  /** The error rate is taken from so many bases of a read, to keep it cheap. */
  private static final int ERROR_SAMPLE_BASES = 3000;

  private static final int RATE_STEPS = 10_000;
  private static final int LENGTH_STEP_BASES = 100;
  private static final int LENGTH_STEPS = 10_000;

  private final PackedAssemblies assemblies;
  private final AtomicIntegerArray depths;
  private final LongAdder reads = new LongAdder();
  private final LongAdder bases = new LongAdder();
  private final MedianTally basesByLength = new MedianTally();
  private final MedianTally errorRates = new MedianTally();
  private long placedBases;

  LongReadTally(PackedAssemblies assemblies) {
    this.assemblies = assemblies;
    depths = new AtomicIntegerArray(stepOf(end(assemblies.sets().size() - 1)));
  }

  static long bytesNeeded(long assemblyBases) {
    return assemblyBases / DEPTH_STEP_BASES * Integer.BYTES;
  }

  void add(PlacedRead read, Extension extension) {
    reads.increment();
    bases.add(read.length());
    if (read.chains().isEmpty()) {
      return;
    }
    Chain best = read.chains().get(0);
    for (Chain chain : read.chains()) {
      best = chain.anchors() > best.anchors() ? chain : best;
      PackedRange extent = PackedRange.between(chain.startPlace(), chain.endPlace());
      for (int step = stepOf(extent.start()); step < stepOf(extent.end()); step++) {
        depths.incrementAndGet(step);
      }
    }

    extension.run(read, best.readStart() + 1, best.startPlace() + 1, ERROR_SAMPLE_BASES, true);
    synchronized (this) {
      placedBases += read.length();
      basesByLength.add(
          Math.min(LENGTH_STEPS - 1, read.length() / LENGTH_STEP_BASES), read.length());
      errorRates.add(Math.round(extension.errorRate() * RATE_STEPS), 1);
    }
  }

  /** Once, after the last read. */
  LongReads finish() {
    return new LongReads(
        reads.sum(),
        bases.sum(),
        placedBases,
        Math.max(0, basesByLength.take()) * LENGTH_STEP_BASES,
        placedBases == 0
            ? OptionalDouble.empty()
            : OptionalDouble.of((double) errorRates.take() / RATE_STEPS));
  }

  /** The median depth of those parts of an assembly that have reads; zero if none has. */
  int depth(int assembly) {
    int[] covered =
        IntStream.range(stepOf(assemblies.start(assembly, 0)), stepOf(end(assembly)))
            .map(depths::get)
            .filter(depth -> depth > 0)
            .sorted()
            .toArray();
    return covered.length == 0 ? 0 : covered[covered.length / 2];
  }

  private long end(int assembly) {
    return assemblies.start(assembly, assemblies.sets().get(assembly).size());
  }

  private static int stepOf(long place) {
    return (int) ((place + DEPTH_STEP_BASES - 1) / DEPTH_STEP_BASES);
  }
}
