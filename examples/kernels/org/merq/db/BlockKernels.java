package org.merq.db;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Encoding and decoding a block of 21-mers, in time per k-mer. */
@State(Scope.Thread)
public class BlockKernels {
  private static final int K = 21;
  private static final int SIZE = BlockLayout.MAX_KMERS;

  private final long[] heads =
      new Random(1)
          .longs(0, 1 << 28)
          .distinct()
          .limit(SIZE)
          .sorted()
          .map(head -> head << (64 - 2 * K))
          .toArray();
  private final long[] tails = new long[SIZE];
  private final long[] counts =
      new Random(2).longs(SIZE, -50, 50).map(count -> Math.max(1, count)).toArray();
  private final BlockEncoder encoder = new BlockEncoder(K);
  private final BlockDecoder decoder = new BlockDecoder(K);

  public BlockKernels() {
    encoder.encode(heads, tails, counts, SIZE);
  }

  @Benchmark
  @OperationsPerInvocation(SIZE)
  public int encode() {
    return encoder.encode(heads, tails, counts, SIZE);
  }

  @Benchmark
  @OperationsPerInvocation(SIZE)
  public void decode() throws Exception {
    decoder.decode(BlockLayout.read(encoder.bytes(), 0), encoder.bytes(), 0);
  }
}
