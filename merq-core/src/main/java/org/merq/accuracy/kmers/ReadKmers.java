package org.merq.accuracy.kmers;

import org.merq.db.KmerDatabase;
import org.merq.db.PointLookup;
import org.merq.kmer.Kmers;
import org.merq.kmer.RollingKmer;

/** Tells how many reads hold given letters. For one thread. */
public final class ReadKmers {
  /** The count of letters that make no k-mer. */
  public static final int NO_KMER = Integer.MAX_VALUE;

  public final int k;
  public final DepthScale scale;
  private final PointLookup lookup;
  private final RollingKmer kmer;

  public ReadKmers(KmerDatabase reads, DepthScale scale) {
    this.k = reads.spec().k();
    this.lookup = reads.pointLookup();
    this.scale = scale;
    kmer = new RollingKmer(k);
  }

  /** Of the k-mer that starts at an index. */
  public int count(String letters, int at) {
    if (at < 0 || at + k > letters.length()) {
      return NO_KMER;
    }
    kmer.reset();
    boolean whole = false;
    for (int i = at; i < at + k; i++) {
      whole = kmer.push(Kmers.code((byte) letters.charAt(i)));
    }
    return whole ? scale.distinct(lookup.count(kmer.head(), kmer.tail())) : NO_KMER;
  }

  /**
   * The lowest count among the k-mers that a change makes, or the first count found that is below
   * {@code enough}. Those that tell an indel cross the whole repeat of the shorter allele; if that
   * is too long, the support is only an upper bound.
   */
  public int support(String letters, Change change, int enough) {
    int leftmost = change.from() + change.reach(letters) - change.to() - k + 1;
    int rightmost = change.from() + change.bases().length() - 1;
    int first = Math.min(leftmost, rightmost);
    int last = Math.max(leftmost, rightmost);
    String changed = change.applyTo(letters);
    // The middle k-mer is the likeliest to be absent.
    int middle = Math.floorDiv(first + last, 2);
    int support = count(changed, middle);
    for (int at = first; at <= last && support >= enough; at++) {
      support = at == middle ? support : Math.min(support, count(changed, at));
    }
    return support;
  }
}
