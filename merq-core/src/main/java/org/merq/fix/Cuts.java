package org.merq.fix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;

/**
 * The removals and breaks of one sequence, each in the order of their starts.
 *
 * @param due those to make, of which no removal overlaps another cut
 */
record Cuts(Queue<Proposal> due, Queue<Proposal> refused) {
  static final String IN_REMOVED = "in-removed-sequence";
  static final String OVERLAPS = "overlaps-another-change";

  /** Takes a sequence's changes from the tracks. */
  static Cuts of(String sequence, long length, List<Proposals> tracks) {
    Comparator<Proposal> order =
        Comparator.comparingLong(Proposal::start)
            .thenComparing(Proposal::action)
            .thenComparingLong(Proposal::line);
    Cuts cuts = new Cuts(new PriorityQueue<>(order), new PriorityQueue<>(order));
    // The end of each removal, by its start.
    TreeMap<Long, Long> removed = new TreeMap<>();
    for (Proposal removal : take(tracks, FixAction.PURGE, sequence, length)) {
      if (removal.refusal() != null) {
        cuts.refused.add(removal);
      } else if (touches(removed, removal.start() + 1, removal.end() - 1)) {
        cuts.refused.add(removal.refused(OVERLAPS));
      } else {
        cuts.due.add(removal);
        removed.put(removal.start(), removal.end());
      }
    }
    for (Proposal misjoin : take(tracks, FixAction.BREAK, sequence, length)) {
      if (misjoin.refusal() != null) {
        cuts.refused.add(misjoin);
      } else if (misjoin.middle() == 0 || misjoin.middle() == length) {
        cuts.refused.add(misjoin.refused("at-sequence-end"));
      } else if (!touches(removed, misjoin.start(), misjoin.end())) {
        cuts.due.add(misjoin);
      } else {
        // The reads spoke of a neighbour that is no longer there.
        cuts.refused.add(misjoin.refused(IN_REMOVED));
      }
    }
    return cuts;
  }

  boolean hasBreak() {
    return due.stream().anyMatch(cut -> cut.action() == FixAction.BREAK);
  }

  private static boolean touches(TreeMap<Long, Long> removed, long start, long end) {
    return removed.floorKey(end) != null && removed.floorEntry(end).getValue() >= start;
  }

  private static List<Proposal> take(
      List<Proposals> tracks, FixAction action, String sequence, long length) {
    List<Proposal> changes = new ArrayList<>();
    for (Proposals track : tracks) {
      while (track.action == action && track.nextStart(sequence) < Long.MAX_VALUE) {
        changes.add(track.take(length));
      }
    }
    return changes;
  }
}
