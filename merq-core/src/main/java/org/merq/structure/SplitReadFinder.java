package org.merq.structure;

import static org.merq.placement.Chain.K;

import java.util.List;
import org.merq.placement.Chain;
import org.merq.placement.Extension;
import org.merq.placement.Origin;
import org.merq.placement.PackedAssemblies;
import org.merq.placement.PlacedRead;
import org.merq.structure.ReadSpans.Signal;
import org.merq.structure.SplitRead.SplitType;

/** Notes where one long read follows an assembly, where it leaves, and where it goes on. */
final class SplitReadFinder {
  /** A read that goes on within this distance shows a local fault, and beyond it a misjoin. */
  static final int LOCAL = 100_000;

  /** Less than this may be an adapter in a read, or the ragged end of a contig. */
  static final int OVERHANG = 500;

  /** A few bases at a sequence's end cannot be matched across a read error. */
  private static final int END_SLACK = 100;

  /** In its last bases a read has too few anchors to show a small fault, so they are no support. */
  private static final int READ_TIP = 200;

  /** How many chains of repeats may lie in what a read has and the assembly lacks. */
  private static final int MAX_BETWEEN = 16;

  private final PackedAssemblies assemblies;
  private final Extension extension;
  private final PlaceSpill.Writer spans;
  private final PlaceSpill.Writer splitReads;
  private List<Chain> chains = List.of();

  /** For each chain, its end against the read and then its end along it. */
  private ChainEnd[] ends = {};

