package org.merq.db.foreign;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.merq.db.KmerDatabase;
import org.merq.io.OrderedOutput;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.sort.KmerBins;
import org.merq.sort.MemoryPlan;

/** Writes the file that {@link YakDatabase} describes, with each bucket's keys in rising order. */
final class YakWriter {
  /** yak's default, and hifiasm needs both parents to have the same. */
  private static final int BUCKET_BITS = 10;

  private static final int BUCKETS = 1 << BUCKET_BITS;
  private static final int PARTITIONS_PER_BUCKET = Kmers.PARTITIONS / BUCKETS;

  private YakWriter() {}

  static void write(KmerDatabase database, Path file, Job job) {
    int k = database.spec().k();
    YakHash hashes = new YakHash(k);
    // The sort key is the hash with its bucket moved to the front.
    ResortedKmers.Keys keys =
        (head, tail, count, keyed) -> {
          long hash = hashes.of(head);
          keyed.accept(
              (hash << (64 - BUCKET_BITS)) | (hash >>> BUCKET_BITS << (64 - 2 * k)), 0, count);
        };
    try (ResortedKmers kmers = new ResortedKmers(database, YakDatabase.COUNT_BITS, keys, job);
        OutputStream out = Files.newOutputStream(file)) {
      OrderedOutput ordered =
          new OrderedOutput(out, file.toString(), MemoryPlan.of(job).streamBytes());
      kmers.run(
          "Writing " + file.getFileName(),
          BUCKETS,
          (reader, bucket) -> {
            OrderedOutput.Lane lane = ordered.lane();
            lane.begin(bucket);
            try (BinaryWriter writer = new BinaryWriter(lane, file)) {
              writeBucket(bucket, k, kmers, reader, writer);
            }
            lane.end();
          });
    } catch (IOException e) {
      throw MerqException.io("write", file, e);
    }
  }

  private static void writeBucket(
      int bucket, int k, ResortedKmers kmers, KmerBins.Reader reader, BinaryWriter out) {
    if (bucket == 0) {
      out.u32(YakDatabase.MAGIC).u32(k).u32(BUCKET_BITS).u32(YakDatabase.COUNT_BITS);
    }
    int first = bucket * PARTITIONS_PER_BUCKET;
    long size = 0;
    for (int partition = first; partition < first + PARTITIONS_PER_BUCKET; partition++) {
      size += kmers.size(partition);
    }
    // yak's tables have a power of two of places, and grow when three quarters are taken.
    out.u32(Math.max(4, 2 * Long.highestOneBit(size * 4 / 3))).u32(size);
    for (int partition = first; partition < first + PARTITIONS_PER_BUCKET; partition++) {
      kmers.consume(
          reader,
          partition,
          (key, tail, count) -> {
            long rest = (key & ~Kmers.topBits(BUCKET_BITS)) >>> (64 - 2 * k);
            out.u64((rest << YakDatabase.COUNT_BITS) | count);
          });
    }
  }
}
