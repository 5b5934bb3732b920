package org.merq.sort;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Sorting one partition of 21-mers, in time per record. */
@State(Scope.Thread)
public class SortKernel {
  private static final int SIZE = 1 << 14;

  private final long[] records = new Random(1).longs(SIZE).toArray();
  private final long[] sorted = new long[SIZE];
  private final RadixSorter sorter = new RadixSorter(1, 30);

  @Benchmark
  @OperationsPerInvocation(SIZE)
  public void sort() {
    System.arraycopy(records, 0, sorted, 0, SIZE);
    sorter.sort(sorted, SIZE);
  }
}