  SplitReadFinder(
      PackedAssemblies assemblies, PlaceSpill.Writer spans, PlaceSpill.Writer splitReads) {
    this.assemblies = assemblies;
    this.spans = spans;
    this.splitReads = splitReads;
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
      if (matchedUpTo(back) + matchedUpTo(front) > 0) {
        span(matchedUpTo(back), matchedUpTo(front), Signal.MATCHED);
      }
      span(tiedUpTo(back), tiedUpTo(front), Signal.ANCHORED);
      bridgeGaps(chains.get(i));
      recordSplit(read, i, false);
      recordSplit(read, i, true);
    }
  }

  /** Stops short of a nearby chain's anchors, which say better where their bases belong. */
  private ChainEnd extend(PlacedRead read, int index, boolean forward) {
    Chain chain = chains.get(index);
    int offset = ChainEnd.offsetOf(chain, forward);
    int most = read.length();
    boolean persist = true;
    int next = nextNearby(index, forward);
    if (next >= 0) {
      most = K - ChainEnd.offsetOf(chains.get(next), !forward) - offset;
      persist = chains.get(next).reverse() == chain.reverse();
    }
    extension.run(read, offset, ChainEnd.placeOf(chain, forward), most, persist);
    return ChainEnd.of(chain, forward, extension);
  }

  private static long matchedUpTo(ChainEnd end) {
    return end.place() - Math.max(0, READ_TIP - end.readLeft());
  }

  /** Two reads tie a stretch together only through a shared anchor, so spans end in its middle. */
  private long tiedUpTo(ChainEnd end) {
    long limit = end.place() + end.contigLeft();
    return end.contigLeft() < END_SLACK && assemblies.isSequenceEnd(limit)
        ? limit
        : end.anchorPlace() - (end.anchorPlace() > 0 ? K / 2 : K - K / 2);
  }

  private void recordSplit(PlacedRead read, int index, boolean forward) {
    ChainEnd exit = end(index, forward);
    int next = nextNearby(index, forward);
    boolean nearby = next >= 0;
    if (!nearby) {
      if (exit.readLeft() < OVERHANG || matchedLength(index) < OVERHANG) {
        return;
      }
      next = nextAdjoining(index, forward);
    }
    ChainEnd entry = next < 0 ? exit : end(next, !forward);
    SplitType type = next < 0 ? SplitType.CLIP : type(chains.get(index), chains.get(next), nearby);
    if (type == SplitType.INDEL && bridge(exit, entry, forward)) {
      return;
    }
    boolean atEdge = exit.contigLeft() < OVERHANG;
    long limit = exit.place() + exit.contigLeft();
    if (atEdge && (type == SplitType.CLIP || assemblies.isSequenceEnd(limit))) {
      return;
    }
    // The ends of so short a chain would count the read twice at one breakpoint.
    if (matchedLength(index) <= Breakpoint.SPREAD_BASES) {
      return;
    }
    // Near a fault, the assembly may have another copy's alleles, which no read carries.
    Chain chain = chains.get(index);
    Origin origin = read.origin(chain.assembly(), (chain.readStart() + chain.readEnd()) / 2);
    new SplitRead(
            exit.place(),
            type,
            -end(index, !forward).place(),
            exit.anchorPlace() - K,
            next < 0 ? 0 : -entry.place(),
            next < 0 ? 0 : K - entry.anchorPlace(),
            next < 0 ? 0 : -entry.offset() - exit.offset(),
            origin == Origin.OTHER)
        .write(splitReads);
  }

  private static SplitType type(Chain from, Chain to, boolean nearby) {
    if (from.sequence() == to.sequence() && from.reverse() != to.reverse()) {
      return SplitType.INVERSION;
    }
    return nearby ? SplitType.INDEL : SplitType.TRANSLOCATION;
  }

  /**
   * Ties two chains together if they are nearly in step, or if just a scaffold gap lies between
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
            && exit.contigLeft() + entry.contigLeft() < 2 * OVERHANG;
    if (!acrossGap && Math.abs(surplus) >= MisassemblyCaller.MIN_SIZE) {
      return false;
    }
    if (forward) {
      span(tiedUpTo(exit), tiedUpTo(entry), Signal.ANCHORED);
      if (acrossGap) {
        measureGap(contig, surplus);
      }
    }
    return acrossGap || Math.abs(surplus) < Chain.MIN_SHIFT;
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
    new SplitRead(start, SplitType.GAP, 0, 0, end, 0, (int) (end - start - surplus), false)
        .write(splitReads);
  }

  /**
   * The next chain that lies near this one in its sequence, or -1. If a later one lies much nearer,
   * the read has only strayed to a copy of what the assembly lacks here. A chain that is weaker
   * than one before it is such a copy itself, unless the read ends in it.
   */
  private int nextNearby(int index, boolean forward) {
    Chain chain = chains.get(index);
    int step = forward ? 1 : -1;
    int last = forward ? chains.size() - 1 : 0;
    int nearest = -1;
    long reach = LOCAL;
    int mostPassed = 0;
    for (int next = index; next != last && Math.abs(next - index) < MAX_BETWEEN; ) {
      next += step;
      Chain other = chains.get(next);
      PackedRange between =
          PackedRange.between(ChainEnd.placeOf(chain, forward), ChainEnd.placeOf(other, !forward));
      if (other.sequence() == chain.sequence()
          && between.length() <= reach
          && (other.anchors() >= mostPassed || next == last)) {
        nearest = next;
        reach = between.length() / 2 - OVERHANG;
      }
      mostPassed = Math.max(mostPassed, other.anchors());
    }
    return nearest;
  }

  /** The next chain of some length, if it takes over where this one stops matching; or -1. */
  private int nextAdjoining(int index, boolean forward) {
    int step = forward ? 1 : -1;
    for (int next = index + step; next >= 0 && next < chains.size(); next += step) {
      if (matchedLength(next) >= OVERHANG) {
        int skipped = -end(next, !forward).offset() - end(index, forward).offset();
        boolean atEdge = end(index, forward).contigLeft() < OVERHANG;
        return skipped < OVERHANG || atEdge ? next : -1;
      }
    }
    return -1;
  }

  private int matchedLength(int index) {
    return end(index, true).offset() + end(index, false).offset();
  }

  private ChainEnd end(int index, boolean forward) {
    return ends[2 * index + (forward ? 1 : 0)];
  }

  private void span(long place, long other, Signal signal) {
    spans.add(ReadSpans.pack(PackedRange.between(place, other), signal));
  }
}
