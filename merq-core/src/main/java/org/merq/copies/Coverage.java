package org.merq.copies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.merq.evidence.AssemblyKmers;
import org.merq.evidence.KmerTotals;
import org.merq.kmer.Histogram;
import org.merq.profile.GenomeProfile;

/**
 * How deep the reads are, and what part of the genome an assembly stands for.
 *
 * @param perHaplotype the mean read count of a k-mer that one haplotype holds once
 * @param haplotypes how many of the genome's haplotypes the assembly holds
 * @param joint whether it and the other assemblies make up the whole genome, once
 */
public record Coverage(int ploidy, double perHaplotype, int haplotypes, boolean joint) {
  /** How far the assembly's median depth may lie outside the fitted peaks, as a factor. */
  private static final double TOLERANCE = 1.35;

  /** With less of its k-mers in that many copies, an assembly does not hold several haplotypes. */
  private static final double LEAST_SHARED = 0.1;

  /** A haplotype that is smaller than this share of another is a set of alternate contigs. */
  private static final double LEAST_SIZE_RATIO = 0.7;

  /**
   * One for each assembly: from the genome fit, or from the assembly if the fit cannot be right.
   */
  public static List<Coverage> of(KmerTotals evaluation, GenomeProfile profile) {
    List<Coverage> alone = new ArrayList<>();
    DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
    for (AssemblyKmers assembly : evaluation.assemblies()) {
      List<Histogram> classes = assembly.spectrum().classes();
      Coverage coverage =
          profile
              .reading()
              .map(reading -> fitted(classes, profile.ploidy(), reading.kmerCoverage().value()))
              .filter(fitted -> fitted.explains(classes))
              .orElseGet(() -> measured(classes, profile.ploidy()));
      alone.add(coverage);
      sizes.accept((double) assembly.support().total() / coverage.haplotypes);
    }
    boolean joint =
        alone.size() > 1
            && alone.stream().mapToInt(Coverage::haplotypes).sum() == profile.ploidy()
            && sizes.getMin() >= LEAST_SIZE_RATIO * sizes.getMax();
    return alone.stream()
        .map(one -> new Coverage(one.ploidy, one.perHaplotype, one.haplotypes, joint))
        .toList();
  }

  /** The mean read count of a k-mer that every haplotype holds once. */
  public double homozygous() {
    return perHaplotype * ploidy;
  }

  /** The read count that each of the assembly's copies of a homozygous k-mer accounts for. */
  public double perCopy() {
    return homozygous() / haplotypes;
  }

  /** An assembly holds as many haplotypes as it has copies of the homozygous peak's k-mers. */
  private static Coverage fitted(List<Histogram> classes, int ploidy, double perHaplotype) {
    long from = Math.round((ploidy - 0.25) * perHaplotype) - 1;
    long to = Math.round((ploidy + 0.5) * perHaplotype);
    return new Coverage(ploidy, perHaplotype, commonestCopies(classes, ploidy, from, to), false);
  }

  private static Coverage measured(List<Histogram> classes, int ploidy) {
    int haplotypes = commonestCopies(classes, ploidy, 0, Long.MAX_VALUE);
    return new Coverage(ploidy, median(classes.get(haplotypes)) / ploidy, haplotypes, false);
  }

  private boolean explains(List<Histogram> classes) {
    Histogram usual = classes.get(haplotypes);
    long held = classes.stream().skip(1).mapToLong(part -> part.distinctAbove(0)).sum();
    double median = median(usual);
    return usual.distinctAbove(0) >= LEAST_SHARED * (double) held
        && median >= perHaplotype * haplotypes / TOLERANCE
        && median <= homozygous() * TOLERANCE;
  }

  /** Among the k-mers whose read count is above {@code from} and at most {@code to}. */
  private static int commonestCopies(List<Histogram> classes, int ploidy, long from, long to) {
    return IntStream.rangeClosed(1, Math.min(ploidy, classes.size() - 1))
        .boxed()
        .max(
            Comparator.comparingLong(
                n -> classes.get(n).distinctAbove(from) - classes.get(n).distinctAbove(to)))
        .orElseThrow();
  }

  /** The median read count of the k-mers that the reads hold; 1 if they hold none. */
  private static double median(Histogram histogram) {
    double left = histogram.distinctAbove(0) / 2.0;
    for (int row = histogram.rows() - 1; row >= 0 && left > 0; row--) {
      if (histogram.kmers(row) >= left) {
        return histogram.multiplicity(row) + 0.5 - left / (double) histogram.kmers(row);
      }
      left -= (double) histogram.kmers(row);
    }
    return 1;
  }
}
