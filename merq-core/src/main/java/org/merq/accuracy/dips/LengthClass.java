package org.merq.accuracy.dips;

import org.merq.accuracy.kmers.DepthScale;

/**
 * The dips of one range of lengths, by the depth of their deeper flank. Sizes are in errors.
 *
 * <p>Some dips of level zero are true alleles that no read happened to cover, and one by one they
 * look like errors. But where n reads flank a site, each comes from the assembly's haplotype with
 * the same odds, whatever made the depth n. So sites with one such read are n times those odds as
 * common as sites with none, and sites with two give the odds.
 */
public final class LengthClass {
  /** The share of a flank's reads that span the whole dip, until the dips tell otherwise. */
  private static final double USUAL_SPANNING_SHARE = 0.85;

  /** The weight of the usual odds, in flanking reads. */
  private static final double PRIOR_READS = 40;

  /** Lower odds than this share of the usual come from hidden errors, not from short reads. */
  private static final double MIN_ODDS_SHARE = 0.3;

  private final DepthScale scale;
  private final double[] observed = new double[DipTally.CELLS];

  /** Over the dips of level one, the sums of size / n, size² / n and size² / n². */
  private final double[] singles = new double[DipTally.CELLS];

  private final double[] singleSquares = new double[DipTally.CELLS];
  private final double[] singleNoise = new double[DipTally.CELLS];

  /**
   * At dips of level one, the other reads; and how many of those the dips of level two stand for.
   */
  private double chances;

  private double hits;

  /** The dips of level one among those. */
  private double ones;

  LengthClass(DepthScale scale) {
    this.scale = scale;
  }

  /** Takes a dip whose flanks are at least {@link DipTally#MIN_DEPTH} deep. */
  public void add(Dip dip, double size) {
    int cell = DipTally.cell(dip.deeperFlank());
    int depth = dip.depth();
    if (dip.level == 0) {
      observed[cell] += size;
    }
    // An error that one read shares is of level one, but no allele.
    double single = dip.level == 1 ? 1 : dip.level == 0 ? -scale.hiddenShare(depth) : 0;
    singles[cell] += single * size / depth;
    singleSquares[cell] += single * size * size / depth;
    singleNoise[cell] += single * size * size / depth / depth;
    if (depth > DipTally.MIN_DEPTH && scale.noise(depth) == 0) {
      chances += single * (depth - 1);
      ones += single;
      hits += dip.level == 2 ? 2 : 0;
    }
  }

  public void addAll(LengthClass other) {
    for (int cell = 0; cell < DipTally.CELLS; cell++) {
      observed[cell] += other.observed[cell];
      singles[cell] += other.singles[cell];
      singleSquares[cell] += other.singleSquares[cell];
      singleNoise[cell] += other.singleNoise[cell];
    }
    chances += other.chances;
    hits += other.hits;
    ones += other.ones;
  }

  /** The size of the dips of level zero. */
  public double observed(int cell) {
    return observed[cell];
  }

  /** How much of that is expected to be missed alleles. */
  public double missed(int cell) {
    return Math.max(0, singles[cell]) / odds();
  }

  /** Of the true size about that: both the missed alleles and their predictors are counts. */
  public double variance(int cell) {
    return Math.max(0, singleSquares[cell] + singleNoise[cell] / odds()) / odds();
  }

  /**
   * A molecule that is read twice makes a dip of level two where it would make one of level one.
   */
  private double odds() {
    double doubled = scale.doubledShare();
    double usual = USUAL_SPANNING_SHARE * scale.alleleOdds() * (1 - doubled) / (1 + doubled);
    double independent = hits - 2 * ones * doubled / (1 - doubled);
    double found = (independent + PRIOR_READS * usual) / (Math.max(0, chances) + PRIOR_READS);
    return Math.max(MIN_ODDS_SHARE * usual, found);
  }
}
