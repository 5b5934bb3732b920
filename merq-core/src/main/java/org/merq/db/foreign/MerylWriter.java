package org.merq.db.foreign;

import java.nio.file.Path;
import java.util.function.Function;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Histogram;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.sort.KmerBins;

/** Writes the files of a meryl folder, in the format of meryl 1.4. One writer serves one thread. */
final class MerylWriter implements KmerSink {
  static final int COUNT_BITS = 32;
  static final long COUNT_CAP = (1L << COUNT_BITS) - 1;

  /** As in what meryl's own operations write. A prefix is thus a partition. */
  static final int PREFIX_BITS = Kmers.PARTITION_BITS;

  private static final int FILE_BITS = 6;
  private static final int FILES = 1 << FILE_BITS;
  private static final int PREFIXES_PER_FILE = 1 << (PREFIX_BITS - FILE_BITS);

  /** A prefix with more k-mers takes several blocks. */
  private static final int BLOCK_KMERS = 1 << 15;

  private final int suffixBits;
  private final BinaryWriter data;
  private final MerylBitsWriter bits = new MerylBitsWriter();
  private final long[] heads = new long[BLOCK_KMERS];
  private final long[] tails = new long[BLOCK_KMERS];
  private final long[] counts = new long[BLOCK_KMERS];
  private int size;

  private MerylWriter(int k, BinaryWriter data) {
    this.suffixBits = 2 * k - PREFIX_BITS;
    this.data = data;
  }

  static void write(KmerDatabase database, Function<String, Path> files, Job job) {
    int k = database.spec().k();
    writeIndex(files.apply(MerylDatabase.INDEX), k, database.histogram());
    ResortedKmers.Keys keys = (head, tail, count, keyed) -> addKey(head, tail, k, count, keyed);
    try (ResortedKmers kmers = new ResortedKmers(database, COUNT_BITS, keys, job)) {
      kmers.run(
          "Writing meryl's files",
          FILES,
          (reader, number) -> writeFile(number, k, kmers, reader, files));
    }
  }

  /** With T before G, the other strand may be the one that comes first. */
  private static void addKey(long head, long tail, int k, long count, KmerSink keyed) {
    long ownHead = MerylDatabase.swapGAndT(head);
    long ownTail = MerylDatabase.swapGAndT(tail);
    long otherHead = MerylDatabase.swapGAndT(Kmers.reverseComplementHead(head, tail, k));
    long otherTail = MerylDatabase.swapGAndT(Kmers.reverseComplementTail(head, k));
    boolean own = Kmers.compare(ownHead, ownTail, otherHead, otherTail) <= 0;
    keyed.accept(own ? ownHead : otherHead, own ? ownTail : otherTail, count);
  }

  private static void writeIndex(Path file, int k, Histogram exact) {
    Histogram.Builder capped = new Histogram.Builder();
    for (int row = 0; row < exact.rows(); row++) {
      capped.add(Math.min(COUNT_CAP, exact.multiplicity(row)), exact.kmers(row));
    }
    Histogram counts = capped.build();
    int flags = 0;
    MerylBitsWriter bits = new MerylBitsWriter().putMagic(MerylDatabase.MAGIC + "03");
    bits.put(PREFIX_BITS, 32).put(2L * k - PREFIX_BITS, 32);
    bits.put(FILE_BITS, 32).put(PREFIX_BITS - FILE_BITS, 32).put(flags, 32);
    bits.put(counts.kmersAt(1), 64).put(counts.distinct(), 64).put(counts.total(), 64);
    bits.put(counts.rows(), 64);
    for (int row = 0; row < counts.rows(); row++) {
      bits.put(counts.multiplicity(row), 64).put(counts.kmers(row), 64);
    }
    try (BinaryWriter out = BinaryWriter.create(file)) {
      bits.writeTo(out);
    }
  }

  /** A data file has an index of its own: for each prefix, its first byte and its k-mers. */
  private static void writeFile(
      int number,
      int k,
      ResortedKmers kmers,
      KmerBins.Reader reader,
      Function<String, Path> files) {
    String stem = MerylDatabase.stem(number, FILES);
    int first = number * PREFIXES_PER_FILE;
    long[] starts = new long[PREFIXES_PER_FILE];
    try (BinaryWriter data = BinaryWriter.create(files.apply(stem + MerylDatabase.DATA_ENDING))) {
      MerylWriter writer = new MerylWriter(k, data);
      for (int i = 0; i < starts.length; i++) {
        starts[i] = data.position();
        kmers.consume(reader, first + i, writer);
        writer.endBlock();
      }
    }
    try (BinaryWriter index = BinaryWriter.create(files.apply(stem + "." + MerylDatabase.INDEX))) {
      for (int i = 0; i < starts.length; i++) {
        long size = kmers.size(first + i);
        index.u64(size > 0 ? first + i : 0).u64(size > 0 ? starts[i] : -1).u64(size);
      }
    }
  }

  @Override
  public void accept(long head, long tail, long count) {
    heads[size] = head;
    tails[size] = tail;
    counts[size++] = count;
    if (size == BLOCK_KMERS) {
      endBlock();
    }
  }

  private void endBlock() {
    if (size == 0) {
      return;
    }
    int unaryBits = 32 - Integer.numberOfLeadingZeros(size - 1);
    int binaryBits = suffixBits - unaryBits;
    MerylBlock.writeHeader(
        bits, Kmers.partition(heads[0]), size, unaryBits, binaryBits, COUNT_BITS);
    int firstBits = Math.min(64, binaryBits);
    int skipped = PREFIX_BITS + unaryBits;
    long previous = 0;
    for (int i = 0; i < size; i++) {
      long top = heads[i] << PREFIX_BITS >>> 1 >>> (63 - unaryBits);
      bits.putUnary(top - previous);
      previous = top;
      bits.put(Kmers.shiftIn(heads[i], tails[i], skipped) >>> (64 - firstBits), firstBits);
      bits.put(tails[i] << skipped >>> (128 - binaryBits), binaryBits - firstBits);
    }
    for (int i = 0; i < size; i++) {
      bits.put(counts[i], COUNT_BITS);
    }
    bits.writeTo(data);
    size = 0;
  }
}
