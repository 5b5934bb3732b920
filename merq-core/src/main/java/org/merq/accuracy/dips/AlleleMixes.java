package org.merq.accuracy.dips;

import java.util.stream.IntStream;
import org.merq.accuracy.kmers.Locus;
import org.merq.accuracy.kmers.ReadKmers;
import org.merq.position.SequenceSet;

/**
 * Tells the dips at which two heterozygous sites have true alleles, but of different haplotypes.
 */
public final class AlleleMixes {
  /** Half way from a heterozygous k-mer's depth to a homozygous one's. */
  private static final double MIN_HOMOZYGOUS_RATIO = 1.5;

  /** Two alleles' depths differ by less than this factor. */
  private static final int MAX_IMBALANCE = 4;

  private AlleleMixes() {}

  /** The dip's first k-mer ends on one site, and its last starts on the other. */
  public static boolean explain(Dip dip, SequenceSet assembly, ReadKmers reads) {
    int k = reads.k;
    if (dip.level > 0
        || dip.length() >= k
        || !dip.hasBothFlanks()
        || !dip.rareLeft
        || !dip.rareRight) {
      return false;
    }
    Locus locus = Locus.of(assembly, dip.sequence, dip.first - k - 1, dip.last + 2L * k + 1);
    String letters = locus.letters();
    int first = locus.index(dip.first);
    int last = locus.index(dip.last);
    boolean left = hasAllele(reads, letters, last, dip.leftDepth, first - 1, last);
    boolean right = hasAllele(reads, letters, first + k - 1, dip.rightDepth, last + 1, first);
    // A third site hides one of the two alleles, and so the depth has to show that both are there.
    return left == right
        ? left
        : IntStream.of(first - k - 1, last + k + 1)
            .map(at -> reads.count(letters, at))
            .anyMatch(
                count ->
                    count >= MIN_HOMOZYGOUS_RATIO * dip.deeperFlank()
                        && count < MAX_IMBALANCE * dip.depth());
  }

  /** Whether one other base at a site gives the k-mers at these indexes about this depth. */
  private static boolean hasAllele(
      ReadKmers reads, String letters, int site, int depth, int... kmers) {
    return "ACGT"
        .chars()
        .filter(base -> base != letters.charAt(site))
        .mapToObj(base -> letters.substring(0, site) + (char) base + letters.substring(site + 1))
        .anyMatch(
            changed ->
                IntStream.of(kmers)
                    .map(at -> reads.count(changed, at))
                    .allMatch(
                        count ->
                            count > Math.max(1, depth / MAX_IMBALANCE)
                                && count < MAX_IMBALANCE * depth));
  }
}
