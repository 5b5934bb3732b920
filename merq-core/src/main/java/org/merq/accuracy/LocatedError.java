package org.merq.accuracy;

import java.util.Optional;

/**
 * A probable base error, somewhere in a short 0-based, half-open interval.
 *
 * @param depth the read count of the k-mers beside it
 * @param edit its correction, if a change of one base is supported
 */
public record LocatedError(int sequence, long start, long end, int depth, Optional<Edit> edit) {}
