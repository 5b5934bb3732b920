package org.merq.copies;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.merq.evidence.EvidenceJoin;
import org.merq.kmer.Histogram;
import org.merq.position.SequenceSet;
import org.merq.run.Job;

/**
 * What a look at part of an assembly, before the scans, shows of the reads' depth. The longest
 * assembly speaks for all, except that versions each speak for themselves.
 */
public final class DepthSurvey {
  /** A peak that lies farther than this factor from where it was sought is another peak. */
  private static final double MAX_PEAK_FACTOR = 1.25;

  private static final int MEAN_SHIFT_ROUNDS = 12;

  private final List<View> views;
  private final int longest;

  /** The histogram is of read counts with the bias taken out, and empty without one. */
  private record View(GcBias bias, Histogram levelled) {
    static View of(EvidenceJoin join, int index, SequenceSet assembly, Job job) {
      DepthSample sample = DepthSample.take(join, index, assembly);
      GcBias bias = GcRegression.learn(sample, job);
      return new View(
          bias, bias.matters() ? sample.levelled(bias) : new Histogram.Builder().build());
    }
  }

  private DepthSurvey(List<View> views, int longest) {
    this.views = views;
    this.longest = longest;
  }

  /** Must come before the join's scans. */
  public static DepthSurvey of(
      EvidenceJoin join, List<SequenceSet> sets, Relation relation, Job job) {
    int longest =
        sets.indexOf(
            Collections.max(
                sets,
                Comparator.comparingLong(SequenceSet::totalLength)
                    .thenComparing(SequenceSet::label)));
    List<View> views =
        relation == Relation.VERSIONS
            ? IntStream.range(0, sets.size())
                .mapToObj(i -> View.of(join, i, sets.get(i), job))
                .toList()
            : Collections.nCopies(sets.size(), View.of(join, longest, sets.get(longest), job));
    return new DepthSurvey(views, longest);
  }

  /** For the genome as a whole. */
  public GcBias bias() {
    return bias(longest);
  }

  GcBias bias(int assembly) {
    return views.get(assembly).bias;
  }

  /**
   * The homozygous depth at a factor of 1. A bias blurs the spectrum's peaks, so an estimate from
   * the spectrum is moved, by mean shift, to the nearest mode of the levelled counts.
   */
  double refine(int assembly, double homozygous, int ploidy) {
    Histogram levelled = views.get(assembly).levelled;
    double peak = homozygous;
    for (int round = 0; round < MEAN_SHIFT_ROUNDS; round++) {
      double weights = 0;
      double counts = 0;
      for (int row = 0; row < levelled.rows(); row++) {
        double offset = ((double) levelled.multiplicity(row) / peak - 1) * ploidy;
        // Falls to zero short of the neighbouring peak.
        double weight = (double) levelled.kmers(row) * Math.max(0, 0.4 - offset * offset);
        weights += weight;
        counts += weight * (double) levelled.multiplicity(row);
      }
      peak = counts / weights;
    }
    return peak > homozygous / MAX_PEAK_FACTOR && peak < homozygous * MAX_PEAK_FACTOR
        ? peak
        : homozygous;
  }
}
