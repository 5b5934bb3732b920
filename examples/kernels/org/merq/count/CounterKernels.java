package org.merq.count;

import java.util.Random;
import org.merq.kmer.Kmers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The counter's inner loops at k=21, in time per base or per key. */
@State(Scope.Thread)
public class CounterKernels {
  private static final int SIZE = 1 << 15;

  private final byte[] letters = new byte[SIZE];
  private final long[] keys = new Random(1).longs(SIZE, 0, SIZE / 6).map(Long::reverse).toArray();
  private final PackedBases bases = new PackedBases(21, SIZE);
  private final Minimizers minimizers = new Minimizers(SuperKmerFormat.of(21), SIZE);
  private final CountTable table = new CountTable(1, 1 << 26, (slots, from, to) -> {});

  public CounterKernels() {
    Random random = new Random(1);
    for (int i = 0; i < SIZE; i++) {
      letters[i] = Kmers.letter(random.nextInt(4));
    }
    bases.load(letters, 0, SIZE);
  }

  @Benchmark
  @OperationsPerInvocation(SIZE)
  public void packBases() {
    bases.load(letters, 0, SIZE);
  }

  @Benchmark
  @OperationsPerInvocation(SIZE)
  public void findMinimizers() {
    minimizers.find(bases);
  }

  @Benchmark
  @OperationsPerInvocation(SIZE)
  public void countKeys() {
    table.addKeys(keys, 0, SIZE);
    table.drain();
  }
}
