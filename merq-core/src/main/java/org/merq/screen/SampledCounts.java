package org.merq.screen;

import com.google.common.math.Stats;
import com.google.common.primitives.UnsignedBytes;
import org.merq.kmer.Histogram;
import org.merq.lookup.KmerTable;

/** The read counts of an assembly's {@link PositionSample}, in its order. */
final class SampledCounts {
  /** Higher counts are all stored as this one. */
  static final int MAX_COUNT = UnsignedBytes.toInt(UnsignedBytes.MAX_VALUE);

  /** Neighbouring k-mers share their reads over at most about this many bases. */
  private static final int BLOCK_BASES = 50_000;

  /** Fewer blocks give no variance, and each is then taken for one clump. */
  private static final int MIN_BLOCKS = 5;

  /** No cluster of errors is this long. */
  private static final int MIN_HOLE_BASES = 100;

  final PositionSample sample;

  /** All the k-mers of the assembly, sampled or not. */
  final long total;

  private final byte[] counts;
  private int next;

  SampledCounts(PositionSample sample, long size, long total) {
    this.sample = sample;
    this.total = total;
    counts = new byte[Math.toIntExact(size)];
  }

  /** Takes the counts of the k-mers that a table holds, whose tags are one more. */
  void fill(KmerTable table) {
    next = 0;
    sample.walk(
        (head, tail) -> {
          long entry = table.find(head, tail);
          if (entry != KmerTable.ABSENT) {
            counts[next] = (byte) (table.tag(entry) - 1);
          }
          next++;
        });
  }

  Histogram histogram() {
    Histogram.Builder histogram = new Histogram.Builder();
    for (byte count : counts) {
      histogram.add(UnsignedBytes.toInt(count));
    }
    return histogram.build();
  }

  /** The index of dispersion of the k-mers in one read. They come in clumps, as missed ones do. */
  double clumping() {
    int perBlock = (int) Math.max(1, BLOCK_BASES / sample.stride());
    int[] singles = new int[(counts.length - 1) / perBlock + 1];
    for (int i = 0; i < counts.length; i++) {
      singles[i / perBlock] += counts[i] == 1 ? 1 : 0;
    }
    Stats blocks = Stats.of(singles);
    return blocks.count() < MIN_BLOCKS || blocks.mean() == 0
        ? blocks.mean()
        : blocks.sampleVariance() / blocks.mean();
  }

  /** The places at which supported k-mers give way to a long hole. */
  long coverageEnds() {
    long hole = 2 + MIN_HOLE_BASES / sample.stride();
    long ends = 0;
    long run = hole;
    for (byte count : counts) {
      run = count == 0 ? run + 1 : 0;
      ends += run == hole ? 1 : 0;
    }
    return ends;
  }
}
