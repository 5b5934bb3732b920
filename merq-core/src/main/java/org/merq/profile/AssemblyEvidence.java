package org.merq.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.merq.kmer.Histogram;

/**
 * What assemblies of the genome tell its fit. All histograms are by the count in the reads.
 *
 * @param held the k-mers that any of them holds
 * @param polyG the reads' count of the k-mer of G alone, which two-colour sequencers make up
 * @param voters one for each assembly
 * @param depthLevels how the depth varies along them; empty if that is not known
 */
public record AssemblyEvidence(
    Histogram held, long polyG, List<SingleCopySpectrum> voters, List<DepthLevel> depthLevels) {
  /** Predictions this close to an assembly are equally good. */
  private static final double NOISE = 0.01;

  /** Half way to a reading of twice the length; haplotigs add less. */
  private static final double MAX_KMERS_PER_LOCUS = 1.5;

  /**
   * An assembly tells readings apart. One haplotype holds the k-mers of single-copy loci once, and
   * those of repeats more often, so each reading predicts where its single-copy k-mers lie.
   *
   * @param mayHoldAllHaplotypes then only each haplotype's own k-mers would be of one copy
   */
  public record SingleCopySpectrum(Histogram singleCopy, boolean mayHoldAllHaplotypes) {
    /** Whether it has more single-copy k-mers than one haplotype of this reading could. */
    private boolean outgrows(ScoredFit candidate) {
      return !mayHoldAllHaplotypes
          && (double) singleCopy.distinctAbove(candidate.mixture().crossover() - 1)
              > MAX_KMERS_PER_LOCUS * candidate.mixture().get(Parameter.LOCI);
    }

    private double distance(ScoredFit candidate) {
      double ofOne = distance(candidate, candidate.mixture().ploidy());
      return mayHoldAllHaplotypes ? Math.min(ofOne, distance(candidate, 1)) : ofOne;
    }

    /** The share of the single-copy k-mers that would have to move to match the prediction. */
    private double distance(ScoredFit candidate, int maxCopies) {
      WeightedSpectrum data = candidate.data();
      Mixture mixture = candidate.mixture();
      double[] observed = data.bins.kmers(singleCopy);
      double[] genomic = data.genomic(mixture);
      double[] predicted = new double[observed.length];
      double predictedSum = Double.MIN_NORMAL;
      double observedSum = Double.MIN_NORMAL;
      for (int bin = 0; bin < observed.length; bin++) {
        double once = 0;
        for (int copies = 1; copies <= maxCopies; copies++) {
          once += mixture.uniqueWithCopies(copies) * data.shape(mixture, copies)[bin] * copies;
        }
        // As a share of the observed row, so that the peaks' misfit cancels.
        double all = genomic[bin] + data.errors(mixture, bin);
        predicted[bin] = all > 0 ? data.observed(bin) * once / all : 0;
        predictedSum += predicted[bin];
        observedSum += observed[bin];
      }
      double distance = NOISE;
      for (int bin = 0; bin < observed.length; bin++) {
        distance += Math.abs(predicted[bin] / predictedSum - observed[bin] / observedSum) / 2;
      }
      return distance;
    }
  }

  /** To match the rows that are fitted. */
  AssemblyEvidence smoothed(RepeatedReads repeats) {
    List<SingleCopySpectrum> smooth = new ArrayList<>();
    for (SingleCopySpectrum one : voters) {
      smooth.add(
          new SingleCopySpectrum(repeats.smoothed(one.singleCopy), one.mayHoldAllHaplotypes));
    }
    return new AssemblyEvidence(repeats.smoothed(held), polyG, smooth, depthLevels);
  }

  /** The most k-mers of a multiplicity that any one assembly holds once. */
  long maxSingleCopyAt(long multiplicity) {
    return voters.stream().mapToLong(one -> one.singleCopy.kmersAt(multiplicity)).max().orElse(0);
  }

  /** The reading that predicts some assembly clearly better, unless the other does so too. */
  Optional<ScoredFit> choose(ScoredFit first, ScoredFit second) {
    boolean forFirst = supports(first, second);
    return forFirst == supports(second, first)
        ? Optional.empty()
        : Optional.of(forFirst ? first : second);
  }

  private boolean supports(ScoredFit one, ScoredFit other) {
    return voters.stream()
        .anyMatch(
            voter ->
                2 * voter.distance(one) < voter.distance(other)
                    || (voter.outgrows(other) && !voter.outgrows(one)));
  }
}
