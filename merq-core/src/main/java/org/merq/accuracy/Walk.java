package org.merq.accuracy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Follows the reads' k-mers from a good k-mer of the assembly until they meet it again.
 *
 * @param changes what each way back to the assembly changes, with the lowest count along it
 * @param exhaustive whether every way was followed; a repeat may have too many
 * @param leadsAway whether a way goes on to the end without coming back
 */
record Walk(Map<Change, Integer> changes, boolean exhaustive, boolean leadsAway) {
  /** The most bases that the reads may have beyond the assembly's. */
  private static final int MAX_INSERTED = 100;

  /** Once a way is found, others are followed for this many more bases. */
  private static final int PATIENCE = 12;

  private static final int MAX_WAYS = 6;

  private record Way(String bases, int lastCount, int support) {}

  /**
   * Walks.
   *
   * @param from the index of the k-mer to leave by
   * @param to the first k-mer to come back at; any of the next k will do too
   * @param enough the least count of a k-mer on the way
   */
  static Walk between(ReadKmers reads, String letters, int from, int to, int enough) {
    int k = reads.k;
    Map<String, Integer> goals = new HashMap<>();
    for (int at = Math.min(to + k, letters.length() - k); at >= to; at--) {
      goals.put(letters.substring(at, at + k), at);
    }
    Map<Change, Integer> changes = new LinkedHashMap<>();
    String start = letters.substring(from, from + k);
    List<Way> ways = List.of(new Way(start, reads.count(start, 0), Integer.MAX_VALUE));
    for (int left = to - from + MAX_INSERTED;
        left > 0 && !ways.isEmpty() && ways.size() <= MAX_WAYS;
        left--) {
      List<Way> open = new ArrayList<>();
      for (Way way : extend(reads, ways, enough)) {
        Integer goal = goals.get(way.bases.substring(way.bases.length() - k));
        if (goal == null) {
          open.add(way);
        } else {
          changes.merge(Change.of(letters, from, goal + k, way.bases), way.support, Math::max);
          left = Math.min(left, PATIENCE);
        }
      }
      ways = open;
    }
    changes.keySet().removeIf(change -> change.size() == 0);
    return new Walk(changes, ways.size() <= MAX_WAYS, !ways.isEmpty());
  }

  private static List<Way> extend(ReadKmers reads, List<Way> ways, int enough) {
    List<Way> longer = new ArrayList<>();
    for (Way way : ways) {
      // Once the last k-mer's reads are accounted for, no other base can have enough.
      int unexplained = way.lastCount;
      for (int i = 0; i < 4 && unexplained >= Math.min(enough, way.lastCount); i++) {
        String bases = way.bases + "ATCG".charAt(i);
        int count = reads.count(bases, bases.length() - reads.k);
        if (count >= enough && count != ReadKmers.NO_KMER) {
          longer.add(new Way(bases, count, Math.min(way.support, count)));
          // A much higher count has reads of other loci, so it says nothing of these.
          unexplained -= count <= way.lastCount + enough ? count : 0;
        }
      }
    }
    return longer;
  }
}
