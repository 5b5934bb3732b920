package org.merq.accuracy.kmers;

import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;

/**
 * How the reads split where they differ from the assembly by a substitution. One individual's
 * haplotypes each have their share, and an error has next to none. In a pool, the assembly's allele
 * is often that of a small minority. Duplicate reads and overlapping mates widen the split.
 */
public final class AlleleSplits {
  /** A site's allele has at most this share of the reads beside it. */
  private static final double MAX_ALLELE_SHARE = 0.7;

  /** A minority is this many times fewer reads than one haplotype would have. */
  private static final double MINORITY_FACTOR = 2.5;

  /** Sites count from this depth for each haplotype on: below, chance makes minorities. */
  private static final double MIN_DEPTH = 12.5;

  /** Up to one read in this many may share an error of the assembly. */
  private static final int READS_PER_ERROR = 40;

  /** A pool has many minority alleles, against its length and against the other kinds of site. */
  private static final int MIN_MINOR_SITES = 20;

  private static final int MAX_BASES_PER_MINOR = 20_000;
  private static final double MIN_MINOR_PER_BALANCED = 0.05;
  private static final double MIN_MINOR_PER_ABSENT = 0.25;

  /** The split is measured at sites between this depth and so many times the usual one. */
  private static final int MIN_SPLIT_DEPTH = 8;

  private static final double MAX_SPLIT_FACTOR = 1.5;

  /** If every read were there twice, the variance would double. */
  private static final double MAX_DISPERSION = 1.9;

  private static final int MIN_SPLITS = 30;

  /** At this depth, one true allele in a thousand is in no read. */
  private static final int MIN_GENOTYPE_DEPTH = 10;

  public final Concordance concordance = new Concordance();

  private final int k;
  private final LongUnaryOperator copies;
  private final DepthScale scale;
  private long positions;
  private long absent;
  private long minor;
  private long balanced;
  private double splits;
  private double squaredDeviates;

  /** {@code copies} gives those of a k-mer in all that was assembled of this genome. */
  public AlleleSplits(int k, DepthScale scale, LongUnaryOperator copies) {
    this.copies = copies;
    this.k = k;
    this.scale = scale;
  }

  /**
   * Finds the sites, and returns the step that adds them. A substitution lowers k k-mers, so every
   * k-th position meets each once.
   */
  public Runnable prepare(ScanWindow part) {
    IntStream.Builder sites = IntStream.builder();
    for (int i = part.stretch.nextSample(part.from, k); i < part.to; i += k) {
      if (part.count(i) < MAX_ALLELE_SHARE * Math.min(part.count(i - k), part.count(i + k))) {
        sites.add(steepestDrop(part, i));
      }
    }
    return () -> {
      positions += part.to - part.from;
      sites.build().forEach(first -> addSite(part, first));
    };
  }

  public boolean suggestsPool() {
    return minor >= Math.max(MIN_MINOR_SITES, positions / MAX_BASES_PER_MINOR)
        && minor > MIN_MINOR_PER_BALANCED * (double) balanced
        && minor > MIN_MINOR_PER_ABSENT * (double) absent;
  }

  /** The variance of a diploid's allele counts, as a multiple of that of independent reads. */
  public double dispersion() {
    if (splits < MIN_SPLITS || scale.alleles > 2) {
      return 1;
    }
    // Less its standard error, so that chance does not make reads look duplicated.
    double measured = squaredDeviates / splits - Math.sqrt(2 / splits);
    return Math.max(1, Math.min(MAX_DISPERSION, measured));
  }

  private int steepestDrop(ScanWindow part, int last) {
    int first = last;
    for (int i = last - k + 1; i < last; i++) {
      if (part.count(i - 1) - part.count(i) > part.count(first - 1) - part.count(first)) {
        first = i;
      }
    }
    return first;
  }

  private void addSite(ScanWindow part, int first) {
    int depth = Math.min(part.count(first - 1), part.count(first + k));
    int allele = Math.max(part.count(first), part.count(first + k - 1));
    if (!part.isRare(first - 1) || !part.isRare(first + k) || allele >= MAX_ALLELE_SHARE * depth) {
      return;
    }
    addSplit(part.count(first), part.count(first - 1));
    addGenotype(part, first, allele, depth);
    if (depth >= MIN_DEPTH * scale.alleles) {
      if (allele <= Math.max(1, depth / READS_PER_ERROR)) {
        absent++;
      } else if (allele * MINORITY_FACTOR * scale.alleles <= depth) {
        minor++;
      } else {
        balanced++;
      }
    }
  }

  /**
   * Takes a site of a diploid that is of one locus, and has no other variant near. A neighbour
   * would hide a heterozygous site sooner than an absent allele.
   */
  private void addGenotype(ScanWindow part, int first, int allele, int depth) {
    if (scale.alleles > 2
        || depth < MIN_GENOTYPE_DEPTH * (1 + scale.maxUnlisted / 2.0)
        || depth > MAX_SPLIT_FACTOR * scale.usualDepth) {
      return;
    }
    int deeper = Math.max(part.count(first - 1), part.count(first + k));
    for (int flank : new int[] {first - k, first - 1, first + k, first + 2 * k - 1}) {
      if (copies.applyAsLong(part.value(flank)) != 2
          || part.count(flank) < MAX_ALLELE_SHARE * deeper) {
        return;
      }
    }
    long holders = copies.applyAsLong(part.value(first + k / 2));
    if (allele <= scale.noise(depth) && holders <= 2) {
      concordance.addAbsent(holders == 1);
    } else if (allele > (1 - MAX_ALLELE_SHARE) * depth && holders <= 2) {
      concordance.addHeterozygous(holders == 1);
    }
  }

  /** Only the lower half of the splits is seen whole, and errors are left out of it. */
  private void addSplit(int allele, int depth) {
    if (depth >= MIN_SPLIT_DEPTH
        && depth <= MAX_SPLIT_FACTOR * scale.usualDepth
        && allele > scale.noise(depth)
        && 2 * allele <= depth) {
      splits += 2 * allele == depth ? 0.5 : 1;
      squaredDeviates += Math.pow(depth - 2.0 * allele, 2) / depth;
    }
  }
}
