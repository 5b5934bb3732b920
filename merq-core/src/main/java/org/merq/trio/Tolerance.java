package org.merq.trio;

/**
 * How much of the other haplotype a phase block may hold.
 *
 * @param maxSwitches a run of this many markers starts a new block
 * @param switchRange so does a run that spans more bases than this
 * @param breakAtGaps whether a run of N ends a block, as the end of a sequence does
 */
public record Tolerance(long maxSwitches, long switchRange, boolean breakAtGaps) {
  public static final Tolerance DEFAULT = new Tolerance(100, 20_000, false);
}
