package org.merq.composition;

/**
 * Sums over some sequences of one assembly. The k-mers are estimated from one position in 20.
 *
 * @param kmers positions at which one starts
 * @param distinctKmers of those that the reads hold; a k-mer is shared out among its copies in all
 *     assemblies, so the assemblies' figures add up
 * @param readKmers their occurrences in the reads, shared out likewise
 * @param unsharedKmers positions whose k-mer the reads hold and no other assembly does
 */
public record ClassTotals(
    long sequences,
    long bases,
    long kmers,
    long distinctKmers,
    long readKmers,
    long unsharedKmers) {
  public static final ClassTotals NONE = new ClassTotals(0, 0, 0, 0, 0, 0);

  public ClassTotals plus(ClassTotals other) {
    return new ClassTotals(
        sequences + other.sequences,
        bases + other.bases,
        kmers + other.kmers,
        distinctKmers + other.distinctKmers,
        readKmers + other.readKmers,
        unsharedKmers + other.unsharedKmers);
  }
}
