package org.merq.trio;

import org.merq.contiguity.Lengths;

/**
 * How well an assembly is phased. Markers are occurrences of hap-mers.
 *
 * @param switches markers inside a block of the other parent
 * @param blockMarkers markers inside any block
 * @param longSwitches places where a block meets one of the other parent
 * @param hammingErrors over all sequences, the markers of each one's rarer parent
 */
public record Phasing(
    Lengths blocks,
    long switches,
    long blockMarkers,
    long longSwitches,
    long hammingErrors,
    long maternalMarkers,
    long paternalMarkers) {
  /** NaN if there are no blocks. */
  public double switchErrorRate() {
    return (double) switches / (double) blockMarkers;
  }

  public long markers() {
    return maternalMarkers + paternalMarkers;
  }

  /** NaN if there are no markers. */
  public double hammingErrorRate() {
    return (double) hammingErrors / (double) markers();
  }

  public Phasing plus(Phasing other) {
    return new Phasing(
        blocks.plus(other.blocks),
        switches + other.switches,
        blockMarkers + other.blockMarkers,
        longSwitches + other.longSwitches,
        hammingErrors + other.hammingErrors,
        maternalMarkers + other.maternalMarkers,
        paternalMarkers + other.paternalMarkers);
  }
}
