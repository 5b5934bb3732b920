package org.merq.purge;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.merq.fault.FaultKind;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;
import org.merq.purge.Duplicate.Verdict;
import org.merq.purge.EndCuts.Cut;
import org.merq.run.Workers;

/**
 * Picks the copies to drop, from the shortest contig up. A copy goes only while its partner is
 * still there, so the last copy of anything stays.
 */
final class PurgePlan {
  private final SequenceSet assembly;
  private final CandidateContigs contigs;
  private final Matches matches;
  private final EndCuts ends;
  private final Comparator<Integer> shortestFirst;
  private final ListMultimap<Integer, Cut> dropped = ArrayListMultimap.create();

  PurgePlan(SequenceSet assembly, CandidateContigs contigs, Matches matches, LossWindows windows) {
    this.assembly = assembly;
    this.contigs = contigs;
    this.matches = matches;
    ends = new EndCuts(assembly.spec().k(), windows);
    shortestFirst =
        Comparator.<Integer>comparingLong(index -> contigs.get(index).length())
            .thenComparing(Comparator.reverseOrder());
    IntStream.range(0, contigs.size()).boxed().sorted(shortestFirst).forEachOrdered(this::decide);
  }

  /** Passes on one copy of each false duplication, in the assembly's order. */
  void forEach(Consumer<Duplicate> sink) {
    // Up to this place, all of the current sequence has been dropped.
    long cleared = 0;
    for (int index = 0; index < contigs.size(); index++) {
      Contig contig = contigs.get(index);
      cleared = Math.max(cleared, contig.origin());
      List<Duplicate> found = kept(index);
      for (Cut cut : dropped.get(index)) {
        long start = cut.start();
        long end = cut.end();
        if (cut.kind() == FaultKind.HAPLOTIG) {
          // One of its gaps goes with a contig, lest a scaffold start or end in N.
          boolean leading = contig.gapStart() <= cleared;
          boolean last = contig.gapEnd() == contig.origin() + assembly.length(contig.sequence());
          start = Math.max(cleared, contig.gapStart());
          end = leading || last ? contig.gapEnd() : end;
          cleared = leading ? end : cleared;
        }
        Cut widened = new Cut(start, end, cut.kind(), cut.match(), cut.lostKmers());
        found.add(duplicate(contig, widened, Verdict.DROP));
      }
      found.sort(Comparator.comparingLong(copy -> copy.place().start()));
      found.forEach(sink);
    }
  }

  private void decide(int index) {
    Workers.checkCancelled();
    List<Match> usable = matches.of(index).stream().filter(this::hasPartner).toList();
    if (!usable.isEmpty()) {
      dropped.putAll(index, ends.of(contigs.get(index), usable, true));
    }
  }

  /** What has both its copies still, each from the side of the shorter contig. */
  private List<Duplicate> kept(int index) {
    List<Match> left =
        matches.of(index).stream()
            .filter(match -> shortestFirst.compare(index, match.partner()) <= 0)
            .filter(match -> hasPartner(match) && isKept(index, match.start(), match.end()))
            .toList();
    Contig contig = contigs.get(index);
    List<Cut> refused = new ArrayList<>(ends.of(contig, left, false));
    refused.removeIf(cut -> !isKept(index, cut.start(), cut.end()));
    List<Duplicate> found = new ArrayList<>();
    refused.forEach(cut -> found.add(duplicate(contig, cut, Verdict.LOSES_KMERS)));
    long listed = 0;
    for (Match match : left) {
      long middle = (match.start() + match.end()) / 2;
      if (middle >= listed
          && refused.stream().noneMatch(cut -> cut.start() <= middle && middle < cut.end())) {
        boolean adjacent =
            match.partner() == index && match.start() - match.partnerEnd() < match.length();
        FaultKind kind = adjacent ? FaultKind.TANDEM_COPY : FaultKind.INTERNAL_COPY;
        Cut cut = new Cut(match.start(), match.end(), kind, match, match.lostKmers());
        found.add(duplicate(contig, cut, Verdict.INSIDE_CONTIG));
        listed = match.end();
      }
    }
    return found;
  }

  private boolean hasPartner(Match match) {
    return isKept(match.partner(), match.partnerStart(), match.partnerEnd());
  }

  private boolean isKept(int index, long start, long end) {
    return dropped.get(index).stream().noneMatch(cut -> cut.start() < end && start < cut.end());
  }

  private Duplicate duplicate(Contig contig, Cut cut, Verdict verdict) {
    Match match = cut.match();
    Interval place = contig.interval(cut.start(), cut.end(), false);
    Interval partner =
        contigs
            .get(match.partner())
            .interval(match.partnerStart(), match.partnerEnd(), match.reverse());
    return new Duplicate(place, cut.kind(), partner, cut.lostKmers(), verdict);
  }
}
