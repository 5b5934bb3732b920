package org.merq.structure;

import static org.merq.placement.Chain.K;

import java.util.List;
import org.merq.placement.Chain;
import org.merq.placement.Extension;
import org.merq.placement.Origin;
import org.merq.placement.PackedAssemblies;
import org.merq.placement.PlacedRead;
import org.merq.structure.SplitRead.SplitType;

/** Records where one long read aligns to an assembly, and where it is split or clipped. */
final class SplitReadFinder {
  /** A read that aligns again within this distance shows a local fault, and beyond it a misjoin. */
  static final int MAX_LOCAL_BASES = 100_000;

  /** Less than this may be an adapter in a read, or the ragged end of a contig. */
  static final int OVERHANG_BASES = 500;

  /** A few bases at a sequence's end cannot be matched across a read error. */
  private static final int END_SLACK_BASES = 100;

  /** In its last bases a read has too few anchors to show a small fault, so they are no support. */
  private static final int READ_TIP_BASES = 200;

  /** How many chains of repeats may lie in what a read has and the assembly lacks. */
  private static final int MAX_CHAINS_BETWEEN = 16;

  private final PackedAssemblies assemblies;
  private final Extension extension;
  private final ReadEvidence out;
  private List<Chain> chains = List.of();

  /** For each chain, its end against the read and then its end along it. */
  private ChainEnd[] ends = {};

  SplitReadFinder(ReadEvidence out) {
    this.out = out;
    assemblies = out.assemblies;
    extension = new Extension(assemblies);
  }

  void record(PlacedRead read, int assembly) {
    chains = read.chains(assembly);
    ends = new ChainEnd[2 * chains.size()];
    for (int end = 0; end < ends.length; end++) {
      ends[end] = extend(read, end / 2, end % 2 == 1);
    }
    for (int i = 0; i < chains.size(); i++) {
      ChainEnd back = end(i, false);
      ChainEnd front = end(i, true);
      if (alignedUpTo(back) + alignedUpTo(front) > 0) {
        out.aligned.add(PackedRange.between(alignedUpTo(back), alignedUpTo(front)));
      }
      out.anchored.add(PackedRange.between(anchoredUpTo(back), anchoredUpTo(front)));
      bridgeGaps(chains.get(i));
      recordSplit(read, i, false);
      recordSplit(read, i, true);
    }
  }

  /** Stops short of a nearby chain's anchors, which say better where their bases belong. */
  private ChainEnd extend(PlacedRead read, int index, boolean forward) {
    Chain chain = chains.get(index);
    int offset = ChainEnd.offsetOf(chain, forward);
    int maxBases = read.length();
    boolean acrossDiverged = true;
    int next = nextNearby(index, forward);
    if (next >= 0) {
      maxBases = K - ChainEnd.offsetOf(chains.get(next), !forward) - offset;
      acrossDiverged = chains.get(next).reverse() == chain.reverse();
    }
    long place = ChainEnd.placeOf(chain, forward);
    extension.run(read, offset, place, maxBases, acrossDiverged);
    return new ChainEnd(
        offset,
        place,
        extension.offset(),
        extension.place(),
        extension.readLeft(),
        extension.contigLeft());
  }

  private static long alignedUpTo(ChainEnd end) {
    return end.place() - Math.max(0, READ_TIP_BASES - end.readLeft());
  }

  /** Two reads overlap surely only at a shared anchor, so spans end in its middle. */
  private long anchoredUpTo(ChainEnd end) {
    long limit = end.place() + end.contigLeft();
    return end.contigLeft() < END_SLACK_BASES && assemblies.isSequenceEnd(limit)
        ? limit
        : end.anchorPlace() - (end.anchorPlace() > 0 ? K / 2 : K - K / 2);
  }

  private void recordSplit(PlacedRead read, int index, boolean forward) {
    ChainEnd exit = end(index, forward);
    int next = nextNearby(index, forward);
    boolean nearby = next >= 0;
    if (!nearby) {
      if (exit.readLeft() < OVERHANG_BASES || alignedLength(index) < OVERHANG_BASES) {
        return;
      }
      next = nextAdjoining(index, forward);
    }
    ChainEnd entry = next < 0 ? exit : end(next, !forward);
    SplitType type = next < 0 ? SplitType.CLIP : type(chains.get(index), chains.get(next), nearby);
    if (type == SplitType.INDEL && bridge(exit, entry, forward)) {
      return;
    }
    boolean atEdge = exit.contigLeft() < OVERHANG_BASES;
    long limit = exit.place() + exit.contigLeft();
    if (atEdge && (type == SplitType.CLIP || assemblies.isSequenceEnd(limit))) {
      return;
    }
    // The ends of so short a chain would count the read twice at one breakpoint.
    if (alignedLength(index) <= Breakpoint.SPREAD_BASES) {
      return;
    }
    // Near a fault, the assembly may have another copy's alleles, which no read carries.
    Chain chain = chains.get(index);
    Origin origin = read.origin(chain.assembly(), (chain.readStart() + chain.readEnd()) / 2);
    out.splitReads.add(
        new SplitRead(
            exit.place(),
            type,
            -end(index, !forward).place(),
            exit.anchorPlace() - K,
            next < 0 ? 0 : -entry.place(),
            next < 0 ? 0 : K - entry.anchorPlace(),
            next < 0 ? 0 : -entry.offset() - exit.offset(),
            origin == Origin.OTHER));
  }

