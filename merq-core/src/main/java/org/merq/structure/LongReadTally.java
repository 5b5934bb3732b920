package org.merq.structure;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.merq.placement.Chain;
import org.merq.placement.Extension;
import org.merq.placement.PackedAssemblies;
import org.merq.placement.PlacedRead;

/** Learns the length, the error rate and the depth of long reads, from all threads. */
final class LongReadTally {
  /** Depth is counted at one place in so many. */
  private static final int DEPTH_STEP = 1 << 10;

  /** The error rate is taken from so many bases of a read, to keep it cheap. */
  private static final int ERROR_SAMPLE = 3000;

  private static final int RATE_STEPS = 10_000;
  private static final int LENGTH_STEP = 100;
  private static final int LENGTH_STEPS = 10_000;

  private final PackedAssemblies assemblies;
  private final LongAdder reads = new LongAdder();
  private final LongAdder bases = new LongAdder();
  private final AtomicLongArray placedByLength = new AtomicLongArray(LENGTH_STEPS);
  private final AtomicLongArray readsByRate = new AtomicLongArray(RATE_STEPS + 1);
  private final AtomicIntegerArray depths;

  LongReadTally(PackedAssemblies assemblies) {
    this.assemblies = assemblies;
    depths = new AtomicIntegerArray(stepOf(end(assemblies.sets().size() - 1)));
  }

  static long bytesNeeded(long assemblyBases) {
    return assemblyBases / DEPTH_STEP * Integer.BYTES;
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
    placedByLength.addAndGet(
        Math.min(LENGTH_STEPS - 1, read.length() / LENGTH_STEP), read.length());
    extension.run(read, best.readStart() + 1, best.startPlace() + 1, ERROR_SAMPLE, true);
    readsByRate.incrementAndGet((int) Math.round(extension.errorRate() * RATE_STEPS));
  }

  LongReads finish() {
    long placed = sum(placedByLength);
    return new LongReads(
        reads.sum(),
        bases.sum(),
        placed,
        (long) median(placedByLength) * LENGTH_STEP,
        placed == 0
            ? OptionalDouble.empty()
            : OptionalDouble.of((double) median(readsByRate) / RATE_STEPS));
  }

  /** The median depth of those parts of an assembly that have reads; zero if none has. */
  int depth(int assembly) {
    int[] covered =
        IntStream.range(stepOf(assemblies.start(assembly, 0)), stepOf(end(assembly)))
            .map(depths::get)
            .filter(depth -> depth > 0)
            .toArray();
    Arrays.sort(covered);
    return covered.length == 0 ? 0 : covered[covered.length / 2];
  }

  private long end(int assembly) {
    return assemblies.start(assembly, assemblies.sets().get(assembly).size());
  }

  private static int stepOf(long place) {
    return (int) ((place + DEPTH_STEP - 1) / DEPTH_STEP);
  }

  private static long sum(AtomicLongArray weights) {
    return IntStream.range(0, weights.length()).mapToLong(weights::get).sum();
  }

  private static int median(AtomicLongArray weights) {
    long left = (sum(weights) + 1) / 2;
    int index = 0;
    while ((left -= weights.get(index)) > 0) {
      index++;
    }
    return index;
  }
}
