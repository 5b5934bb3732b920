package org.merq.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.merq.kmer.Histogram;

/** One thread's histograms of read counts, one for each class of k-mer from 1 up. */
public final class ClassTally {
  /** Nearly all counts are below this, and are tallied in one flat array. */
  private static final int DENSE_BITS = 10;

  private final int classes;
  private final long[] dense;
  private final Histogram.Builder[] sparse;

  public ClassTally(int classes) {
    this.classes = classes;
    dense = new long[(classes + 1) << DENSE_BITS];
    sparse = new Histogram.Builder[classes + 1];
    Arrays.setAll(sparse, unused -> new Histogram.Builder());
  }

  /** Class 0 is left out, and a class past the last counts as the last. */
  public void add(long[] kmerClasses, long[] readCounts, int size) {
    for (int i = 0; i < size; i++) {
      int kmerClass = (int) Math.min(classes, kmerClasses[i]);
      if (readCounts[i] >>> DENSE_BITS == 0) {
        dense[(kmerClass << DENSE_BITS) + (int) readCounts[i]]++;
      } else {
        sparse[kmerClass].add(readCounts[i]);
      }
    }
  }

  /** The sum of the threads' tallies, from class 1 on. */
  public static List<Histogram> sum(List<ClassTally> tallies) {
    List<Histogram> histograms = new ArrayList<>();
    for (int kmerClass = 1; kmerClass <= tallies.get(0).classes; kmerClass++) {
      Histogram.Builder sum = new Histogram.Builder();
      for (ClassTally tally : tallies) {
        sum.addAll(tally.sparse[kmerClass].build());
        for (int count = 0; count < 1 << DENSE_BITS; count++) {
          sum.add(count, tally.dense[(kmerClass << DENSE_BITS) + count]);
        }
      }
      histograms.add(sum.build());
    }
    return histograms;
  }
}
