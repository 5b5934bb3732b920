package org.merq.purge;

import com.google.common.collect.Range;
import org.merq.position.Interval;

/**
 * The places between two gaps, or a sequence's ends.
 *
 * @param origin the place of its sequence's first base
 * @param gapStart where the gap before it starts; its own start if there is none
 * @param gapEnd where the gap after it ends
 */
record Contig(int sequence, long origin, long gapStart, long start, long end, long gapEnd) {
  long length() {
    return end - start;
  }

  Range<Long> places() {
    return Range.closedOpen(start, end);
  }

  Interval interval(long from, long to, boolean reverse) {
    return new Interval(sequence, from - origin, to - origin, reverse);
  }
}
