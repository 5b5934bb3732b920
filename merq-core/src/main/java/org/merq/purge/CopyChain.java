package org.merq.purge;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Anchors that one contig shares with another in the same order. It grows by rising place. */
final class CopyChain {
  /** The most bases between two anchors of a block. */
  static final int MAX_STEP_BASES = 1000;

  /** The most that the copies' distances may differ between two anchors of a block. */
  private static final int MAX_INDEL_BASES = 50;

  /** The longest structural variant that a chain crosses, given enough anchors on both sides. */
  static final int MAX_ALLELE_BASES = 50_000;

  private static final int ALLELE_PER_MATCHED_BASE = 4;

  /** Anchors are kept this far apart, so that a cut can fall near any place. */
  private static final int WAYPOINT_BASES = Match.UNANCHORED_BASES / 2;

  final int partner;
  final boolean reverse;
  final long first;
  final long partnerFirst;
  long last;
  long partnerLast;

  /** The bases in its blocks. */
  long bases;

  private final Multiset<Vote> votes = EnumMultiset.create(Vote.class);
  private double depths;

  /** The places and the partner's of some anchors, and of the two around each bridge. */
  final LongArrayList places = new LongArrayList();

  final LongArrayList partnerPlaces = new LongArrayList();

  /** For each stretch between two blocks, such as a structural variant, the index of its end. */
  final IntArrayList bridges = new IntArrayList();

  CopyChain(int partner, boolean reverse, long place, long partnerPlace) {
    this.partner = partner;
    this.reverse = reverse;
    first = place;
    partnerFirst = partnerPlace;
    last = place;
    partnerLast = partnerPlace;
  }

  /** How far an anchor of the same partner and strand is off the block's diagonal, if it fits. */
  long indelTo(long place, long partnerPlace) {
    long partnerStep = partnerStep(partnerPlace);
    long indel = Math.abs(place - last - partnerStep);
    return place > last && partnerStep > 0 && indel <= MAX_INDEL_BASES ? indel : Long.MAX_VALUE;
  }

  void add(long place, long partnerPlace, Vote vote, double depth) {
    bases += place - last;
    last = place;
    partnerLast = partnerPlace;
    if (places.isEmpty() || place - places.topLong() >= WAYPOINT_BASES) {
      markLast();
    }
    votes.add(vote);
    depths += depth;
  }

  /** Whether a later chain goes on where this one ends, in both copies. */
  boolean leadsTo(CopyChain next) {
    long reach =
        Math.min(
            MAX_ALLELE_BASES,
            2L * MAX_STEP_BASES + ALLELE_PER_MATCHED_BASE * Math.min(bases, next.bases));
    long step = next.first - last;
    long partnerStep = partnerStep(next.partnerFirst);
    // Blocks overlap where a tandem repeat differs in length.
    return next.partner == partner
        && next.reverse == reverse
        && next.last > last
        && partnerStep(next.partnerLast) > 0
        && Math.min(step, partnerStep) >= -MAX_STEP_BASES
        && Math.max(step, partnerStep) <= reach;
  }

  void append(CopyChain next) {
    markLast();
    next.markLast();
    // Where the blocks overlap, the waypoints must still rise in both copies.
    int from = 0;
    while (next.places.getLong(from) <= last
        || partnerStep(next.partnerPlaces.getLong(from)) <= 0) {
      from++;
    }
    int shift = places.size() - from;
    bridges.add(places.size());
    next.bridges
        .intStream()
        .map(end -> end + shift)
        .filter(end -> end > places.size())
        .forEach(bridges::add);
    places.addAll(next.places.subList(from, next.places.size()));
    partnerPlaces.addAll(next.partnerPlaces.subList(from, next.places.size()));
    bases += next.bases - Math.max(0, last - next.first);
    last = next.last;
    partnerLast = next.partnerLast;
    depths += next.depths;
    votes.addAll(next.votes);
  }

  /** Makes the last anchor a waypoint. */
  void markLast() {
    if (places.isEmpty() || places.topLong() < last) {
      places.add(last);
      partnerPlaces.add(partnerLast);
    }
  }

  long votes(Vote vote) {
    return votes.count(vote);
  }

  long anchors() {
    return votes.size();
  }

  long partnerStart() {
    return Math.min(partnerFirst, partnerLast);
  }

  long partnerEnd() {
    return Math.max(partnerFirst, partnerLast);
  }

  double meanDepth() {
    return depths / (double) anchors();
  }

  private long partnerStep(long partnerPlace) {
    return reverse ? partnerLast - partnerPlace : partnerPlace - partnerLast;
  }
}
