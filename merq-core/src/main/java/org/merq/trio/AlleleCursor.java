package org.merq.trio;

import java.util.Arrays;
import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Kmers;

/**
 * One individual's alleles, site by site. A site is the first k − 1 bases of a k-mer, and its
 * alleles are the last ones, which stand side by side in a database. Sets of alleles have a bit for
 * each base.
 */
final class AlleleCursor {
  /** Of so many reads, all have one allele of a heterozygous site in under 1% of the cases. */
  private static final int MIN_READS = 8;

  /** With so many more, that holds if one more read of the other allele is overlooked. */
  private static final int READS_PER_OVERLOOKED = 3;

  /**
   * Read errors and stray reads stay under this share of a site; a tetraploid's single allele is
   * twice as much.
   */
  private static final double MAX_NOISE_SHARE = 1.0 / 8;

  /** One read error seldom comes so often, or in such a share of a site's reads. */
  private static final int MIN_ALLELE_READS = 3;

  private static final double MIN_ALLELE_SHARE = 0.3;

  /** At less of the homozygous depth, one haplotype may be absent, as on a father's X. */
  private static final double MIN_DEPTH_SHARE = 0.75;

  /** Midway between the depths of one and of two homozygous copies. */
  static final double MAX_SINGLE_COPY = 1.5;

  /** Slippage makes false alleles where so many bases repeat a unit of one or two. */
  private static final int TRACT_BASES = 6;

  long total;
  private final long[] counts = new long[4];

  private final KmerCursor cursor;
  private final int k;
  private final long headMask;
  private final long tailMask;
  private final boolean assembled;
  private final double minTotal;
  private final double maxTotal;
  private int at;
  private int size;

  /**
   * Reads a database.
   *
   * @param haplotypes those that an assembly holds; 0 for reads
   * @param depth of the reads; 0 if unknown
   */
  AlleleCursor(KmerDatabase database, int haplotypes, double depth) {
    cursor = database.cursor();
    k = database.spec().k();
    headMask = Kmers.topBits(2 * (k - 1));
    tailMask = Kmers.topBits(2 * (k - 33));
    assembled = haplotypes > 0;
    long dropped = database.provenance().limits().floor() - 1;
    minTotal =
        assembled
            ? haplotypes
            : Math.max(
                (double) (MIN_READS + READS_PER_OVERLOOKED * dropped), MIN_DEPTH_SHARE * depth);
    maxTotal = MAX_SINGLE_COPY * Math.max(depth, minTotal);
  }

  void open(int partition) {
    cursor.open(partition);
    at = 0;
    size = cursor.nextBlock();
  }

  /**
   * Moves to the next site that can be called, and the others with it. False at the partition's
   * end.
   */
  boolean next(AlleleCursor[] others) {
    while (at < size) {
      long head = cursor.heads()[at] & headMask;
      long tail = cursor.tails()[at] & tailMask;
      moveTo(head, tail);
      if (isCalled() && !endsInTract(head, tail)) {
        for (AlleleCursor other : others) {
          other.moveTo(head, tail);
        }
        return true;
      }
    }
    return false;
  }

  /** Whether an allele that is not seen is absent, whatever the depth elsewhere. */
  boolean isCalled() {
    return (double) total >= minTotal;
  }

  /** In a repeat, errors in the reads of other copies look like a rare allele. */
  boolean isSingleCopy() {
    return (double) total <= maxTotal;
  }

  /** The alleles that are not surely absent. */
  int possible() {
    long noise =
        Math.min(
            (total - MIN_READS) / READS_PER_OVERLOOKED, (long) (MAX_NOISE_SHARE * (double) total));
    return above(assembled ? 0 : Math.max(0, noise));
  }

  /** The alleles that are surely present. */
  int certain() {
    return above(
        assembled
            ? 0
            : Math.max(MIN_ALLELE_READS - 1, (long) (MIN_ALLELE_SHARE * (double) (total - 1))));
  }

  /** The count of the one allele in a set. */
  long count(int allele) {
    return counts[Integer.numberOfTrailingZeros(allele)];
  }

  private int above(long count) {
    int alleles = 0;
    for (int base = 0; base < counts.length; base++) {
      alleles |= counts[base] > count ? 1 << base : 0;
    }
    return alleles;
  }

  private void moveTo(long head, long tail) {
    Arrays.fill(counts, 0);
    total = 0;
    while (at < size) {
      long ownHead = cursor.heads()[at];
      long ownTail = cursor.tails()[at];
      int order = Kmers.compare(ownHead & headMask, ownTail & tailMask, head, tail);
      if (order > 0) {
        return;
      } else if (order == 0) {
        counts[(int) lastBases(ownHead, ownTail) & 3] = cursor.counts()[at];
        total += cursor.counts()[at];
      }
      if (++at == size) {
        at = 0;
        size = cursor.nextBlock();
      }
    }
  }

  private boolean endsInTract(long head, long tail) {
    long site = lastBases(head, tail) >>> 2;
    return ((site ^ (site >>> 4)) & ((1 << (2 * (TRACT_BASES - 2))) - 1)) == 0;
  }

  /** With the k-mer's last base in the lowest bits. */
  private long lastBases(long head, long tail) {
    return k <= 32 ? head >>> (64 - 2 * k) : k == 64 ? tail : Kmers.shiftIn(head, tail, 2 * k - 64);
  }
}
