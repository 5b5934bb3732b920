package org.merq.profile;

import com.google.common.math.LongMath;
import java.util.Optional;

/** Tells by its numbers a table that looks like a histogram, and would be misread as one. */
final class LayoutCheck {
  /** Fewer rows may show a pattern by chance. */
  private static final int MIN_ROWS = 8;

  /** The share of rows that must look like occurrences; the others may be catch-alls. */
  private static final double MIN_OCCURRENCE_SHARE = 0.9;

  private int rows;
  private long lastMultiplicity;
  private long lastKmers;
  private long commonStep;
  private boolean onlyRises = true;
  private boolean hasThirdColumn;
  private int tellingRows;
  private int occurrenceRows;

  /**
   * Takes the next row.
   *
   * @param next the number after the k-mers' column; negative if that is no whole number
   */
  void add(long multiplicity, long kmers, boolean hasNext, long next) {
    if (rows++ > 0) {
      commonStep = LongMath.gcd(commonStep, Math.abs(multiplicity - lastMultiplicity));
      onlyRises &= multiplicity > lastMultiplicity && kmers > lastKmers;
    }
    lastMultiplicity = multiplicity;
    lastKmers = kmers;
    hasThirdColumn = hasNext;
    if (multiplicity > 1 && kmers > 0) {
      tellingRows++;
      boolean quotientFollows =
          next > 0 && Math.abs((double) kmers / (double) multiplicity - (double) next) <= 0.5;
      occurrenceRows += kmers % multiplicity == 0 || quotientFollows ? 1 : 0;
    }
  }

  /** What is wrong with the rows as a whole. */
  Optional<String> fault() {
    if (rows > 1 && hasThirdColumn && onlyRises) {
      return Optional.of("the second column only rises, so the first seems to hold row numbers");
    }
    if (rows >= MIN_ROWS && commonStep > 1) {
      return Optional.of(
          "each row sums "
              + commonStep
              + " multiplicities, as after jellyfish histo -i "
              + commonStep);
    }
    if (tellingRows >= MIN_ROWS && occurrenceRows >= MIN_OCCURRENCE_SHARE * tellingRows) {
      return Optional.of(
          "the second column counts occurrences, as after Histex -k, and not distinct k-mers");
    }
    return Optional.empty();
  }
}
