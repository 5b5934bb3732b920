package org.merq.accuracy.edits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.merq.accuracy.kmers.Change;
import org.merq.accuracy.kmers.ReadKmers;

/**
 * A breadth-first search of the reads' de Bruijn graph, from a good k-mer of the assembly back to
 * it.
 *
 * @param changes what each path back to the assembly changes, with the lowest count along it
 * @param exhaustive whether every path was followed; a repeat may have too many
 * @param diverges whether a path goes on to the end without coming back
 */
record PathSearch(Map<Change, Integer> changes, boolean exhaustive, boolean diverges) {
  /** The most bases that the reads may have beyond the assembly's. */
  private static final int MAX_INSERTED_BASES = 100;

  /** Once a path is found, others are followed for this many more bases. */
  private static final int EXTRA_BASES = 12;

  /** More open paths than this are a repeat's, and end the search. */
  private static final int MAX_PATHS = 6;

  private record GraphPath(String bases, int lastCount, int support) {}

  /**
   * Follows the paths that leave one k-mer.
   *
   * @param from the index of the k-mer to leave by
   * @param to the first k-mer to come back at; any of the next k will do too
   * @param minCount the least count of a k-mer on the path
   */
  static PathSearch between(ReadKmers reads, String letters, int from, int to, int minCount) {
    int k = reads.k;
    Map<String, Integer> goals = new HashMap<>();
    for (int at = Math.min(to + k, letters.length() - k); at >= to; at--) {
      goals.put(letters.substring(at, at + k), at);
    }
    Map<Change, Integer> changes = new LinkedHashMap<>();
    String start = letters.substring(from, from + k);
    List<GraphPath> paths = List.of(new GraphPath(start, reads.count(start, 0), Integer.MAX_VALUE));
    for (int left = to - from + MAX_INSERTED_BASES;
        left > 0 && !paths.isEmpty() && paths.size() <= MAX_PATHS;
        left--) {
      List<GraphPath> open = new ArrayList<>();
      for (GraphPath path : extend(reads, paths, minCount)) {
        Integer goal = goals.get(path.bases.substring(path.bases.length() - k));
        if (goal == null) {
          open.add(path);
        } else {
          changes.merge(Change.of(letters, from, goal + k, path.bases), path.support, Math::max);
          left = Math.min(left, EXTRA_BASES);
        }
      }
      paths = open;
    }
    changes.keySet().removeIf(change -> change.size() == 0);
    return new PathSearch(changes, paths.size() <= MAX_PATHS, !paths.isEmpty());
  }

  private static List<GraphPath> extend(ReadKmers reads, List<GraphPath> paths, int minCount) {
    List<GraphPath> longer = new ArrayList<>();
    for (GraphPath path : paths) {
      // Once the last k-mer's reads are accounted for, no other base can have enough.
      int unexplained = path.lastCount;
      for (int i = 0; i < 4 && unexplained >= Math.min(minCount, path.lastCount); i++) {
        String bases = path.bases + "ATCG".charAt(i);
        int count = reads.count(bases, bases.length() - reads.k);
        if (count >= minCount && count != ReadKmers.NO_KMER) {
          longer.add(new GraphPath(bases, count, Math.min(path.support, count)));
          // A much higher count has reads of other loci, so it says nothing of these.
          unexplained -= count <= path.lastCount + minCount ? count : 0;
        }
      }
    }
    return longer;
  }
}
