package org.merq.accuracy.edits;

import java.util.Optional;
import org.merq.accuracy.kmers.ErrorType;
import org.merq.position.Interval;

/**
 * A probable base error, somewhere in a short interval.
 *
 * @param depth the reads beside it
 * @param edit its correction, if the reads show one
 */
public record LocatedError(Interval place, int depth, ErrorType type, Optional<Edit> edit) {}
