package org.merq.accuracy.edits;

/**
 * A change that makes an assembly agree with its reads, written as in VCF: an insertion or deletion
 * is left-aligned, and both alleles include a neighbouring base.
 *
 * @param position 0-based, of the first base of {@code assembly}
 * @param assembly the bases that are there
 * @param reads the bases that the reads have in their place
 * @param assemblySupport with {@code support}, the reads for either allele: the lowest count among
 *     its k-mers, or if {@code placed} the placed reads that show it
 */
public record Edit(
    long position,
    String assembly,
    String reads,
    long assemblySupport,
    long support,
    boolean placed,
    EditFilter filter) {
  /** The error that it corrects, by length alone: a substitution, an insertion or a deletion. */
  public String errorKind() {
    int extra = assembly.length() - reads.length();
    return extra == 0 ? "substitution" : extra > 0 ? "insertion" : "deletion";
  }

  /** The position after the last base of {@code assembly}. */
  public long end() {
    return position + assembly.length();
  }
}
