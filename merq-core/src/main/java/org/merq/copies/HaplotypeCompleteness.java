package org.merq.copies;

import org.merq.kmer.Histogram;
import org.merq.profile.GenomeProfile;
import org.merq.profile.Mixture;

/** The completeness that a flawless assembly of one haplotype would have. */
public final class HaplotypeCompleteness {
  private HaplotypeCompleteness() {}

  /**
   * A percentage of the k-mers with a read count above the cutoff; NaN if the fit failed. The fit
   * splits each row of the histogram into read errors and copy numbers, and a k-mer with fewer
   * copies than there are haplotypes is in that share of them.
   */
  public static double of(GenomeProfile profile, long cutoff) {
    if (profile.reading().isEmpty()) {
      return Double.NaN;
    }
    Mixture mixture = profile.reading().get().mixture();
    Histogram reads = profile.spectrum();
    double homozygous = mixture.ploidy() * mixture.coverage();
    double missed = 0;
    for (int row = 0; row < reads.rows() && reads.multiplicity(row) < 2 * homozygous; row++) {
      if (reads.multiplicity(row) > cutoff) {
        missed += (double) reads.kmers(row) * missedShare(mixture, reads.multiplicity(row));
      }
    }
    return 100 * (1 - missed / (double) reads.distinctAbove(cutoff));
  }

  private static double missedShare(Mixture mixture, long multiplicity) {
    double missed = mixture.errorKmers((double) multiplicity);
    double all = missed;
    for (int copies = 1; copies <= 2 * mixture.ploidy(); copies++) {
      double kmers = mixture.genomicKmers(copies, multiplicity);
      all += kmers;
      missed += kmers * Math.max(0, 1 - (double) copies / mixture.ploidy());
    }
    return all > 0 ? missed / all : 0;
  }
}
