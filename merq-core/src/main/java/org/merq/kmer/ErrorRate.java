package org.merq.kmer;

/** Converts between wrong k-mers and wrong bases. */
public final class ErrorRate {
  private ErrorRate() {}

  /** The chance that a base is wrong, if a k-mer is right only when all its k bases are. */
  public static double perBase(double wrongKmerShare, int k) {
    return -Math.expm1(Math.log1p(-wrongKmerShare) / k);
  }
}
