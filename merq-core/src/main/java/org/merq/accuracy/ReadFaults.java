package org.merq.accuracy;

import java.util.regex.Pattern;
import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Histogram;
import org.merq.kmer.Kmers;

/** Recognises read sets that are not what an evaluation takes them for. */
final class ReadFaults {
  private static final int MAX_FOLD = 4;
  private static final int MIN_IN_SPIKE = 200;

  /** No mixture of depths makes a row stand out from its neighbours by this factor. */
  private static final double MIN_SPIKE = 3;

  /** Of the k-mers up to a spike, the share in it below which the repeated reads are too few. */
  private static final double MIN_SPIKE_SHARE = 0.1;

  /** What filling in and ligating leaves of the sites of the enzymes in common Hi-C kits. */
  private static final Pattern LIGATION =
      Pattern.compile(
          "GATCGATC|GA.TGATC|GATCA.TC|GA.TA.TC|AAGCTAGCTT|CCATGCATGG|AATTAATT|CT.AT.AG");

  private static final int SAMPLED_PARTITIONS = 256;
  private static final int SAMPLED_PER_PARTITION = 64;
  private static final int MIN_JUNCTIONS = 50;
  private static final double MIN_ENRICHMENT = 3;
  private static final double MIN_JUNCTION_SHARE = 0.03;

  private ReadFaults() {}

  /**
   * How many times some or all reads were counted; 1 if none seem repeated. A read's errors are its
   * own, so repeating it makes a spike among the rarest k-mers.
   */
  static int repeats(Histogram reads) {
    for (int fold = 2; fold <= MAX_FOLD; fold++) {
      if (isSpike(reads, fold)) {
        return fold;
      }
    }
    return 1;
  }

  private static boolean isSpike(Histogram reads, int count) {
    double spike = (double) reads.kmersAt(count);
    double below = (double) reads.kmersAt(count - 1);
    double above = (double) reads.kmersAt(count + 1);
    // A counter that drops the rarest k-mers leaves a first row too, but no gap after it.
    boolean standsOut = below == 0 ? above == 0 : spike > MIN_SPIKE * Math.sqrt(below * above);
    long rare = reads.distinct() - reads.distinctAbove(count);
    // An assembly of several haplotypes has a spike too, but next to nothing beyond it.
    boolean deep = reads.distinctAbove(3L * count) > MIN_SPIKE_SHARE * spike;
    return standsOut && deep && spike > Math.max(MIN_IN_SPIKE, MIN_SPIKE_SHARE * (double) rare);
  }

  /** The number that all counts are multiples of, as when every read was counted so many times. */
  static int fold(Histogram reads) {
    int fold = repeats(reads);
    return reads.kmersAt(1) == 0 ? fold : 1;
  }

  /** Whether the k-mers seen once hold ligation junctions far more often than the genome's do. */
  static boolean hasLigations(KmerDatabase reads) {
    long valley = reads.histogram().reliableCutoff().orElse(2);
    int k = reads.spec().k();
    double[] kmers = new double[2];
    double[] junctions = new double[2];
    KmerCursor cursor = reads.cursor();
    for (int sample = 0; sample < SAMPLED_PARTITIONS; sample++) {
      // An odd step meets every kind of prefix.
      cursor.open(sample * 1237 % Kmers.PARTITIONS);
      int size = cursor.nextBlock();
      for (int i = 0; i < size; i += 1 + size / SAMPLED_PER_PARTITION) {
        long count = cursor.counts()[i];
        if (count == 1 || count > valley) {
          String kmer = Kmers.toString(cursor.heads()[i], cursor.tails()[i], k);
          kmers[count == 1 ? 0 : 1]++;
          junctions[count == 1 ? 0 : 1] += LIGATION.matcher(kmer).find() ? 1 : 0;
        }
      }
    }
    double share = junctions[0] / kmers[0];
    return junctions[0] >= MIN_JUNCTIONS
        && share >= MIN_JUNCTION_SHARE
        && share >= MIN_ENRICHMENT * junctions[1] / kmers[1];
  }
}
