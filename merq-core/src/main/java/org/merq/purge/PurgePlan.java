package org.merq.purge;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.merq.fault.FaultKind;
import org.merq.position.SequenceSet;
import org.merq.purge.Duplicate.Verdict;
import org.merq.purge.EndCuts.Cut;
import org.merq.run.Workers;

/**
 * Picks the copies to drop. A stretch goes only while what is kept of its partners holds all of it,
 * so the last copy of anything stays, in whatever order they overlap.
 */
final class PurgePlan {
  /** GenBank takes no shorter sequence. */
  private static final int MIN_KEPT_BASES = 200;

  /** A difference of about five errors and none is no longer chance. */
  private static final double MIN_Z_SCORE = 2;

  private final SequenceSet assembly;
  private final CandidateContigs contigs;
  private final Matches matches;
  private final LossWindows windows;
  private final EndCuts ends;
  private final int k;
  private final long[] pathLengths;
  private final Comparator<Integer> leastFirst;

  /** For each contig: what is left of it, and the k-mers lost with its start and with its end. */
  private final List<Range<Long>> kept = new ArrayList<>();

  private final long[][] lost;

  PurgePlan(SequenceSet assembly, CandidateContigs contigs, Matches matches, LossWindows windows) {
    this.assembly = assembly;
    this.contigs = contigs;
    this.matches = matches;
    this.windows = windows;
    k = assembly.spec().k();
    ends = new EndCuts(k, windows, matches, kept::get);
    pathLengths = HaplotypePaths.lengths(contigs, matches, windows);
    lost = new long[2][contigs.size()];
    IntStream.range(0, contigs.size()).forEach(index -> kept.add(contigs.get(index).places()));
    leastFirst =
        Comparator.comparingLong(this::sequenceLength)
            .thenComparingLong(index -> contigs.get(index).length())
            .thenComparing(Comparator.reverseOrder());
    List<Integer> all = IntStream.range(0, contigs.size()).boxed().sorted(leastFirst).toList();
    // Whole contigs go before any end does, which leaves the fewest.
    purge(all, false, (index, match) -> isWorse(match) && isAsLong(match.partner(), index));
    purge(all, false, this::keepsOrder);
    purge(all, true, (index, match) -> isWorse(match));
    // A haplotig with an allele of its own gives up both ends, lest its partner lose one to it.
    purge(mostlyCovered(all), true, this::keepsOrder);
    purge(all, true, (index, match) -> keepsOrder(index, match) && ends.excessErrors(match) > 0);
    purge(all, true, this::keepsOrder);
    purge(all, true, (index, match) -> true);
  }

  /** Passes on one copy of each false duplication, in the assembly's order. */
  void forEach(Consumer<Duplicate> sink) {
    // Up to this place, all of the current sequence has been dropped.
    long cleared = 0;
    for (int index = 0; index < contigs.size(); index++) {
      Contig contig = contigs.get(index);
      Range<Long> left = kept.get(index);
      cleared = Math.max(cleared, contig.origin());
      List<Duplicate> found = left.isEmpty() ? new ArrayList<>() : staying(index);
      if (left.isEmpty()) {
        // One of its gaps goes with a contig, lest a scaffold start or end in N.
        boolean leading = contig.gapStart() <= cleared;
        boolean last = contig.gapEnd() == contig.origin() + sequenceLength(index);
        long start = Math.max(cleared, contig.gapStart());
        long end = leading || last ? contig.gapEnd() : contig.end();
        cleared = leading ? end : cleared;
        found.add(dropped(index, start, end, FaultKind.HAPLOTIG, lost[0][index] + lost[1][index]));
      } else {
        if (left.lowerEndpoint() > contig.start()) {
          found.add(
              dropped(
                  index, contig.start(), left.lowerEndpoint(), FaultKind.OVERLAP, lost[0][index]));
        }
        if (left.upperEndpoint() < contig.end()) {
          found.add(
              dropped(
                  index, left.upperEndpoint(), contig.end(), FaultKind.OVERLAP, lost[1][index]));
        }
      }
      found.sort(Comparator.comparingLong(copy -> copy.place().start()));
      found.forEach(sink);
    }
  }

  /** The contigs that longer ones hold most of, from the least left uncovered. */
  private List<Integer> mostlyCovered(List<Integer> all) {
    long[] uncovered = new long[contigs.size()];
    for (int index : all) {
      RangeSet<Long> alone = TreeRangeSet.create(List.of(kept.get(index)));
      remaining(index)
          .filter(match -> isAsLong(match.partner(), index))
          .forEach(match -> alone.remove(Range.closedOpen(match.start(), match.end())));
      uncovered[index] =
          alone.asRanges().stream()
              .mapToLong(part -> part.upperEndpoint() - part.lowerEndpoint())
              .sum();
    }
    return all.stream()
        .filter(index -> 2 * uncovered[index] < contigs.get(index).length())
        .sorted(Comparator.comparingLong(index -> uncovered[index]))
        .toList();
  }

