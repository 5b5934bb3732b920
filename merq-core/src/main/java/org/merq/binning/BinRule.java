package org.merq.binning;

/**
 * When a read belongs to a parent. A parent's score is its markers in the read, divided by the size
 * of its marker set, so that the parent with more markers is not favoured.
 *
 * @param minMarkers of the winning parent
 * @param minRatio the winner's score must be more than this many times the other's
 */
public record BinRule(long minMarkers, double minRatio) {
  public static final BinRule DEFAULT = new BinRule(1, 1);

  ReadBin assign(long maternal, long maternalSet, long paternal, long paternalSet) {
    // Both scores times both sizes, which keeps ties exact.
    double maternalScore = (double) maternal * Math.max(1, paternalSet);
    double paternalScore = (double) paternal * Math.max(1, maternalSet);
    if (maternal >= minMarkers && maternalScore > minRatio * paternalScore) {
      return ReadBin.MATERNAL;
    }
    if (paternal >= minMarkers && paternalScore > minRatio * maternalScore) {
      return ReadBin.PATERNAL;
    }
    return ReadBin.UNASSIGNED;
  }
}
