package org.merq.purge;

import com.google.common.collect.Range;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/** Finds how much of a contig's end is redundant, as other sequence that is kept holds it too. */
final class EndCuts {
  /** So many k-mers in a row are sequence of their own, and fewer a small variant. */
  static final int MIN_LOST_KMERS = 50;

  /** A copy stays if its partner has more errors by one k-mer in so many bases: about QV 33. */
  private static final int BASES_PER_ERROR_KMER = 100;

  /** So at least two thirds of a removal are matched. */
  private static final int UNMATCHED_WEIGHT = 2;

  private final int k;
  private final LossWindows windows;
  private final Matches all;
  private final IntFunction<Range<Long>> kept;

  /**
   * So many bases from a contig's end.
   *
   * @param lostKmers those of the genome that go with them, other than a second allele's
   */
  record Cut(long length, long lostKmers) {
    static final Cut NONE = new Cut(0, 0);
  }

  /** {@code kept} tells what is left of each contig. */
  EndCuts(int k, LossWindows windows, Matches all, IntFunction<Range<Long>> kept) {
    this.k = k;
    this.windows = windows;
    this.all = all;
    this.kept = kept;
  }

  /** By about how many k-mers a match's own copy has more errors than its partner. */
  long excessErrors(Match match) {
    return windows.errorKmers(match.start(), match.end())
        - windows.errorKmers(match.partnerStart(), match.partnerEnd());
  }

  /**
   * All that is left of a contig, or else the end whose matched bases most outweigh the others.
   *
   * @param matches between what is kept of both contigs
   * @param onlySafe whether to stop where sequence, or the more accurate copy, would be lost
   */
  Cut of(int contig, boolean fromStart, List<Match> matches, boolean onlySafe) {
    return new Inward(contig, fromStart, onlySafe).along(matches);
  }

  /** Extends a cut inward from one end of a contig. Distances count from that end. */
  private final class Inward {
    private final int contig;
    private final long start;
    private final long end;
    private final boolean fromStart;
    private final boolean onlySafe;
    private long covered;
    private long score;
    private long lost;
    private double errors;

    Inward(int contig, boolean fromStart, boolean onlySafe) {
      this.contig = contig;
      start = kept.apply(contig).lowerEndpoint();
      end = kept.apply(contig).upperEndpoint();
      this.fromStart = fromStart;
      this.onlySafe = onlySafe;
    }

    Cut along(List<Match> matches) {
      Cut best = Cut.NONE;
      long bestScore = 0;
      long limit = end - start;
      for (Match match : matches.stream().sorted(Comparator.comparingLong(this::near)).toList()) {
        if (match.partner() == contig) {
          if (fromStart) {
            continue;
          }
          // The earlier copy in the same contig has to stay.
          limit = Math.min(limit, end - match.partnerEnd());
        }
        long anchored = distance(fromStart ? match.end() : match.start());
        long far = Math.min(limit, anchored + margin(match, !fromStart));
        if (far <= covered || !crossUnmatched(near(match))) {
          continue;
        }
        far = crossMatch(match, far);
        // The last shared k-mer stays, so that those across the junction are not lost.
        long length = Math.min(far, anchored) - k / 2 - 1;
        if (score > bestScore && length >= MatchFinder.MIN_BASES / 2 && isAccurateEnough(length)) {
          best = cut(length);
          bestScore = score;
        }
      }
      long whole = end - start;
      return limit == whole && crossUnmatched(whole) && score > 0 && isAccurateEnough(whole)
          ? cut(whole)
          : best;
    }

    /** Returns how far the match carries the cut. */
    private long crossMatch(Match match, long to) {
      long far = to;
      for (int i = 0; i < match.lacking().length; i += 2) {
        long from = distance(match.lacking()[fromStart ? i : i + 1]);
        long length = match.lacking()[i + 1] - match.lacking()[i];
        if (from + length > covered && from < to) {
          far = onlySafe ? Math.max(covered, Math.min(far, from)) : far;
          lost += onlySafe ? 0 : length;
        }
      }
      errors -=
          (double) excessErrors(match)
              * Math.min(1, (double) (far - covered) / (double) match.length());
      score += far - covered;
      covered = far;
      return far;
    }

    /** Repeats that are too common for anchors can be crossed. */
    private boolean crossUnmatched(long to) {
      long length = to - covered;
      if (length >= MIN_LOST_KMERS) {
        long from = fromStart ? start + covered : end - to;
        long kmers = windows.lostUnmatched(from, from + length);
        // What only a dropped partner matched is not unique, but this is its last copy.
        for (Match match : all.of(contig)) {
          kmers =
              Math.max(kmers, Math.min(from + length, match.end()) - Math.max(from, match.start()));
        }
        if (length > CopyChain.MAX_ALLELE_BASES || (onlySafe && kmers >= MIN_LOST_KMERS)) {
          return false;
        }
        lost += kmers;
        score -= UNMATCHED_WEIGHT * length;
      }
      covered = Math.max(covered, to);
      return true;
    }

    private boolean isAccurateEnough(long length) {
      return !onlySafe || errors <= Math.max(2.0 * k, (double) length / BASES_PER_ERROR_KMER);
    }

    private Cut cut(long length) {
      return new Cut(length, lost + Math.round(Math.max(0, errors)));
    }

    private long near(Match match) {
      return distance(fromStart ? match.start() : match.end()) - margin(match, fromStart);
    }

    private long margin(Match match, boolean beforeStart) {
      return Math.min(
          Match.UNANCHORED_BASES, match.partnerRoom(beforeStart, kept.apply(match.partner())));
    }

    private long distance(long place) {
      return fromStart ? place - start : end - place;
    }
  }
}