  /** Drops, in this order, the contigs or also the ends that some matches cover. */
  private void purge(List<Integer> order, boolean trims, BiPredicate<Integer, Match> usable) {
    for (int index : order) {
      Workers.checkCancelled();
      for (int side = 0; side < (trims ? 2 : 1); side++) {
        List<Match> covering =
            remaining(index)
                .filter(match -> !match.misplaced() && usable.test(index, match))
                .toList();
        Cut cut = ends.of(index, side == 0, covering, true);
        long start = kept.get(index).lowerEndpoint();
        long end = kept.get(index).upperEndpoint();
        long length =
            cut.length() == end - start
                ? cut.length()
                : trims ? Math.min(cut.length(), end - start - MIN_KEPT_BASES) : 0;
        if (length > 0) {
          kept.set(
              index,
              side == 0
                  ? Range.closedOpen(start + length, end)
                  : Range.closedOpen(start, end - length));
          lost[side][index] += cut.lostKmers();
        }
      }
    }
  }

  /** A contig's matches, as far as both their copies are still there. */
  private Stream<Match> remaining(int index) {
    return kept.get(index).isEmpty()
        ? Stream.empty()
        : matches.of(index).stream()
            .flatMap(match -> match.within(kept.get(index), kept.get(match.partner())).stream());
  }

  /** A contig of a scaffold, or of a haplotype's path, does not give way to a lesser one's. */
  private boolean keepsOrder(int index, Match match) {
    long alone = contigs.get(index).length();
    return (pathLengths[index] == alone || pathLengths[match.partner()] >= pathLengths[index])
        && (sequenceLength(index) == alone
            || sequenceLength(match.partner()) >= sequenceLength(index));
  }

  private boolean isAsLong(int partner, int index) {
    return sequenceLength(partner) >= sequenceLength(index) - 2L * Match.UNANCHORED_BASES;
  }

  /** An error costs k k-mers. */
  private boolean isWorse(Match match) {
    long excess = ends.excessErrors(match);
    long both = 2 * windows.errorKmers(match.start(), match.end()) - excess;
    return (double) excess > MIN_Z_SCORE * Math.sqrt((double) (k * both));
  }

  private long sequenceLength(Integer index) {
    return assembly.length(contigs.get(index).sequence());
  }

  /** What has both its copies still, each from the side of the lesser contig. */
  private List<Duplicate> staying(int index) {
    List<Match> left =
        remaining(index)
            .filter(
                match ->
                    leastFirst.compare(index, match.partner()) <= 0
                        && match.length() - match.lackingBases() >= MatchFinder.MIN_BASES)
            .toList();
    long start = kept.get(index).lowerEndpoint();
    long end = kept.get(index).upperEndpoint();
    List<Duplicate> found = new ArrayList<>();
    Cut head = ends.of(index, true, left, false);
    long from = start + head.length();
    if (from > start) {
      FaultKind kind = from == end ? FaultKind.HAPLOTIG : FaultKind.OVERLAP;
      found.add(duplicate(index, start, from, kind, left, head.lostKmers(), Verdict.LOSES_KMERS));
    }
    Cut tail =
        ends.of(index, false, left.stream().filter(match -> match.start() >= from).toList(), false);
    long to = Math.max(from, end - tail.length());
    if (to < end) {
      found.add(
          duplicate(
              index, to, end, FaultKind.OVERLAP, left, tail.lostKmers(), Verdict.LOSES_KMERS));
    }
    long listed = from;
    for (Match match : left) {
      long middle = (match.start() + match.end()) / 2;
      if (middle >= listed && middle < to) {
        boolean adjacent =
            match.partner() == index && match.start() - match.partnerEnd() < match.length();
        FaultKind kind = adjacent ? FaultKind.TANDEM_COPY : FaultKind.INTERNAL_COPY;
        found.add(
            duplicate(
                index,
                match.start() - k / 2,
                match.end() - k / 2 + k,
                kind,
                List.of(match),
                match.lackingBases(),
                Verdict.INSIDE_CONTIG));
        listed = match.end();
      }
    }
    return found;
  }

  /** Its partner is one that stays, if it has such. */
  private Duplicate dropped(int index, long start, long end, FaultKind kind, long lostKmers) {
    List<Match> all = matches.of(index);
    List<Match> staying =
        all.stream()
            .flatMap(
                match ->
                    match
                        .within(Range.closedOpen(start, end + k), kept.get(match.partner()))
                        .stream())
            .toList();
    return duplicate(
        index, start, end, kind, staying.isEmpty() ? all : staying, lostKmers, Verdict.DROP);
  }

  /** Its partner is that of the match that covers most of it. */
  private Duplicate duplicate(
      int index,
      long start,
      long end,
      FaultKind kind,
      List<Match> among,
      long lostKmers,
      Verdict verdict) {
    Match match =
        Collections.max(
            among,
            Comparator.comparingLong(
                one -> Math.min(end, one.end()) - Math.max(start, one.start())));
    boolean misplaced = verdict != Verdict.DROP && match.misplaced();
    return new Duplicate(
        contigs.get(index).interval(start, end, false),
        misplaced ? FaultKind.MISPLACED : kind,
        contigs
            .get(match.partner())
            .interval(
                match.partnerStart() - k / 2, match.partnerEnd() - k / 2 + k, match.reverse()),
        lostKmers,
        misplaced ? Verdict.ONLY_HOMOLOG : verdict);
  }
}
