package org.merq.structure;

import static org.merq.structure.SplitReadFinder.MAX_LOCAL_BASES;
import static org.merq.structure.SplitReadFinder.OVERHANG_BASES;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.merq.fault.FaultKind;
import org.merq.structure.SplitRead.SplitType;

/**
 * Calls the places of one sequence at which many reads are split and which next to none spans. A
 * heterozygous variant, a repeat's other copy or an organelle splits reads too, but others span it.
 */
final class MisassemblyCaller {
  /** Less is a base error. Chains break at somewhat less, so that read errors hide no fault. */
  static final int MIN_FAULT_BASES = 50;

  /** A spanning read must align this far beyond the place on either side. */
  private static final int MARGIN_BASES = 50;

  /** A few chimeras can be split at one place by chance; see {@link #minReadsAgainst}. */
  private static final int MIN_READS_AGAINST = 4;

  private static final int DEPTH_PER_AGAINST = 5;

  /** One spanning read, which may be misplaced, is tolerated for so many split ones. */
  private static final int AGAINST_PER_FOR = 8;

  /** Where only the other haplotype's reads are split, this one may just have none. */
  private static final int MIN_OWN_READS = 2;

  /** Extra sequence is a duplication if this share of it also matches the read next to it. */
  private static final double DUPLICATED_SHARE = 0.7;

  private final ReadSpans aligned;
  private final int depth;

  /** One breakpoint that failed its test, and the stretch that no read spans. */
  private record Side(Breakpoint breakpoint, PackedRange zone, PackedCall call) {}

  MisassemblyCaller(ReadSpans aligned, int depth) {
    this.aligned = aligned;
    this.depth = depth;
  }

  static int minReadsAgainst(int depth) {
    // Past the usual depth, more reads make chance rarer and need not raise the bar as fast.
    return Math.max(MIN_READS_AGAINST, Math.min(depth / DEPTH_PER_AGAINST, 3 + depth / 10));
  }

  /** Takes breakpoints in the order of their signed places. */
  List<PackedCall> call(List<Breakpoint> breakpoints) {
    List<Side> sides = new ArrayList<>();
    for (Breakpoint breakpoint : breakpoints) {
      test(breakpoint, breakpoint.median(SplitRead::anchor), breakpoint.reads().size())
          .or(() -> testAcrossRepeat(breakpoint, breakpoints))
          .ifPresent(sides::add);
    }
    sides.sort(Comparator.comparingLong(side -> side.zone().start()));
    List<PackedCall> calls = new ArrayList<>();
    while (!sides.isEmpty()) {
      calls.add(merge(takeOneFault(sides)));
    }
    return calls;
  }

  /** A read spans if it aligns from a place that the split ones have, to beyond their split. */
  private Optional<Side> test(Breakpoint breakpoint, long from, int against) {
    PackedRange zone = PackedRange.between(from, breakpoint.furthest());
    int spanning = aligned.across(zone.widened(MARGIN_BASES));
    if (breakpoint.type() == SplitType.INDEL) {
      if (Math.abs(breakpoint.median(SplitRead::surplus)) < MIN_FAULT_BASES) {
        return Optional.empty();
      }
      long entry = breakpoint.entry();
      long to = breakpoint.median(SplitRead::entryAnchor);
      PackedRange other =
          PackedRange.between(entry, from <= entry ? Math.max(to, breakpoint.furthest()) : to);
      spanning = Math.max(spanning, aligned.across(other.widened(MARGIN_BASES)));
    }
    boolean contradicted =
        against >= minReadsAgainst(depth)
            && spanning * AGAINST_PER_FOR <= Math.min(against, depth)
            && isOfOwnHaplotype(breakpoint);
    if (!contradicted) {
      return Optional.empty();
    }
    PackedCall call = describe(breakpoint, spanning, against);
    return Optional.of(new Side(breakpoint, zone.hull(call.extent()), call));
  }

  /**
   * Where a repeat is collapsed, or joins the wrong flanks, the reads from each side align all
   * through it, and so seem to span the other side's breakpoint. Then a read must span both. It
   * counts against only if it is as long, or a repeat longer than the reads would be called.
   */
  private Optional<Side> testAcrossRepeat(Breakpoint breakpoint, List<Breakpoint> breakpoints) {
    long from =
        breakpoint.type() == SplitType.INDEL ? breakpoint.entry() : facing(breakpoint, breakpoints);
    long against =
        breakpoint.reads().stream()
            .filter(read -> read.alignedFrom() <= from - MARGIN_BASES)
            .count();
    return from < breakpoint.place() ? test(breakpoint, from, (int) against) : Optional.empty();
  }

