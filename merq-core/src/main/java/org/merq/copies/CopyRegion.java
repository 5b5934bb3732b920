package org.merq.copies;

/**
 * A stretch with too many or too few copies, 0-based and half-open in the assembly's coordinates.
 *
 * @param samples how many of its k-mers were weighed
 * @param depthRatio their mean depth, as a multiple of what their copies lead one to expect
 */
public record CopyRegion(int sequence, long start, long end, long samples, double depthRatio) {}
