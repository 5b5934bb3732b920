package org.merq.eval;

import java.nio.DoubleBuffer;
import java.util.Optional;
import org.merq.copies.Relation;
import org.merq.evidence.EvalContext;
import org.merq.evidence.Evidence;
import org.merq.kmer.ErrorRate;
import org.merq.position.Stretch;
import org.merq.position.StretchListener;

/**
 * Measures heterozygosity from the k-mers that two assembled haplotypes do not share, which no bias
 * of depth affects. It listens to the scans of both, one after the other.
 */
final class HaplotypeDifferences implements StretchListener {
  private static final int WINDOW = 1000;

  /** Windows are sorted into this many classes, by the share of unique k-mers that both hold. */
  private static final int CLASSES = 50;

  /**
   * With fewer unique k-mers, a window lies in a repeat, whose copies hide each other's variants.
   */
  private static final int MIN_UNIQUE = WINDOW / 4;

  /**
   * A window that shares under a third as much as the usual one has no counterpart: it is of a sex
   * chromosome, an insertion, or what the other assembly lacks.
   */
  private static final int HEMIZYGOUS_FACTOR = 3;

  /** Positions are summed ahead in blocks, since only the scan's order tells where windows end. */
  private static final int BLOCK = 32;

  // Sums share one word, with twelve bits each at these places. As a double it is never NaN.
  private static final int KMERS = 0;
  private static final int UNIQUE = 12;
  private static final int UNIQUE_SHARED = 24;
  private static final int UNSHARED = 36;
  private static final int UNSHARED_SUPPORTED = 48;

  private final long[] windows = new long[CLASSES + 1];
  private final long[] differences = new long[CLASSES + 1];

  /** The sums of the open window. */
  private long open;

  private HaplotypeDifferences() {}

  /** Present if the assemblies are the two haplotypes of a diploid, and a position is a base. */
  static Optional<HaplotypeDifferences> of(EvalContext context, Relation relation) {
    boolean pair =
        context.sets().size() == 2
            && context.profile().ploidy() == 2
            && !context.totals().spec().compressed();
    return pair && relation == Relation.HAPLOTYPES
        ? Optional.of(new HaplotypeDifferences())
        : Optional.empty();
  }

  @Override
  public Preparer preparer() {
    return stretch -> {
      DoubleBuffer blocks = stretch.notes((stretch.to() - stretch.from()) / BLOCK);
      for (int block = 0; block < blocks.capacity(); block++) {
        int from = stretch.from() + block * BLOCK;
        blocks.put(block, Double.longBitsToDouble(sums(stretch.values(), from, from + BLOCK)));
      }
      return () -> add(stretch, blocks);
    };
  }

  private void add(Stretch stretch, DoubleBuffer blocks) {
    for (int from = stretch.from(); from < stretch.to(); from += BLOCK) {
      if (blocks.hasRemaining()) {
        long sums = open + Double.doubleToRawLongBits(blocks.get());
        if (field(sums, KMERS) < WINDOW) {
          open = sums;
          continue;
        }
      }
      for (int at = from, end = Math.min(stretch.to(), from + BLOCK); at < end; ) {
        int to = Math.min(end, at + WINDOW - field(open, KMERS));
        open += sums(stretch.values(), at, to);
        at = to;
        if (field(open, KMERS) == WINDOW) {
          endWindow();
        }
      }
    }
  }

  /** Each flag is 1 or 0, as repeats and variants would make branches unpredictable. */
  private static long sums(long[] values, int from, int to) {
    long sums = 0;
    for (int i = from; i < to; i++) {
      long isKmer = -values[i] >>> 63;
      long isUnique = Evidence.uniqueFlag(values[i]);
      long isShared = Evidence.sharedFlag(values[i]);
      long isUnshared = isKmer - isShared;
      sums +=
          isKmer << KMERS
              | isUnique << UNIQUE
              | (isUnique & isShared) << UNIQUE_SHARED
              | isUnshared << UNSHARED
              | (isUnshared & Evidence.supportedFlag(values[i])) << UNSHARED_SUPPORTED;
    }
    return sums;
  }

  private static int field(long sums, int place) {
    return (int) (sums >>> place) & 0xfff;
  }

  /** Per base; NaN if the haplotypes have no unique sequence in common. */
  double heterozygosity(int k) {
    long left = 0;
    for (long count : windows) {
      left += count;
    }
    int usual = CLASSES;
    for (left /= 2; usual > 0 && left >= windows[usual]; usual--) {
      left -= windows[usual];
    }
    double positions = 0;
    double differ = 0;
    for (int kind = usual / HEMIZYGOUS_FACTOR; kind <= CLASSES; kind++) {
      positions += (double) WINDOW * (double) windows[kind];
      differ += (double) differences[kind];
    }
    return usual == 0 ? Double.NaN : ErrorRate.perBase(Math.max(0, differ) / positions, k);
  }

  /** Windows start anew with each sequence, so that the assemblies' order has no bearing. */
  @Override
  public void begin(int sequence) {
    open = 0;
  }

  private void endWindow() {
    if (field(open, UNIQUE) >= MIN_UNIQUE) {
      int kind = CLASSES * field(open, UNIQUE_SHARED) / field(open, UNIQUE);
      windows[kind]++;
      // An error's k-mers are unsupported here, and leave as many true ones unshared over there.
      differences[kind] += 2L * field(open, UNSHARED_SUPPORTED) - field(open, UNSHARED);
    }
    open = 0;
  }
}
