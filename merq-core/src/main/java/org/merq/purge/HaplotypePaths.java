package org.merq.purge;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.Set;

/**
 * Groups the contigs whose ends overlap without a difference. Each group follows one haplotype, so
 * a purge that keeps it whole brings in no switch.
 */
final class HaplotypePaths {
  private HaplotypePaths() {}

  /** For each contig, the bases of its group. */
  static long[] lengths(CandidateContigs contigs, Matches matches, LossWindows windows) {
    MutableGraph<Integer> overlaps = GraphBuilder.undirected().allowsSelfLoops(true).build();
    for (int index = 0; index < contigs.size(); index++) {
      overlaps.addNode(index);
      for (Match match : matches.of(index)) {
        if (isDovetail(contigs.get(index), match, contigs.get(match.partner()))
            && windows.uniqueKmers(
                    match.start() + LossWindows.WIDTH, match.end() - LossWindows.WIDTH)
                == 0
            && windows.uniqueKmers(
                    match.partnerStart() + LossWindows.WIDTH,
                    match.partnerEnd() - LossWindows.WIDTH)
                == 0) {
          overlaps.putEdge(index, match.partner());
        }
      }
    }
    long[] lengths = new long[contigs.size()];
    for (int index = 0; index < lengths.length; index++) {
      if (lengths[index] == 0) {
        Set<Integer> group = Graphs.reachableNodes(overlaps, index);
        long bases = group.stream().mapToLong(member -> contigs.get(member).length()).sum();
        group.forEach(member -> lengths[member] = bases);
      }
    }
    return lengths;
  }

  /** Whether each contig ends on one side of the match, and goes on at the other. */
  private static boolean isDovetail(Contig own, Match match, Contig partner) {
    boolean atStart = match.start() - own.start() <= Match.UNANCHORED_BASES;
    boolean atEnd = own.end() - match.end() <= Match.UNANCHORED_BASES;
    return atStart != atEnd
        && match.partnerRoom(atStart, partner.places()) > Match.UNANCHORED_BASES
        && match.partnerRoom(atEnd, partner.places()) <= Match.UNANCHORED_BASES;
  }
}
