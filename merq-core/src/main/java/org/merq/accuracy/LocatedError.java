package org.merq.accuracy;

import java.util.Optional;

/**
 * A probable base error, somewhere in a short 0-based, half-open interval.
 *
 * @param depth the reads beside it
 * @param edit its correction, if the reads show one
 */
public record LocatedError(
    int sequence, long start, long end, int depth, ErrorType type, Optional<Edit> edit) {}
