package org.merq.screen;

import org.merq.accuracy.estimate.AdjustedQv;
import org.merq.evidence.Support;

/**
 * The estimate for one assembly, or for all together.
 *
 * @param sample the sampled k-mers, and those of them that the reads lack
 * @param totalKmers all the k-mers that the sample was drawn from
 * @param quotable whether the tracts were judged too, which hold most errors of a polished assembly
 */
public record ScreenResult(
    String name, Support sample, long totalKmers, AdjustedQv adjusted, boolean quotable) {}
