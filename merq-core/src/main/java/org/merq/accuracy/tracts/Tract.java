package org.merq.accuracy.tracts;

import org.merq.accuracy.kmers.Change;
import org.merq.accuracy.kmers.ErrorType;
import org.merq.accuracy.kmers.Locus;
import org.merq.position.Interval;
import org.merq.sort.LongSpill;

/**
 * A perfect tandem repeat of an assembly, long enough for reads to slip in it.
 *
 * @param length in bases; the last unit may be partial
 * @param unit in bases; 1 for a homopolymer
 * @param depth the reads that enter it from either side
 * @param support the lowest read count among the k-mers that bear on its length
 * @param rareFlank whether {@code depth} is the count of a rare k-mer, so of this locus alone
 * @param spannedByRare whether a rare k-mer holds it whole, with a base on either side
 * @param shorter with {@code longer}, the support of one unit less and more, once looked up
 * @param sampled whether it is of the even sample that its class is learned from
 */
public record Tract(
    int sequence,
    long start,
    int length,
    int unit,
    int depth,
    int support,
    boolean rareFlank,
    boolean spannedByRare,
    int shorter,
    int longer,
    boolean sampled) {
  /** Under the half that a heterozygous length has. */
  private static final double MAX_WEAK_SHARE = 0.4;

  /** Homopolymers, repeats of two bases, and repeats of longer units. */
  public static final int KINDS = 3;

  /** Longer tracts are classed with those of the last length. */
  public static final int LENGTHS = 64;

  /** Tracts of one class, which is a kind and a length, slip and err alike. */
  public static final int CLASSES = KINDS * LENGTHS;

  /** Shorter tracts err and slip much as other sequence does. */
  static int minLength(int unit) {
    return unit == 1 ? 7 : unit == 2 ? 10 : Math.max(12, 3 * unit);
  }

  /** Whether a change only gives a tract another length, which is judged by its own slippage. */
  public static boolean isResizedBy(Change change, Locus locus) {
    String letters = locus.letters();
    int unit = change.unit(letters);
    return change.isIndel()
        && unit <= ErrorType.MAX_UNIT_BASES
        && change.reach(letters) - change.from() >= minLength(unit);
  }

  public long end() {
    return start + length;
  }

  public Interval place() {
    return new Interval(sequence, start, end());
  }

  /** The change that gives it so many more units. */
  public Change resized(Locus locus, int units) {
    int from = locus.index(start);
    String letters = locus.letters();
    return units > 0
        ? Change.of(letters, from, from, letters.substring(from, from + unit).repeat(units))
        : Change.of(letters, from, from - units * unit, "");
  }

  /** The class that it would have with so many more units. */
  public int classWith(int units) {
    return classOf(unit, length + units * unit);
  }

  static int classOf(int unit, int length) {
    int bases = Math.max(minLength(unit), Math.min(LENGTHS - 1, length));
    return (Math.min(unit, KINDS) - 1) * LENGTHS + bases;
  }

  public ErrorType type() {
    return unit == 1 ? ErrorType.HOMOPOLYMER : ErrorType.TANDEM_REPEAT;
  }

  /** Whether so few reads have its length that it may be wrong. */
  boolean isWeak() {
    return support <= MAX_WEAK_SHARE * depth;
  }

  /**
   * Whether the lengths one unit off are looked up. For the tracts that are not, the sample stands.
   */
  boolean isProbed() {
    return depth > 0 && (sampled || isWeak());
  }

  Tract with(int shorter, int longer, boolean sampled) {
    return new Tract(
        sequence,
        start,
        length,
        unit,
        depth,
        support,
        rareFlank,
        spannedByRare,
        shorter,
        longer,
        sampled);
  }

  public void write(LongSpill out) {
    int flags = (rareFlank ? 1 : 0) | (spannedByRare ? 2 : 0) | (sampled ? 4 : 0);
    out.add(start).add(pair(sequence, length << 6 | unit << 3 | flags));
    out.add(pair(depth, support)).add(pair(shorter, longer));
  }

  public static Tract read(LongSpill.Reader in) {
    long start = in.next();
    long place = in.next();
    long own = in.next();
    long neighbours = in.next();
    return new Tract(
        high(place),
        start,
        (int) place >>> 6,
        (int) place >>> 3 & 7,
        high(own),
        (int) own,
        (place & 1) != 0,
        (place & 2) != 0,
        high(neighbours),
        (int) neighbours,
        (place & 4) != 0);
  }

  private static long pair(int high, int low) {
    return (long) high << Integer.SIZE | low;
  }

  private static int high(long pair) {
    return (int) (pair >>> Integer.SIZE);
  }
}
