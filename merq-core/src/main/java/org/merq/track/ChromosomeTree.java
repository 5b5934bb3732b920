package org.merq.track;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.merq.io.TrackName;

/** A bigWig's B+ tree from sequence names to their numbers and lengths. */
final class ChromosomeTree {
  private static final int MAGIC = 0x78CA8C91;
  private static final int VALUE_BYTES = 8;

  private final IntFunction<String> names;
  private final IntToLongFunction lengths;
  private final int[] sorted;
  private final int keyBytes;

  ChromosomeTree(int count, IntFunction<String> names, IntToLongFunction lengths) {
    this.names = names;
    this.lengths = lengths;
    sorted = IntStream.range(0, count).toArray();
    keyBytes = Arrays.stream(sorted).map(sequence -> key(sequence).length).max().orElse(1);
    // Plain numbers are sorted: an object for each of millions of names would not fit.
    IntArrays.mergeSort(sorted, (one, other) -> Arrays.compareUnsigned(key(one), key(other)));
  }

  void write(BinaryOutput out) {
    out.int32(MAGIC).int32(Math.min(sorted.length, TreeShape.FAN_OUT));
    out.int32(keyBytes).int32(VALUE_BYTES).int64(sorted.length).int64(0);
    TreeShape.write(
        out,
        sorted.length,
        keyBytes + Long.BYTES,
        (first, last) -> out.padded(key(sorted[(int) first]), keyBytes),
        keyBytes + VALUE_BYTES,
        item -> {
          int sequence = sorted[(int) item];
          out.padded(key(sequence), keyBytes).int32(sequence).int32(lengths.applyAsLong(sequence));
        });
  }

  private byte[] key(int sequence) {
    return TrackName.escape(names.apply(sequence)).getBytes(UTF_8);
  }
}
