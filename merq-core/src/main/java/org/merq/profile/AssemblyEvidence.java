package org.merq.profile;

import java.util.Optional;
import org.merq.kmer.Histogram;

/**
 * Tells readings apart by an assembly. One haplotype holds the k-mers of single-copy loci once, and
 * those of repeats more often, so each reading predicts where its single-copy k-mers lie.
 */
final class AssemblyEvidence {
  private AssemblyEvidence() {}

  /** The reading that predicts the assembly clearly better than the other, if one does. */
  static Optional<Candidate> choose(
      Target target, Histogram singleCopy, Candidate first, Candidate second) {
    double[] observed = target.bins().kmers(singleCopy);
    double toFirst = distance(target, observed, first.mixture());
    double toSecond = distance(target, observed, second.mixture());
    if (2 * toFirst < toSecond) {
      return Optional.of(first);
    }
    return 2 * toSecond < toFirst ? Optional.of(second) : Optional.empty();
  }

  /** The share of the single-copy k-mers that would have to move to match the prediction. */
  private static double distance(Target target, double[] observed, Mixture mixture) {
    double[] genomic = target.genomic(mixture);
    double[] predicted = new double[observed.length];
    double predictedSum = 0;
    double observedSum = 0;
    for (int bin = 0; bin < observed.length; bin++) {
      double once = 0;
      for (int copies = 1; copies <= mixture.ploidy(); copies++) {
        once += mixture.uniqueWithCopies(copies) * target.shape(mixture, copies)[bin] * copies;
      }
      // As a share of the observed row, so that the peaks' misfit cancels.
      double all = genomic[bin] + target.errors(mixture, bin);
      predicted[bin] = all > 0 ? target.observed(bin) * once / all : 0;
      predictedSum += predicted[bin];
      observedSum += observed[bin];
    }
    double distance = 0;
    for (int bin = 0; bin < observed.length; bin++) {
      distance += Math.abs(predicted[bin] / predictedSum - observed[bin] / observedSum) / 2;
    }
    return distance;
  }
}
