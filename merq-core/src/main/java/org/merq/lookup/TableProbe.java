package org.merq.lookup;

import org.merq.kmer.Kmers;
import org.merq.kmer.RollingKmer;

/**
 * Finds the k-mers of some letters in a {@link KmerTable}. For one thread.
 *
 * <p>It works in stages over blocks, so that the processor waits for many cache misses at once.
 */
public final class TableProbe {
  private static final int BLOCK = 512;

  private final KmerTable table;
  private final int k;
  private final long[] heads = new long[BLOCK];
  private final long[] tails = new long[BLOCK];
  private final int[] starts = new int[BLOCK];
  private final int[] verdicts = new int[BLOCK];
  private final int[] candidates = new int[BLOCK];
  private final long[] firstWords = new long[BLOCK];

  /** Is told of the k-mers that the table holds, in order. */
  public interface Found {
    void at(int start, long entry);
  }

  public TableProbe(KmerTable table) {
    this.table = table;
    this.k = table.spec().k();
  }

  /** Looks up the k-mers of {@code letters[start..end)} as they are, and returns their number. */
  public int scan(byte[] letters, int start, int end, Found found) {
    int kmers = 0;
    for (int from = start; from + k <= end; from += BLOCK) {
      int size = roll(letters, from, Math.min(end, from + BLOCK + k - 1));
      find(filter(size), found);
      kmers += size;
    }
    return kmers;
  }

  private int roll(byte[] letters, int from, int to) {
    RollingKmer kmer = new RollingKmer(k);
    int size = 0;
    for (int end = from; end < to; end++) {
      if (kmer.push(Kmers.code(letters[end]))) {
        heads[size] = kmer.head();
        if (k > 32) {
          tails[size] = kmer.tail();
        }
        starts[size++] = end + 1 - k;
      }
    }
    return size;
  }

  /** In one loop, each store's address would wait for a cache miss, and hold up the next load. */
  private int filter(int size) {
    for (int i = 0; i < size; i++) {
      verdicts[i] = table.mayHold(heads[i], tails[i]);
    }
    int passed = 0;
    for (int i = 0; i < size; i++) {
      candidates[passed] = i;
      passed += verdicts[i];
    }
    return passed;
  }

  private void find(int passed, Found found) {
    for (int i = 0; i < passed; i++) {
      firstWords[i] = table.firstWord(heads[candidates[i]], tails[candidates[i]]);
    }
    for (int i = 0; i < passed; i++) {
      int kmer = candidates[i];
      long entry = firstWords[i] == 0 ? KmerTable.ABSENT : table.find(heads[kmer], tails[kmer]);
      if (entry != KmerTable.ABSENT) {
        found.at(starts[kmer], entry);
      }
    }
  }
}