  /**
   * The nearest place behind a breakpoint at which reads from the other side are split, by no
   * indel.
   */
  private static long facing(Breakpoint breakpoint, List<Breakpoint> breakpoints) {
    List<Long> ends = Lists.transform(breakpoints, Breakpoint::furthest);
    int next = Math.abs(Collections.binarySearch(ends, -breakpoint.place()) + 1);
    boolean found = next < ends.size() && breakpoints.get(next).type() != SplitType.INDEL;
    return found ? -ends.get(next) : breakpoint.place();
  }

  /**
   * Nearly the whole depth must hold both haplotypes' reads, whatever their alleles seem to say.
   */
  private boolean isOfOwnHaplotype(Breakpoint breakpoint) {
    return breakpoint.reads().stream().filter(read -> !read.otherHaplotype()).count()
            >= MIN_OWN_READS
        || 4 * breakpoint.reads().size() > 3 * depth;
  }

  private static PackedCall describe(Breakpoint breakpoint, int spanning, int against) {
    long place = breakpoint.place();
    PackedRange point = PackedRange.at(place);
    if (breakpoint.type() == SplitType.CLIP) {
      return new PackedCall(point, FaultKind.MISJOIN, OptionalLong.empty(), spanning, against);
    }
    long entry = breakpoint.entry();
    PackedRange between = PackedRange.between(place, entry);
    if (breakpoint.type() == SplitType.INDEL) {
      long surplus = breakpoint.median(SplitRead::surplus);
      long shared = -breakpoint.median(SplitRead::skipped);
      OptionalLong size = OptionalLong.of(Math.abs(surplus));
      if (surplus > 0 && shared >= DUPLICATED_SHARE * (double) surplus) {
        return new PackedCall(
            between.widened(shared), FaultKind.DUPLICATION, size, spanning, against);
      }
      return new PackedCall(
          between, surplus > 0 ? FaultKind.INSERTION : FaultKind.DELETION, size, spanning, against);
    }
    if (breakpoint.type() == SplitType.INVERSION && between.length() <= MAX_LOCAL_BASES) {
      long size = Math.max(MIN_FAULT_BASES, between.length());
      return new PackedCall(between, FaultKind.INVERSION, OptionalLong.of(size), spanning, against);
    }
    // The join may lie anywhere past the last anchor in what matches both places.
    long earliest =
        Math.max(
            breakpoint.median(SplitRead::anchor), place + breakpoint.median(SplitRead::skipped));
    PackedRange junction = PackedRange.between(Math.min(earliest, place), place);
    return new PackedCall(
        junction, FaultKind.MISJOIN, OptionalLong.empty(), spanning, against, place, entry);
  }

  /** Removes the first side and those that touch it. A fault deep in an inversion is another. */
  private static List<Side> takeOneFault(List<Side> sides) {
    List<Side> fault = new ArrayList<>(List.of(sides.remove(0)));
    PackedRange zone = fault.get(0).zone();
    for (int i = 0;
        i < sides.size() && sides.get(i).zone().start() < zone.end() + OVERHANG_BASES; ) {
      PackedCall first = fault.get(0).call();
      if (first.kind() == FaultKind.INVERSION
          && first.extent().widened(-OVERHANG_BASES).encloses(sides.get(i).zone())) {
        i++;
      } else {
        zone = zone.hull(sides.get(i).zone());
        fault.add(sides.remove(i));
      }
    }
    return fault;
  }

  /** The side whose reads best show their next alignment gives the kind; the left one if alike. */
  private static PackedCall merge(List<Side> fault) {
    Side lead =
        fault.stream()
            .min(
                Comparator.comparing((Side side) -> side.breakpoint().type())
                    .thenComparing(side -> side.breakpoint().place() < 0)
                    .thenComparing(side -> -side.breakpoint().agreeing().size()))
            .orElseThrow();
    Breakpoint leading = lead.breakpoint();
    PackedCall call = lead.call();
    PackedRange extent = call.extent();
    for (Side side : fault) {
      extent = extent.hull(side.call().extent());
      Breakpoint facing = side.breakpoint();
      if (call.kind() == FaultKind.MISJOIN
          && (facing.place() > 0) != (leading.place() > 0)
          && facing.type() == leading.type()) {
        call = seenFromBothSides(call, leading, facing);
      }
    }
    return call.as(extent, call.kind());
  }

  /** Clips on both sides are a long deletion, and inverted splits to one far place an inversion. */
  private static PackedCall seenFromBothSides(
      PackedCall call, Breakpoint leading, Breakpoint facing) {
    if (leading.type() == SplitType.CLIP) {
      return call.as(call.extent(), FaultKind.DELETION);
    }
    if (leading.type() == SplitType.INVERSION
        && PackedRange.between(leading.entry(), facing.entry()).length() <= MAX_LOCAL_BASES) {
      return call.asFarInversion();
    }
    return call;
  }
}
