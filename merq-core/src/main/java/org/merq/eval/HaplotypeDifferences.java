package org.merq.eval;

import java.util.Optional;
import org.merq.copies.Relation;
import org.merq.evidence.Evidence;
import org.merq.evidence.Findings;
import org.merq.kmer.ErrorRate;
import org.merq.position.PositionListener;
import org.merq.position.Stretch;

/**
 * Measures heterozygosity from the k-mers that two assembled haplotypes do not share, which no bias
 * of depth affects. It listens to the scans of both, one after the other.
 */
final class HaplotypeDifferences implements PositionListener {
  private static final int WINDOW = 1000;

  /** Windows are sorted into this many classes, by the share of unique k-mers that both hold. */
  private static final int CLASSES = 50;

  /**
   * With fewer unique k-mers, a window lies in a repeat, whose copies hide each other's variants.
   */
  private static final int LEAST_UNIQUE = WINDOW / 4;

  /**
   * A window that shares under a third as much as the usual one has no counterpart: it is of a sex
   * chromosome, an insertion, or what the other assembly lacks.
   */
  private static final int HEMIZYGOUS_FACTOR = 3;

  private final long[] windows = new long[CLASSES + 1];
  private final long[] differences = new long[CLASSES + 1];
  private int kmers;
  private int unique;
  private int uniqueShared;
  private int differing;

  private HaplotypeDifferences() {}

  /** Present if the assemblies are the two haplotypes of a diploid. */
  static Optional<HaplotypeDifferences> of(Findings findings, Relation relation) {
    boolean pair = findings.sets().size() == 2 && findings.profile().ploidy() == 2;
    return pair && relation == Relation.HAPLOTYPES
        ? Optional.of(new HaplotypeDifferences())
        : Optional.empty();
  }

  @Override
  public void accept(Stretch stretch) {
    for (int from = stretch.from(); from < stretch.to(); ) {
      int to = Math.min(stretch.to(), from + WINDOW - kmers);
      tally(stretch.values(), from, to);
      from = to;
      if (kmers == WINDOW) {
        endWindow();
      }
    }
  }

  /** Each flag is 1 or 0, as repeats and variants would make branches unpredictable. */
  private void tally(long[] values, int from, int to) {
    long present = 0;
    long once = 0;
    long onceShared = 0;
    long unshared = 0;
    for (int i = from; i < to; i++) {
      long own = Evidence.ownCopies(values[i]);
      long isKmer = -own >>> 63;
      long isOnce = ((own ^ 1) - 1) >>> 63;
      long isShared = (own - Evidence.totalCopies(values[i])) >>> 63;
      long isSupported = -Evidence.readCount(values[i]) >>> 63;
      present += isKmer;
      once += isOnce;
      onceShared += isOnce & isShared;
      // An error's k-mers are unsupported here, and leave as many true ones unshared over there.
      unshared += (isKmer - isShared) * (2 * isSupported - 1);
    }
    kmers += (int) present;
    unique += (int) once;
    uniqueShared += (int) onceShared;
    differing += (int) unshared;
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
    kmers = 0;
    unique = 0;
    uniqueShared = 0;
    differing = 0;
  }

  private void endWindow() {
    if (unique >= LEAST_UNIQUE) {
      int kind = CLASSES * uniqueShared / unique;
      windows[kind]++;
      differences[kind] += differing;
    }
    begin(0);
  }
}
