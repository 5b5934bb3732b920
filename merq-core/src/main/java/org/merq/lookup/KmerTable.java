package org.merq.lookup;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;

/**
 * An exact hash table of k-mers, behind a Bloom filter that turns away most absent ones.
 *
 * <p>Each partition has its own array, so threads can fill different ones at once. The array
 * implies the top bits of the head, which makes room for a small <em>tag</em> that is never zero. A
 * slot is that word, then the tail if k needs one, then the count if the table keeps counts.
 */
public final class KmerTable {
  /** What {@link #find} returns for an absent k-mer. */
  public static final long ABSENT = -1;

  private static final VarHandle WORDS = MethodHandles.arrayElementVarHandle(long[].class);
  private static final long TAG_MASK = Kmers.PARTITIONS - 1;
  private static final double SLOTS_PER_KMER = 1.4;
  private static final int KMERS_PER_FILTER_WORD = 6;

  /** Even if one partition held them all, its array could be indexed. */
  private static final long MAX_KMERS = 500_000_000;

  private final KmerSpec spec;
  private final boolean wide;
  private final int slotWords;
  private final long[] filter;
  private final long[][] partitions = new long[Kmers.PARTITIONS][];
  private final int[] capacities = new int[Kmers.PARTITIONS];

  /** A table for {@code kmers} in all, with no room until partitions are reserved. */
  public KmerTable(KmerSpec spec, long kmers, boolean counts) {
    this.spec = spec;
    this.wide = spec.wide();
    this.slotWords = slotWords(spec, counts);
    this.filter = new long[(int) (kmers / KMERS_PER_FILTER_WORD) + 1];
    for (int partition = 0; partition < Kmers.PARTITIONS; partition++) {
      reserve(partition, 0);
    }
  }

  /** How many k-mers a table of so many bytes can hold. */
  public static long capacity(KmerSpec spec, long bytes, boolean counts) {
    double words = SLOTS_PER_KMER * slotWords(spec, counts) + 1.0 / KMERS_PER_FILTER_WORD;
    return Math.min(MAX_KMERS, (long) (bytes / (words * Long.BYTES)));
  }

  /** Empties a partition, and makes room in it. */
  public void reserve(int partition, long kmers) {
    capacities[partition] = (int) (kmers * SLOTS_PER_KMER) + 1;
    partitions[partition] = new long[capacities[partition] * slotWords];
  }

  /** Adds a k-mer if it is new, sets the bits of {@code tag} in its tag, and returns its entry. */
  public long add(long head, long tail, int tag) {
    long hash = hash(head, tail);
    long unused = (long) WORDS.getAndBitwiseOr(filter, filterIndex(hash), filterBits(hash));
    int partition = Kmers.partition(head);
    int slot = slotOf(head, tail);
    partitions[partition][slot] |= (head << Kmers.PARTITION_BITS) | tag;
    if (wide) {
      partitions[partition][slot + 1] = tail;
    }
    return entry(partition, slot);
  }

  /** A k-mer's entry, or {@link #ABSENT}. */
  public long find(long head, long tail) {
    int partition = Kmers.partition(head);
    int slot = slotOf(head, tail);
    return partitions[partition][slot] == 0 ? ABSENT : entry(partition, slot);
  }

  public int tag(long entry) {
    return (int) (words(entry)[(int) entry] & TAG_MASK);
  }

  /** Adds one to a tag that is below {@code most}. Any number of threads may do so at once. */
  public void raiseTag(long entry, int most) {
    long[] words = words(entry);
    long word = words[(int) entry];
    while ((word & TAG_MASK) < most && !WORDS.compareAndSet(words, (int) entry, word, word + 1)) {
      word = (long) WORDS.getVolatile(words, (int) entry);
    }
  }

  KmerSpec spec() {
    return spec;
  }

  long count(long entry) {
    return words(entry)[(int) entry + slotWords - 1];
  }

  void setCount(long entry, long count) {
    words(entry)[(int) entry + slotWords - 1] = count;
  }

  /** 0 if the k-mer is surely absent, and otherwise 1. */
  int mayHold(long head, long tail) {
    long hash = hash(head, tail);
    long lacking = filterBits(hash) & ~filter[filterIndex(hash)];
    return (int) (~(lacking | -lacking) >>> 63);
  }

  /** The first word that a search for the k-mer reads. */
  long firstWord(long head, long tail) {
    return partitions[Kmers.partition(head)][firstSlot(head, tail)];
  }

  /** The slot that holds a k-mer, or else the empty one in which it belongs. */
  private int slotOf(long head, long tail) {
    long[] words = partitions[Kmers.partition(head)];
    long key = head << Kmers.PARTITION_BITS;
    int slot = firstSlot(head, tail);
    while (words[slot] != 0
        && ((words[slot] & ~TAG_MASK) != key || (wide && words[slot + 1] != tail))) {
      slot = slot + slotWords == words.length ? 0 : slot + slotWords;
    }
    return slot;
  }

  private int firstSlot(long head, long tail) {
    return scale(hash(head, tail), capacities[Kmers.partition(head)]) * slotWords;
  }

  private int filterIndex(long hash) {
    return scale(hash, filter.length);
  }

  private long[] words(long entry) {
    return partitions[(int) (entry >>> 32)];
  }

  private static long entry(int partition, int slot) {
    return ((long) partition << 32) | slot;
  }

  private static int slotWords(KmerSpec spec, boolean counts) {
    return 1 + (spec.wide() ? 1 : 0) + (counts ? 1 : 0);
  }

  private static int scale(long hash, int range) {
    return (int) (((hash >>> 32) * range) >>> 32);
  }

  private static long filterBits(long hash) {
    return (1L << (hash >>> 26)) | (1L << (hash >>> 20)) | (1L << (hash >>> 14));
  }

  /** K-mers sit in the top bits, which a product cannot spread, so they are folded down first. */
  private static long hash(long head, long tail) {
    long mixed = head + (tail ^ (tail >>> 32)) * 0xC2B2AE3D27D4EB4FL;
    return (mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L;
  }
}
