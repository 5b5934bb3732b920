package org.merq.screen;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.merq.db.Content;
import org.merq.db.DatabaseWriter;
import org.merq.db.KmerAccumulator;
import org.merq.db.KmerDatabase;
import org.merq.db.Provenance;
import org.merq.evidence.AssemblyKmers;
import org.merq.evidence.CopySpectrum;
import org.merq.evidence.EvidenceJoin;
import org.merq.evidence.Support;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;
import org.merq.kmer.RollingKmer;
import org.merq.run.Job;
import org.merq.sort.MemoryPlan;

/**
 * Counts the k-mers whose hash is under a limit, which is halved whenever they are too many. Reads
 * and assemblies that share a limit are like those of a smaller genome, at the same depth.
 */
final class HashSample {
  private static final int MAX_KMERS = 1 << 18;

  private final Long2LongOpenHashMap counts = new Long2LongOpenHashMap();

  /** The head and the tail of each k-mer in turn. */
  private LongArrayList kmers = new LongArrayList();

  private final KmerSpec spec;
  private volatile long limit;

  private HashSample(KmerSpec spec, long limit) {
    this.spec = spec;
    this.limit = limit;
  }

  /** For the reads of assemblies with so many k-mers, which then fit under any limit it reaches. */
  static HashSample ofReads(KmerSpec spec, long assembled) {
    return new HashSample(spec, Long.MAX_VALUE / (1 + 2 * assembled / MAX_KMERS));
  }

  /** An empty one with this one's limit. */
  HashSample alike() {
    return new HashSample(spec, limit);
  }

  /** Any number of threads may add letters at once. */
  void add(byte[] letters, int end) {
    LongArrayList found = new LongArrayList();
    RollingKmer kmer = new RollingKmer(spec.k());
    long known = limit;
    for (int at = 0; at < end; at++) {
      if (kmer.push(Kmers.code(letters[at]))) {
        keep(kmer.head(), spec.wide() ? kmer.tail() : 0, known, found);
      }
    }
    count(found);
  }

  private synchronized void count(LongArrayList found) {
    for (int i = 0; i < found.size(); i += 2) {
      long hash = hash(found.getLong(i), found.getLong(i + 1));
      if (hash < limit && counts.addTo(hash, 1) == 0) {
        kmers.add(found.getLong(i));
        kmers.add(found.getLong(i + 1));
      }
      while (counts.size() > MAX_KMERS) {
        halve();
      }
    }
  }

  private synchronized void halve() {
    long half = limit / 2;
    LongArrayList kept = new LongArrayList();
    for (int i = 0; i < kmers.size(); i += 2) {
      keep(kmers.getLong(i), kmers.getLong(i + 1), half, kept);
    }
    counts.keySet().removeIf((long hash) -> hash >= half);
    kmers = kept;
    limit = half;
  }

  private static void keep(long head, long tail, long limit, LongArrayList into) {
    if (hash(head, tail) < limit) {
      into.add(head);
      into.add(tail);
    }
  }

  /** The complement keeps poly-A from hashing to zero. */
  private static long hash(long head, long tail) {
    return HashCommon.murmurHash3(~head + HashCommon.mix(tail)) >>> 1;
  }

  /** The sample as a temporary database. */
  KmerDatabase database(Job job) {
    Path file = job.scratch().newPath("-sample.kdb");
    try (DatabaseWriter writer =
            DatabaseWriter.create(file, spec, MemoryPlan.of(job).streamBytes());
        KmerAccumulator sorted = new KmerAccumulator(spec.k(), job)) {
      KmerAccumulator.Adder adder = sorted.adder();
      for (int i = 0; i < kmers.size(); i += 2) {
        long head = kmers.getLong(i);
        long tail = kmers.getLong(i + 1);
        adder.add(head, tail, counts.get(hash(head, tail)));
      }
      adder.finish();
      sorted.writeTo(writer);
      writer.commit(Provenance.of("screen", List.of(), Content.READS, CountLimits.NONE));
    }
    return KmerDatabase.open(file);
  }

  Histogram histogram() {
    Histogram.Builder histogram = new Histogram.Builder();
    counts.values().forEach((long count) -> histogram.add(count));
    return histogram.build();
  }

  /** Sets this sample of an assembly against that of the reads. */
  AssemblyKmers against(HashSample reads, String name) {
    List<Histogram.Builder> classes =
        Stream.generate(Histogram.Builder::new).limit(EvidenceJoin.DEFAULT_MAX_COPIES + 1).toList();
    long unsupported = 0;
    for (Long2LongMap.Entry copies : counts.long2LongEntrySet()) {
      long count = reads.counts.get(copies.getLongKey());
      classes.get((int) Math.min(copies.getLongValue(), classes.size()) - 1).add(count);
      unsupported += count == 0 ? copies.getLongValue() : 0;
    }
    return new AssemblyKmers(
        name,
        new Support(spec.k(), unsupported, histogram().total()),
        CopySpectrum.of(
            reads.histogram(), classes.stream().map(Histogram.Builder::build).toList()));
  }
}
