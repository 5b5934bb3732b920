package org.merq.accuracy;

/**
 * A change of one base that makes an assembly agree with its reads, written as in VCF: an insertion
 * or deletion is moved left as far as it goes, and both alleles include a neighbouring base.
 *
 * @param position 0-based, of the first base of {@code assembly}
 * @param assembly the bases that are there
 * @param reads the bases that the reads have in their place
 * @param support the lowest read count among the k-mers that the change makes
 */
public record Edit(long position, String assembly, String reads, long support) {
  /** The error that it mends: a substitution, or the insertion or deletion of a base. */
  public String errorKind() {
    int extra = assembly.length() - reads.length();
    return extra == 0 ? "substitution" : extra > 0 ? "insertion" : "deletion";
  }
}
