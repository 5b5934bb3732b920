package org.merq.accuracy.pileup;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.merq.position.Interval;

/** Stretches of an assembly, added in order, at 16 bytes each. */
public final class Stretches {
  /** No sequence is longer. */
  private static final int POSITION_BITS = 36;

  /** The first and the last place of each. */
  private final LongArrayList bounds = new LongArrayList();

  public void add(Interval place) {
    long first = key(place.sequence(), place.start());
    long last = key(place.sequence(), Math.max(place.start(), place.end() - 1));
    if (!bounds.isEmpty() && first <= bounds.topLong() + 1) {
      bounds.set(bounds.size() - 1, Math.max(last, bounds.topLong()));
    } else {
      bounds.add(first);
      bounds.add(last);
    }
  }

  public boolean touches(Interval place) {
    int first = firstReaching(place);
    return first < bounds.size() && bounds.getLong(first) < key(place.sequence(), place.end());
  }

  /** Their parts that lie in a place. */
  public List<Interval> within(Interval place) {
    List<Interval> parts = new ArrayList<>();
    long origin = key(place.sequence(), 0);
    for (int i = firstReaching(place);
        i < bounds.size() && bounds.getLong(i) < origin + place.end();
        i += 2) {
      parts.add(
          new Interval(
              place.sequence(),
              Math.max(place.start(), bounds.getLong(i) - origin),
              Math.min(place.end(), bounds.getLong(i + 1) + 1 - origin)));
    }
    return parts;
  }

  private int firstReaching(Interval place) {
    int found =
        Arrays.binarySearch(
            bounds.elements(), 0, bounds.size(), key(place.sequence(), place.start()));
    return (found >= 0 ? found : ~found) & ~1;
  }

  private static long key(int sequence, long position) {
    return ((long) sequence << POSITION_BITS) + position;
  }
}
