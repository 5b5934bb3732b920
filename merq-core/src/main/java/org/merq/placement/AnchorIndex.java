package org.merq.placement;

import static org.merq.placement.AnchorSampler.BLOCK;
import static org.merq.placement.AnchorSampler.HASH_BITS;
import static org.merq.placement.Chain.K;

import java.util.Arrays;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.Workers;

/**
 * The sampled k-mers that occur once in an assembly, with their places. The top bits of a k-mer's
 * hash name a partition; the rest, the place and the strand fill one word, so lookups are exact.
 */
final class AnchorIndex {
  /** An entry and its share of the directory, for each sampled k-mer. */
  static final double BYTES_PER_BASE = (Long.BYTES + Integer.BYTES / 3.0) / AnchorSampler.ONE_IN;

  private static final int MIN_PARTITION_BITS = 6;
  private static final int ENTRIES_PER_BUCKET = 3;

  /** So many entries from a bucket's start are searched without a branch. */
  private static final int LOOKAHEAD = 8;

  private final PackedAssemblies assemblies;
  private final int placeBits;
  private final int restBits;
  private final int bucketShift;

  /** Sorted, and padded for the lookahead with words above all others. */
  private final long[][] entries;

  /** For each partition, the first entry of each bucket. */
  private final int[][] directories;

  AnchorIndex(PackedAssemblies assemblies, Job job) {
    this.assemblies = assemblies;
    long places = assemblies.bases().capacity();
    placeBits = Long.SIZE - Long.numberOfLeadingZeros(places);
    // One bit is the strand, and the sign bit stays clear.
    restBits = Math.min(HASH_BITS - MIN_PARTITION_BITS, Long.SIZE - 2 - placeBits);
    entries = new long[1 << (HASH_BITS - restBits)][];
    directories = new int[entries.length][];
    long buckets = places / AnchorSampler.ONE_IN / ENTRIES_PER_BUCKET / entries.length;
    bucketShift = restBits - (63 - Long.numberOfLeadingZeros(Math.max(1, buckets)));
    try (Monitor.Progress progress = job.monitor().begin("Choosing anchors", entries.length)) {
      fill(job.threads());
      Workers.forEach(
          job.threads(),
          entries.length,
          () ->
              partition -> {
                keepUnique(partition);
                progress.advance(1);
              });
    }
  }

  /** One thread's way to look k-mers up. */
  final class Probe {
    private final AnchorSampler sampler = new AnchorSampler();
    private final int[] firsts = new int[BLOCK];

    /** Written only so that the loads which bring the buckets into the cache are not dropped. */
    private final long[] heads = new long[BLOCK];

    /** Passes each anchor of a read, in order, to the chainer of its assembly. */
    void find(BitPlanes read, int length, Chainer[] chainers) {
      for (int block = 0; block + K <= length; block += BLOCK) {
        int count = sampler.sample(read, block, length);
        fetch(count);
        for (int i = 0; i < count; i++) {
          match(i, block + sampler.starts[i], chainers);
        }
      }
    }

    /** Finds where each k-mer would stand, with no branches, so that the cache misses overlap. */
    private void fetch(int count) {
      long[] keys = sampler.keys;
      for (int i = 0; i < count; i++) {
        firsts[i] = directories[partition(keys[i])][(int) (rest(keys[i]) >>> bucketShift)];
      }
      for (int i = 0; i < count; i++) {
        long[] sorted = entries[partition(keys[i])];
        heads[i] = sorted[firsts[i]] | sorted[firsts[i] + LOOKAHEAD - 1];
      }
      for (int i = 0; i < count; i++) {
        long[] sorted = entries[partition(keys[i])];
        long least = rest(keys[i]) << (placeBits + 1);
        int at = firsts[i];
        for (int step = LOOKAHEAD / 2; step > 0; step /= 2) {
          at += step & (int) ((sorted[at + step - 1] - least) >> 63);
        }
        firsts[i] = at;
      }
    }

    private void match(int sample, int offset, Chainer[] chainers) {
      long key = sampler.keys[sample];
      long[] sorted = entries[partition(key)];
      long least = rest(key) << (placeBits + 1);
      int at = firsts[sample];
      long entry = sorted[at];
      while (entry < least) {
        entry = sorted[++at];
      }
      while ((entry ^ least) >>> (placeBits + 1) == 0 && entry != Long.MAX_VALUE) {
        long place = place(entry);
        long reversed = -((entry ^ key) & 1);
        chainers[assemblies.assemblyAt(place)].add(offset, place - (reversed & (2 * place + K)));
        entry = sorted[++at];
      }
    }
  }

  /**
   * Counts, and then fills partitions of just the right size. Each thread has a range of places.
   */
  private void fill(int threads) {
    int[][] cursors = new int[threads][entries.length];
    Workers.onThreads(threads, share -> sample(share, threads, cursors[share], false));
    for (int partition = 0; partition < entries.length; partition++) {
      int size = 0;
      for (int[] cursor : cursors) {
        int count = cursor[partition];
        cursor[partition] = size;
        size += count;
      }
      entries[partition] = new long[size];
    }
    Workers.onThreads(threads, share -> sample(share, threads, cursors[share], true));
  }

  private void sample(int share, int shares, int[] cursors, boolean store) {
    long places = assemblies.bases().capacity();
    long from = places * share / shares;
    long to = places * (share + 1) / shares;
    AnchorSampler sampler = new AnchorSampler();
    int contig = Math.max(0, assemblies.contigAt(from));
    for (; contig < assemblies.contigs() && assemblies.contigStart(contig) < to; contig++) {
      long end = Math.min(assemblies.contigEnd(contig), to + K - 1);
      for (long at = Math.max(from, assemblies.contigStart(contig)); at + K <= end; at += BLOCK) {
        Workers.checkCancelled();
        int count = sampler.sample(assemblies.bases(), at, end);
        for (int i = 0; i < count; i++) {
          long key = sampler.keys[i];
          int slot = cursors[partition(key)]++;
          if (store) {
            long place = at + sampler.starts[i];
            entries[partition(key)][slot] = (rest(key) << placeBits | place) << 1 | (key & 1);
          }
        }
      }
    }
  }

  private void keepUnique(int partition) {
    long[] sorted = entries[partition];
    int size = sorted.length;
    Arrays.sort(sorted);
    int kept = 0;
    for (int first = 0, end = 0; first < size; first = end) {
      do {
        end++;
      } while (end < size && isSameInOneAssembly(sorted[first], sorted[end]));
      if (end == first + 1) {
        sorted[kept++] = sorted[first];
      }
    }
    entries[partition] = Arrays.copyOf(sorted, kept + LOOKAHEAD);
    Arrays.fill(entries[partition], kept, kept + LOOKAHEAD, Long.MAX_VALUE);
    int[] directory = new int[1 << (restBits - bucketShift)];
    for (int bucket = 0, at = 0; bucket < directory.length; bucket++) {
      while (at < kept && sorted[at] >>> (placeBits + 1 + bucketShift) < bucket) {
        at++;
      }
      directory[bucket] = at;
    }
    directories[partition] = directory;
  }

  private boolean isSameInOneAssembly(long entry, long other) {
    return (entry ^ other) >>> (placeBits + 1) == 0
        && assemblies.assemblyAt(place(entry)) == assemblies.assemblyAt(place(other));
  }

  private int partition(long key) {
    return (int) (key >>> (restBits + 1));
  }

  private long rest(long key) {
    return key >>> 1 & (1L << restBits) - 1;
  }

  private long place(long entry) {
    return entry >>> 1 & (1L << placeBits) - 1;
  }
}
