package org.merq.binning;

import java.util.List;
import org.hipparchus.special.Gamma;

/**
 * How often a library's reads hold the wrong parent's markers, learnt from the reads that are
 * clearly the other's. One read error at a heterozygous site makes up to k markers, so markers
 * count in sites of k.
 */
final class MarkerErrors {
  /** Where errors matter, a read's sites must be less likely than this to be errors. */
  private static final double SIGNIFICANCE = 0.01;

  /**
   * Errors matter if they can explain this share of the reads that hold one site, and that the test
   * would turn away.
   */
  private static final double MAX_FALSE_DISCOVERY = 0.2;

  /**
   * Sorted reads may start where markers abound, so at least this share of the rest is taken to
   * have none.
   */
  private static final double MIN_BLANK_SHARE = 0.1;

  /** Fewer reads with markers say too little of their errors. */
  private static final int MIN_READS = 20;

  private final int k;

  /** For each parent, its false sites in each base of a read; 0 where they do not matter. */
  private final double[] rates = new double[2];

  /** Learns from some reads or pairs, given the sizes of the maternal and the paternal set. */
  MarkerErrors(List<BinTotals> sample, int k, long... setSizes) {
    this.k = k;
    List<BinTotals> marked = sample.stream().filter(read -> read.markers() > 0).toList();
    if (marked.size() < MIN_READS) {
      return;
    }
    // For each parent, the reads that show its false sites.
    List<List<BinTotals>> others =
        List.of(
            marked.stream().filter(read -> read.markers(0) <= read.markers(1)).toList(),
            marked.stream().filter(read -> read.markers(0) > read.markers(1)).toList());
    double[] events = {falseSites(others.get(0), 0), falseSites(others.get(1), 1)};
    double[] bases = {bases(others.get(0)), bases(others.get(1))};
    // Errors hit a set in proportion to its size. One more is counted, since a sample may lack a
    // rare error by luck.
    double pooled =
        (events[0] + events[1] + 1)
            / (bases[0] * (double) setSizes[0] + bases[1] * (double) setSizes[1]);
    double blankBases = Math.max(bases(sample) - bases(marked), MIN_BLANK_SHARE * bases(sample));
    for (int parent = 0; parent < 2; parent++) {
      // The pooled rate weighs as much as one of the parent's own false sites.
      double rate =
          (events[parent] + 1) / (bases[parent] + 1 / (pooled * (double) setSizes[parent]));
      long singles =
          others.get(1 - parent).stream()
              .filter(read -> read.readsWithBoth() == 0 && read.markers() <= k)
              .filter(read -> rate * (double) read.bases() > SIGNIFICANCE)
              .count();
      rates[parent] = rate * blankBases > MAX_FALSE_DISCOVERY * (double) singles ? rate : 0;
    }
  }

  /** Whether a read's errors may have made all its markers of a parent, 0 or 1. */
  boolean explain(BinTotals read, int parent) {
    double expected = rates[parent] * (double) read.bases();
    return expected > 0
        && Gamma.regularizedGammaP(sites(read.markers(parent)), expected) > SIGNIFICANCE;
  }

  /** A chimeric read has many, so the share of reads with none sets a limit, by Poisson's law. */
  private double falseSites(List<BinTotals> reads, int parent) {
    double sites = reads.stream().mapToDouble(read -> sites(read.markers(parent))).sum();
    double clean = (double) reads.stream().filter(read -> read.markers(parent) == 0).count();
    return clean == 0 ? sites : Math.min(sites, reads.size() * Math.log(reads.size() / clean));
  }

  private static double bases(List<BinTotals> reads) {
    return (double) reads.stream().mapToLong(BinTotals::bases).sum();
  }

  private double sites(long markers) {
    return Math.ceil((double) markers / k);
  }
}