  private static SplitType type(Chain from, Chain to, boolean nearby) {
    if (from.sequence() == to.sequence() && from.reverse() != to.reverse()) {
      return SplitType.INVERSION;
    }
    return nearby ? SplitType.INDEL : SplitType.TRANSLOCATION;
  }

  /**
   * Spans two chains as one if they are nearly collinear, or if just a scaffold gap lies between
   * them. Returns whether nothing is left to report.
   */
  private boolean bridge(ChainEnd exit, ChainEnd entry, boolean forward) {
    long surplus = (long) exit.anchorOffset() + entry.anchorOffset();
    surplus -= exit.anchorPlace() + entry.anchorPlace();
    PackedRange between = PackedRange.between(exit.anchorPlace(), entry.anchorPlace());
    int contig = assemblies.contigAt(between.start());
    boolean acrossGap =
        assemblies.contigAt(between.end()) == contig + 1
            && exit.anchorPlace() < -entry.anchorPlace()
            && exit.contigLeft() + entry.contigLeft() < 2 * OVERHANG_BASES;
    if (!acrossGap && Math.abs(surplus) >= MisassemblyCaller.MIN_FAULT_BASES) {
      return false;
    }
    if (forward) {
      out.anchored.add(PackedRange.between(anchoredUpTo(exit), anchoredUpTo(entry)));
      if (acrossGap) {
        measureGap(contig, surplus);
      }
    }
    return acrossGap || Math.abs(surplus) < Chain.MIN_INDEL_BASES;
  }

  /** A gap that a chain crosses has about the right length already. */
  private void bridgeGaps(Chain chain) {
    long origin = assemblies.start(chain.assembly(), chain.sequence());
    int last = assemblies.contigAt(origin + chain.end());
    for (int contig = assemblies.contigAt(origin + chain.start()); contig < last; contig++) {
      long before = assemblies.contigEnd(contig) - origin - 1;
      int after = 0;
      while (chain.position(after) <= before) {
        after++;
      }
      measureGap(
          contig, chain.offsetOf(before) + chain.position(after) - before - chain.offset(after));
    }
  }

  private void measureGap(int contigBefore, long surplus) {
    long start = assemblies.contigEnd(contigBefore);
    long end = assemblies.contigStart(contigBefore + 1);
    out.splitReads.add(
        new SplitRead(start, SplitType.GAP, 0, 0, end, 0, (int) (end - start - surplus), false));
  }

  /**
   * The next chain that lies near this one in its sequence, or -1. If a later one lies much nearer,
   * the read has only met a copy of what the assembly lacks here. A chain that is weaker than one
   * before it is such a copy itself, unless the read ends in it.
   */
  private int nextNearby(int index, boolean forward) {
    Chain chain = chains.get(index);
    int step = forward ? 1 : -1;
    int last = forward ? chains.size() - 1 : 0;
    int nearest = -1;
    long reach = MAX_LOCAL_BASES;
    int maxAnchorsPassed = 0;
    for (int next = index; next != last && Math.abs(next - index) < MAX_CHAINS_BETWEEN; ) {
      next += step;
      Chain other = chains.get(next);
      PackedRange between =
          PackedRange.between(ChainEnd.placeOf(chain, forward), ChainEnd.placeOf(other, !forward));
      if (other.sequence() == chain.sequence()
          && between.length() <= reach
          && (other.anchors() >= maxAnchorsPassed || next == last)) {
        nearest = next;
        reach = between.length() / 2 - OVERHANG_BASES;
      }
      maxAnchorsPassed = Math.max(maxAnchorsPassed, other.anchors());
    }
    return nearest;
  }

  /** The next chain of some length, if it takes over where this alignment ends; or -1. */
  private int nextAdjoining(int index, boolean forward) {
    int step = forward ? 1 : -1;
    for (int next = index + step; next >= 0 && next < chains.size(); next += step) {
      if (alignedLength(next) >= OVERHANG_BASES) {
        int skipped = -end(next, !forward).offset() - end(index, forward).offset();
        boolean atEdge = end(index, forward).contigLeft() < OVERHANG_BASES;
        return skipped < OVERHANG_BASES || atEdge ? next : -1;
      }
    }
    return -1;
  }

  private int alignedLength(int index) {
    return end(index, true).offset() + end(index, false).offset();
  }

  private ChainEnd end(int index, boolean forward) {
    return ends[2 * index + (forward ? 1 : 0)];
  }
}
