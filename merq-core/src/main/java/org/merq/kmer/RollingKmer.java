package org.merq.kmer;

/** The canonical k-mer that ends at the latest base of a sequence fed one base at a time. */
public final class RollingKmer {
  private final int k;
  private final int lastBaseShift;
  private final long lastWordMask;
  private long forwardHead;
  private long forwardTail;
  private long reverseHead;
  private long reverseTail;
  private int missing;

  public RollingKmer(int k) {
    this.k = k;
    int lastWordBases = k > 32 ? k - 32 : k;
    this.lastBaseShift = 64 - 2 * lastWordBases;
    this.lastWordMask = Kmers.topBits(2 * lastWordBases);
    reset();
  }

  /** Starts a new sequence. */
  public void reset() {
    missing = k;
  }

  /** Adds a base, as from {@link Kmers#code}, and tells whether the last k bases are all valid. */
  public boolean push(int code) {
    if (code == Kmers.INVALID) {
      missing = k;
      return false;
    }
    long complement = (long) ~code << 62;
    if (k <= 32) {
      forwardHead = (forwardHead << 2) | ((long) code << lastBaseShift);
      reverseHead = ((reverseHead >>> 2) | complement) & lastWordMask;
    } else {
      forwardHead = (forwardHead << 2) | (forwardTail >>> 62);
      forwardTail = (forwardTail << 2) | ((long) code << lastBaseShift);
      reverseTail = ((reverseTail >>> 2) | (reverseHead << 62)) & lastWordMask;
      reverseHead = (reverseHead >>> 2) | complement;
    }
    if (missing > 0) {
      missing--;
    }
    return missing == 0;
  }

  public long head() {
    return Kmers.minUnsigned(forwardHead, reverseHead);
  }

  public long tail() {
    if (forwardHead == reverseHead) {
      return Kmers.minUnsigned(forwardTail, reverseTail);
    }
    return reverseTail ^ ((forwardTail ^ reverseTail) & Kmers.belowMask(forwardHead, reverseHead));
  }
}
