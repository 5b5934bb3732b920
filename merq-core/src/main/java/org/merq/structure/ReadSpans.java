package org.merq.structure;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Stretches of one sequence, each of which one read spans. */
final class ReadSpans {
  private final List<PackedRange> byStart;
  private final long longest;

  ReadSpans(List<PackedRange> spans) {
    byStart = spans.stream().sorted(Comparator.comparingLong(PackedRange::start)).toList();
    longest = spans.stream().mapToLong(PackedRange::length).max().orElse(0);
  }

  /** The number of spans that each hold all of a stretch. */
  int across(PackedRange extent) {
    // No span compares equal, so the search ends after all that start early enough.
    int after =
        ~Collections.binarySearch(
            byStart, extent, (span, key) -> span.start() <= key.start() ? -1 : 1);
    int count = 0;
    for (int i = after - 1; i >= 0 && byStart.get(i).start() + longest >= extent.end(); i--) {
      count += byStart.get(i).end() >= extent.end() ? 1 : 0;
    }
    return count;
  }

  /** The stretches in which every base has at least {@code depth} spans. */
  RangeSet<Long> covered(int depth) {
    long[] ends = byStart.stream().mapToLong(PackedRange::end).sorted().toArray();
    RangeSet<Long> runs = TreeRangeSet.create();
    long from = 0;
    for (int started = 0, ended = 0; ended < ends.length; ) {
      if (started < ends.length && byStart.get(started).start() <= ends[ended]) {
        from = started - ended == depth - 1 ? byStart.get(started).start() : from;
        started++;
      } else {
        if (started - ended == depth) {
          runs.add(Range.closedOpen(from, ends[ended]));
        }
        ended++;
      }
    }
    return runs;
  }
}
