package org.merq.purge;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;

/** Anchors that one contig shares with another in the same order. It grows by rising place. */
final class CopyChain {
  /** The most bases between two anchors of a block. */
  static final int MAX_STEP_BASES = 1000;

  /** The most that the copies' distances may differ between two anchors of a block. */
  private static final int MAX_INDEL_BASES = 50;

  /** The longest structural variant that a chain crosses, given enough anchors on both sides. */
  static final int MAX_ALLELE_BASES = 50_000;

  private static final int ALLELE_PER_MATCHED_BASE = 4;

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

  /** The start and then the end of each stretch between two blocks: a structural variant. */
  private final List<long[]> alleles = new ArrayList<>();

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
    if (next.first > last) {
      alleles.add(new long[] {last, next.first});
    }
    alleles.addAll(next.alleles);
    bases += next.bases - Math.max(0, last - next.first);
    last = next.last;
    partnerLast = next.partnerLast;
    depths += next.depths;
    votes.addAll(next.votes);
  }

  List<long[]> alleles() {
    return alleles;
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
