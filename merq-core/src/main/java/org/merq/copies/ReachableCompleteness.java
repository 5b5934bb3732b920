package org.merq.copies;

import java.util.List;
import org.merq.composition.SequenceClass;
import org.merq.composition.SequenceClasses;
import org.merq.evidence.CopySpectrum;
import org.merq.kmer.Histogram;
import org.merq.profile.GenomeProfile;
import org.merq.profile.Mixture;

/**
 * The completeness, in percent, that a flawless assembly would have in the place of a given one. It
 * need not hold what is not nuclear, nor a sex chromosome that another assembly has.
 *
 * @param ofHaplotype if it is of one haplotype; NaN if the fit failed
 * @param ofGenome if it is of all haplotypes
 */
public record ReachableCompleteness(double ofHaplotype, double ofGenome) {
  /**
   * For one assembly, or for several as one.
   *
   * @param cutoff k-mers with a read count above it are reliable
   * @param own the classes of its sequences
   * @param others those of the other assemblies that share the genome with it
   */
  static ReachableCompleteness of(
      GenomeProfile profile,
      long cutoff,
      CopySpectrum spectrum,
      List<SequenceClasses> own,
      List<SequenceClasses> others) {
    // The reads' spectrum and the other assemblies may well show the same k-mers.
    double notNuclear =
        Math.max(
            overlap(profile.nonNuclear(), spectrum.classes().get(0), cutoff),
            kmers(others, SequenceClass.ORGANELLE) + kmers(others, SequenceClass.FOREIGN));
    double elsewhere = kmers(others, SequenceClass.ONE_COPY);
    double oneCopy = kmers(own, SequenceClass.ONE_COPY) + elsewhere;
    // The fit takes one-copy sequence for alleles.
    double alleles =
        Math.max(0, othersAlleles(profile, cutoff) - oneCopy * (1 - 1.0 / profile.ploidy()));
    double reliable = (double) profile.spectrum().distinctAbove(cutoff);
    return new ReachableCompleteness(
        100 * (1 - (alleles + elsewhere + notNuclear) / reliable),
        100 * (1 - notNuclear / reliable));
  }

  private static double kmers(List<SequenceClasses> assemblies, SequenceClass kind) {
    return assemblies.stream().mapToDouble(one -> (double) one.totals(kind).distinctKmers()).sum();
  }

  /** The most reliable k-mers that two parts of the reads' histogram can have in common. */
  private static double overlap(Histogram first, Histogram second, long cutoff) {
    double both = 0;
    for (int row = 0; row < first.rows(); row++) {
      if (first.multiplicity(row) > cutoff) {
        both += (double) Math.min(first.kmers(row), second.kmersAt(first.multiplicity(row)));
      }
    }
    return both;
  }

  /**
   * The reliable k-mers that one haplotype lacks. The fit splits each row of the histogram into
   * read errors and copy numbers, and a k-mer with fewer copies than there are haplotypes is in
   * that share of them.
   */
  private static double othersAlleles(GenomeProfile profile, long cutoff) {
    if (profile.reading().isEmpty()) {
      return Double.NaN;
    }
    Mixture mixture = profile.reading().get().mixture();
    Histogram reads = profile.spectrum().minus(List.of(profile.nonNuclear()));
    double homozygous = mixture.ploidy() * mixture.coverage();
    double missed = 0;
    for (int row = 0; row < reads.rows() && reads.multiplicity(row) < 2 * homozygous; row++) {
      if (reads.multiplicity(row) > cutoff) {
        missed += (double) reads.kmers(row) * missedShare(mixture, reads.multiplicity(row));
      }
    }
    return missed;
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
