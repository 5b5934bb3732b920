package org.merq.copies;

import java.util.Arrays;
import org.merq.evidence.CopySpectrum;
import org.merq.kmer.Histogram;

/**
 * Merqury's measure of false duplication.
 *
 * @param duplicated those of {@code singleInReads} that the assembly has twice or more
 * @param singleInReads the assembly's distinct k-mers whose read count fits one copy
 */
public record DuplicatedKmers(long duplicated, long singleInReads) {
  /** Read counts fit one copy below this multiple of the one-copy curve's mode. */
  private static final double MAX_SINGLE_FACTOR = 1.5;

  public static DuplicatedKmers of(CopySpectrum spectrum) {
    long maxCount =
        Math.max(0, Math.round(MAX_SINGLE_FACTOR * (double) mode(spectrum.classes().get(1))) - 1);
    long[] kmers = spectrum.foundBetween(0, maxCount);
    long all = Arrays.stream(kmers).sum();
    return new DuplicatedKmers(all - kmers[0], all);
  }

  public DuplicatedKmers plus(DuplicatedKmers other) {
    return new DuplicatedKmers(duplicated + other.duplicated, singleInReads + other.singleInReads);
  }

  /** A fraction; NaN if the reads hold none of the assembly's single k-mers. */
  public double rate() {
    return (double) duplicated / (double) singleInReads;
  }

  private static long mode(Histogram curve) {
    long mode = 0;
    long height = 0;
    for (int row = 0; row < curve.rows(); row++) {
      if (curve.multiplicity(row) > 0 && curve.kmers(row) > height) {
        mode = curve.multiplicity(row);
        height = curve.kmers(row);
      }
    }
    return mode;
  }
}
