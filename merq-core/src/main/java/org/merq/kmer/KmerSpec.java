package org.merq.kmer;

import org.merq.run.InputException;
import org.merq.run.MerqException;

/**
 * Which k-mers a database holds. Two databases can be combined only if their specs are equal.
 *
 * @param k bases in a k-mer, from 1 to {@link #MAX_K}
 * @param compressed whether each run of one base was collapsed before counting
 */
public record KmerSpec(int k, boolean compressed) {
  public static final int MAX_K = 64;
  public static final int DEFAULT_K = 21;

  public KmerSpec {
    if (k < 1 || k > MAX_K) {
      throw new MerqException("k is " + k + ", but must be from 1 to " + MAX_K);
    }
  }

  /** Whether k-mers need a second word, the tail. */
  public boolean wide() {
    return k > 32;
  }

  /** Fails unless the database of this spec, in {@code file}, can be combined with another. */
  public void requireSame(Object file, KmerSpec other, Object otherFile) {
    if (!equals(other)) {
      String problem = "it has " + this + ", but " + otherFile + " has " + other;
      throw new InputException(file, problem, "count both with the same -k and --compress");
    }
  }

  @Override
  public String toString() {
    return "k=" + k + (compressed ? ", homopolymer-compressed" : "");
  }
}
