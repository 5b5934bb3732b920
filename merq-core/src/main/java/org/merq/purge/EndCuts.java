package org.merq.purge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.merq.fault.FaultKind;

/** Finds how much of a contig its matches make redundant: all of it, or one or both ends. */
final class EndCuts {
  /**
   * A removal may lose one k-mer for this many of its bases, and {@link #MAX_LOST_KMERS} in all.
   */
  private static final int BASES_PER_LOST_KMER = 50;

  private static final int MAX_LOST_KMERS = 20_000;

  /** So at least two thirds of a removal are matched. */
  private static final int UNMATCHED_WEIGHT = 2;

  private static final int MAX_UNMATCHED_BASES = 50_000;

  /** Divergent copies may go on for this many bases past their last anchor. */
  private static final int UNANCHORED_BASES = 500;

  private final int k;
  private final LossWindows windows;

  /** Places to remove, with the longest match among them. */
  record Cut(long start, long end, FaultKind kind, Match match, long lostKmers) {
    boolean isSafe() {
      return lostKmers <= Math.min(MAX_LOST_KMERS, (end - start) / BASES_PER_LOST_KMER);
    }
  }

  EndCuts(int k, LossWindows windows) {
    this.k = k;
    this.windows = windows;
  }

  /**
   * The cuts in order of place.
   *
   * @param onlySafe whether to leave out what loses too many k-mers
   */
  List<Cut> of(Contig contig, List<Match> matches, boolean onlySafe) {
    List<Match> elsewhere = matches.stream().filter(match -> !isWithin(contig, match)).toList();
    Optional<Cut> head = new EndExtension(contig, true, onlySafe).along(elsewhere);
    List<Cut> cuts = new ArrayList<>(head.stream().toList());
    long free = head.map(Cut::end).orElse(contig.start());
    List<Match> beyond = matches.stream().filter(match -> match.start() >= free).toList();
    new EndExtension(contig, false, onlySafe)
        .along(beyond)
        .filter(tail -> tail.kind() == FaultKind.OVERLAP)
        .ifPresent(cuts::add);
    return cuts;
  }

  private static boolean isWithin(Contig contig, Match match) {
    return match.partnerStart() >= contig.start() && match.partnerStart() < contig.end();
  }

  /** Extends a cut inward from one end of a contig. Distances count from that end. */
  private final class EndExtension {
    private final Contig contig;
    private final boolean fromStart;
    private final boolean onlySafe;
    private long reach;
    private long score;
    private long lost;

    EndExtension(Contig contig, boolean fromStart, boolean onlySafe) {
      this.contig = contig;
      this.fromStart = fromStart;
      this.onlySafe = onlySafe;
    }

    /** The whole contig, or else the end whose matched bases most outweigh the others. */
    Optional<Cut> along(List<Match> matches) {
      Cut best = null;
      Match longest = null;
      long bestScore = 0;
      long limit = contig.length();
      for (Match match : matches.stream().sorted(Comparator.comparingLong(this::near)).toList()) {
        if (isWithin(contig, match)) {
          // The earlier copy in the same contig has to stay.
          limit = Math.min(limit, contig.end() - match.partnerEnd());
        }
        long far = Math.min(limit, near(match) + match.length());
        if (far <= Math.max(reach, near(match))) {
          continue;
        }
        if (!crossUnmatched(near(match))) {
          return Optional.ofNullable(best);
        }
        score += far - reach;
        lost += match.lostKmers();
        reach = far;
        longest = longest == null || match.length() > longest.length() ? match : longest;
        // The last shared k-mer stays, so that those across the junction are not lost.
        Cut cut = cut(reach - k, FaultKind.OVERLAP, longest);
        if (score > bestScore && (cut.isSafe() || !onlySafe)) {
          best = cut;
          bestScore = score;
        }
      }
      if (longest != null && fromStart && crossUnmatched(contig.length()) && score > 0) {
        Cut whole = cut(contig.length(), FaultKind.HAPLOTIG, longest);
        best = whole.isSafe() || !onlySafe ? whole : best;
      }
      return Optional.ofNullable(best);
    }

    private boolean crossUnmatched(long to) {
      if (to - reach > MAX_UNMATCHED_BASES) {
        return false;
      }
      if (to > reach) {
        score -= UNMATCHED_WEIGHT * (to - reach);
        long start = fromStart ? contig.start() + reach : contig.end() - to;
        lost += lostUnmatched(start, start + to - reach);
        reach = to;
      }
      return true;
    }

    private long lostUnmatched(long start, long end) {
      long from = start == contig.start() ? start : Math.min(end, start + UNANCHORED_BASES);
      long to = end == contig.end() ? end : Math.max(from, end - UNANCHORED_BASES);
      return windows.lostInBlock(start, from)
          + windows.lostUnmatched(from, to)
          + windows.lostInBlock(to, end);
    }

    private long near(Match match) {
      return fromStart ? match.start() - contig.start() : contig.end() - match.end();
    }

    private Cut cut(long length, FaultKind kind, Match match) {
      return fromStart
          ? new Cut(contig.start(), contig.start() + length, kind, match, lost)
          : new Cut(contig.end() - length, contig.end(), kind, match, lost);
    }
  }
}
