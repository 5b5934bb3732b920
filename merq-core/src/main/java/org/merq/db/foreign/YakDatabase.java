package org.merq.db.foreign;

import java.nio.file.Path;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.kmer.Kmers;
import org.merq.run.Job;

/**
 * A yak file. A k-mer's bucket is the low bits of its {@link YakHash}, and its key is the other
 * bits followed by the count.
 *
 * <pre>
 * magic, u32 k, u32 bucket bits, u32 count bits
 * for each bucket: u32 capacity, u32 keys, u64[] the keys
 * </pre>
 */
final class YakDatabase implements KmerSource {
  static final String ENDING = ".yak";

  /** {@code YAK\2}. */
  static final long MAGIC = 0x024b4159;

  static final int COUNT_BITS = 10;
  static final long COUNT_CAP = (1 << COUNT_BITS) - 1;

  /** From k=32 on, yak keeps a hash from which the k-mer cannot be had again. */
  static final int MAX_K = 31;

  private static final int MAX_BUCKET_BITS = 20;

  private final Path path;
  private final int k;
  private final int bucketBits;

  /** The byte at which each bucket starts. */
  private final long[] starts;

  private final long kmers;

  YakDatabase(Path path) {
    this.path = path;
    try (BinaryFile file = BinaryFile.open(path)) {
      if (file.readUnsignedInt() != MAGIC) {
        throw file.unsupported(
            "this yak file is compressed, or of an unknown version",
            "decompress it, or count the reads again");
      }
      long statedK = file.readUnsignedInt();
      long statedBits = file.readUnsignedInt();
      file.require(
          statedBits <= MAX_BUCKET_BITS && file.readUnsignedInt() == COUNT_BITS,
          "its header is not that of a yak file");
      k = file.requireK(statedK);
      if (k > MAX_K) {
        throw file.unsupported(
            "it has k=" + k + ", and above k=" + MAX_K + " yak keeps only hashes of the k-mers",
            "count the reads with merq count");
      }
      bucketBits = (int) statedBits;
      starts = new long[1 << bucketBits];
      long sum = 0;
      for (int bucket = 0; bucket < starts.length; bucket++) {
        starts[bucket] = file.position();
        long keys = readSize(file);
        sum += keys;
        file.seek(file.position() + keys * Long.BYTES);
      }
      file.require(file.position() == file.size(), "more data follows its last bucket");
      kmers = sum;
    }
  }

  private static long readSize(BinaryFile file) {
    long capacity = file.readUnsignedInt();
    long keys = file.readUnsignedInt();
    file.require(keys <= capacity, "a bucket holds more k-mers than it has room for");
    return keys;
  }

  @Override
  public Size size() {
    return new Size(k, kmers, starts.length);
  }

  /** A damaged key is as likely to stand for either strand, and yak keeps only the first. */
  @Override
  public void read(int bucket, KmerSink sink) {
    YakHash hashes = new YakHash(k);
    try (BinaryFile file = BinaryFile.open(path)) {
      for (long left = readSize(file.seek(starts[bucket])); left > 0; left--) {
        long key = file.readLong();
        long hash = (key >>> COUNT_BITS << bucketBits) | bucket;
        long head = hashes.head(hash);
        file.require(
            hash >>> (2 * k) == 0
                && Long.compareUnsigned(head, Kmers.reverseComplementHead(head, 0, k)) <= 0,
            "a key is not that of a k-mer");
        sink.accept(head, 0, key & COUNT_CAP);
      }
    }
  }

  @Override
  public CountLimits finish(Histogram counts, Job job) {
    return new CountLimits(
        CountLimits.apparentFloor(counts), counts.kmersAt(COUNT_CAP) > 0 ? COUNT_CAP : 0, 0);
  }
}
