package org.merq.source;

import com.google.common.base.CharMatcher;
import java.util.Optional;
import java.util.regex.Pattern;
import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Kmers;
import org.merq.run.Warning;
import org.merq.run.WarningCode;

/** Recognises a library by what its chemistry leaves in the letters of a sample of its k-mers. */
public final class LibraryMarks {
  private static final int SAMPLED_PARTITIONS = 256;
  private static final int SAMPLED_PER_PARTITION = 64;

  /** What filling in and ligating leaves of the sites of the enzymes in common Hi-C kits. */
  private static final Pattern LIGATION =
      Pattern.compile(
          "GATCGATC|GA.TGATC|GATCA.TC|GA.TA.TC|AAGCTAGCTT|CCATGCATGG|AATTAATT|CT.AT.AG");

  /** Hi-C reads have junctions in many k-mers seen once, far beyond the genome's share. */
  private static final int MIN_JUNCTIONS = 50;

  private static final double MIN_ENRICHMENT = 3;
  private static final double MIN_JUNCTION_SHARE = 0.03;

  /**
   * Of the pairs of a k-mer's Cs and Gs, by how much those of one letter exceed the others. It is
   * under 0.15 in genomes, and 0.29 after conversion even if 30% of the cytosines are methylated,
   * as in maize.
   */
  private static final double MIN_STRAND_SKEW = 0.25;

  /** With fewer pairs, a few microsatellites could make such a skew. */
  private static final int MIN_PAIRS = 10_000;

  private final KmerDatabase reads;

  /** Of the k-mers seen once, and of those above the valley. */
  private final double[] kmers = new double[2];

  private final double[] junctions = new double[2];
  private double pairs;
  private double likePairs;

  private LibraryMarks(KmerDatabase reads) {
    this.reads = reads;
  }

  /** The warning, if the reads are of Hi-C or were treated with bisulfite. */
  public static Optional<Warning> warning(KmerDatabase reads) {
    LibraryMarks marks = new LibraryMarks(reads);
    marks.sample();
    if (marks.pairs >= MIN_PAIRS && marks.likePairs >= MIN_STRAND_SKEW * marks.pairs) {
      return Optional.of(
          WarningCode.CONVERTED_READS.saying(
              "The reads' k-mers hold either C or G, but seldom both, as after bisulfite or enzymatic conversion for"
                  + " methylation. They do not spell the genome. Use untreated whole-genome reads."));
    }
    return Optional.of(
            WarningCode.HI_C_READS.saying(
                "The reads hold the ligation junctions of a Hi-C library. Its depth follows the"
                    + " restriction sites and its junctions are in no genome, so it gives no QV, completeness"
                    + " or genome size. Use whole-genome shotgun reads."))
        .filter(unused -> marks.hasLigations());
  }

  /**
   * Some mitogenomes and satellites are as skewed by nature, but then the reads hold their
   * assembly.
   */
  public static boolean isBorneOut(Warning found, double unsupportedShare) {
    return !found.isFatal() || unsupportedShare > 0.5;
  }

  private void sample() {
    long valley = reads.histogram().reliableCutoff().orElse(2);
    KmerCursor cursor = reads.cursor();
    for (int sample = 0; sample < SAMPLED_PARTITIONS; sample++) {
      int partition = Kmers.scatteredPartition(sample);
      cursor.open(partition);
      int size = cursor.nextBlock();
      int step = 1 + size / SAMPLED_PER_PARTITION;
      for (int i = 0; i < size; i += step) {
        long count = cursor.counts()[i];
        String kmer = Kmers.toString(cursor.heads()[i], cursor.tails()[i], reads.spec().k());
        addPairs(kmer, (double) reads.kmersIn(partition) * step / size);
        if (count == 1 || count > valley) {
          kmers[count == 1 ? 0 : 1]++;
          junctions[count == 1 ? 0 : 1] += LIGATION.matcher(kmer).find() ? 1 : 0;
        }
      }
    }
  }

  /**
   * Conversion crowds the k-mers into few partitions, so each weighs as the k-mers that it stands
   * for.
   */
  private void addPairs(String kmer, double weight) {
    int c = CharMatcher.is('C').countIn(kmer);
    int g = CharMatcher.is('G').countIn(kmer);
    pairs += weight * (c + g) * (c + g - 1) / 2;
    likePairs += weight * ((c - g) * (c - g) - (c + g)) / 2;
  }

  private boolean hasLigations() {
    double share = junctions[0] / kmers[0];
    return junctions[0] >= MIN_JUNCTIONS
        && share >= MIN_JUNCTION_SHARE
        && share >= MIN_ENRICHMENT * junctions[1] / kmers[1];
  }
}
