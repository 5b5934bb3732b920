package org.merq.loss;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.concurrent.atomic.AtomicLongArray;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
import org.merq.run.Workers;
import org.merq.sort.LongSpill;

/** Finds given k-mers in an assembly, with a pass over it for as many as fit in memory. */
final class KmerLocator {

  /** An answer is the first place of its k-mer, then a flag, then the number of its copies. */
  private static final int COPY_BITS = 8;

  private static final long MAX_COPIES = (1 << COPY_BITS) - 1;
  private static final long ASKED_BEFORE = 1 << COPY_BITS;

  /** A map that is three eighths full, an answer, and two bytes of the filter. */
  private static final int BYTES_PER_KMER = 44;

  private static final int MAX_BATCH = 1 << 26;
  private static final int CHUNK_BASES = 1 << 18;

  private final Long2IntOpenHashMap slots;
  private final AtomicLongArray found;

  /** Spares the map nearly all k-mers that it lacks. */
  private final long[] filter;

  private KmerLocator(LongSpill.Reader kmers, int size) {
    slots = new Long2IntOpenHashMap(size);
    slots.defaultReturnValue(-1);
    filter = new long[Integer.highestOneBit(size / 4 + 1)];
    while (kmers.hasNext()) {
      long kmer = kmers.next();
      slots.putIfAbsent(kmer, slots.size());
      filter[word(kmer)] |= bits(kmer);
    }
    found = new AtomicLongArray(slots.size());
  }

  /** Gives an answer for each k-mer, in their order. */
  static LongSpill locate(LongSpill kmers, int k, SequenceSet assembly, Job job) {
    LongSpill answers = new LongSpill(job.scratch());
    long batch = Math.min(MAX_BATCH, 1 + job.memory() / 2 / BYTES_PER_KMER);
    long places = assembly.start(assembly.size());
    for (long from = 0; from < kmers.size(); from += batch) {
      long to = Math.min(kmers.size(), from + batch);
      KmerLocator table = new KmerLocator(kmers.reader(from, to), (int) (to - from));
      Workers.forEach(
          job.threads(),
          (int) (places / CHUNK_BASES + 1),
          () ->
              chunk ->
                  assembly.forEachKmer(
                      k, (long) chunk * CHUNK_BASES, (chunk + 1L) * CHUNK_BASES, table::meet));
      int asked = 0;
      for (LongSpill.Reader in = kmers.reader(from, to); in.hasNext(); ) {
        int slot = table.slots.get(in.next());
        answers.add(table.found.get(slot) | (slot < asked ? ASKED_BEFORE : 0));
        asked = Math.max(asked, slot + 1);
      }
    }
    return answers;
  }

  static long copies(long answer) {
    return answer & MAX_COPIES;
  }

  static long place(long answer) {
    return answer >>> (COPY_BITS + 1);
  }

  static boolean wasAskedBefore(long answer) {
    return (answer & ASKED_BEFORE) != 0;
  }

  private void meet(long kmer, long place) {
    int slot =
        (~filter[word(kmer)] & bits(kmer)) != 0 || kmer == SequenceSet.NO_KMER
            ? -1
            : slots.get(kmer);
    if (slot >= 0) {
      found.updateAndGet(
          slot,
          old ->
              (old == 0 ? place : Math.min(place, place(old))) << (COPY_BITS + 1)
                  | Math.min(MAX_COPIES, copies(old) + 1));
    }
  }

  private int word(long kmer) {
    return (int) (HashCommon.murmurHash3(kmer) >>> Integer.SIZE) & (filter.length - 1);
  }

  private static long bits(long kmer) {
    long hash = HashCommon.murmurHash3(kmer);
    return 1L << hash | 1L << (hash >>> 6) | 1L << (hash >>> 12);
  }
}
