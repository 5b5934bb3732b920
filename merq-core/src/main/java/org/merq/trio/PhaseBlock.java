package org.merq.trio;

/**
 * A stretch of one haplotype, 0-based and half-open.
 *
 * @param markers of both parents
 * @param switches those of the other parent
 */
public record PhaseBlock(long start, long end, Parent parent, long markers, long switches) {
  public long length() {
    return end - start;
  }

  public double switchErrorRate() {
    return (double) switches / (double) markers;
  }

  public long markersOf(Parent origin) {
    return origin == parent ? markers - switches : switches;
  }
}
