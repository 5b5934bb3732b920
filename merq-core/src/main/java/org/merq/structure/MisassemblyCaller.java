package org.merq.structure;

import static org.merq.structure.SplitReadFinder.LOCAL;
import static org.merq.structure.SplitReadFinder.OVERHANG;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.merq.fault.FaultKind;
import org.merq.structure.SplitRead.SplitType;

/**
 * Calls the places of one sequence that many reads leave and next to none passes. A heterozygous
 * variant, a repeat's other copy or an organelle makes reads leave too, but others pass there.
 */
final class MisassemblyCaller {
  /** Less is a base error. Chains break at somewhat less, so that read errors hide no fault. */
  static final int MIN_SIZE = 50;

  /** A read that passes must match this far beyond the place on either side. */
  private static final int MARGIN = 50;

  private static final int MIN_AGAINST = 4;
  private static final int DEPTH_PER_AGAINST = 5;
  private static final int AGAINST_PER_FOR = 8;

  /** Where only the other haplotype's reads leave, this one may just have none. */
  private static final int MIN_OWN = 2;

  /** Extra sequence is a duplication if this share of it also matches the read next to it. */
  private static final double DUPLICATED_SHARE = 0.7;

  private final ReadSpans matched;
  private final int depth;

  /** One breakpoint that failed its test, and the stretch that no read passes. */
  private record Side(Breakpoint breakpoint, PackedRange zone, PackedCall call) {}

  MisassemblyCaller(ReadSpans matched, int depth) {
    this.matched = matched;
    this.depth = depth;
  }

  static int minAgainst(int depth) {
    // Past the usual depth, more reads make chance rarer and need not raise the bar as fast.
    return Math.max(MIN_AGAINST, Math.min(depth / DEPTH_PER_AGAINST, 3 + depth / 10));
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

  /** A read passes if it matches from a place that the others have, to beyond where they leave. */
  private Optional<Side> test(Breakpoint breakpoint, long from, int against) {
    PackedRange zone = PackedRange.between(from, breakpoint.furthest());
    int passing = matched.across(zone.widened(MARGIN));
    if (breakpoint.type() == SplitType.INDEL) {
      if (Math.abs(breakpoint.median(SplitRead::surplus)) < MIN_SIZE) {
        return Optional.empty();
      }
      long entry = breakpoint.entry();
      long to = breakpoint.median(SplitRead::entryAnchor);
      PackedRange other =
          PackedRange.between(entry, from <= entry ? Math.max(to, breakpoint.furthest()) : to);
      passing = Math.max(passing, matched.across(other.widened(MARGIN)));
    }
    boolean contradicted =
        against >= minAgainst(depth)
            && passing * AGAINST_PER_FOR <= Math.min(against, depth)
            && isOfOwnHaplotype(breakpoint);
    if (!contradicted) {
      return Optional.empty();
    }
    PackedCall call = describe(breakpoint, passing, against);
    return Optional.of(new Side(breakpoint, zone.hull(call.extent()), call));
  }

  /**
   * Where a repeat is collapsed, or joins the wrong flanks, the reads from each side match all
   * through it, and so seem to pass the other side's breakpoint. Then a read must pass both. It
   * counts against only if it is as long, or a repeat longer than the reads would be called.
   */
  private Optional<Side> testAcrossRepeat(Breakpoint breakpoint, List<Breakpoint> breakpoints) {
    long from =
        breakpoint.type() == SplitType.INDEL ? breakpoint.entry() : facing(breakpoint, breakpoints);
    long against =
        breakpoint.reads().stream().filter(read -> read.since() <= from - MARGIN).count();
    return from < breakpoint.place() ? test(breakpoint, from, (int) against) : Optional.empty();
  }

  /**
   * The nearest place behind a breakpoint at which reads leave the other way, and show no indel.
   */
  private static long facing(Breakpoint breakpoint, List<Breakpoint> breakpoints) {
    int low = 0;
    for (int high = breakpoints.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (breakpoints.get(middle).furthest() <= -breakpoint.place()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    boolean found = low < breakpoints.size() && breakpoints.get(low).type() != SplitType.INDEL;
    return found ? -breakpoints.get(low).furthest() : breakpoint.place();
  }

  /**
   * Nearly the whole depth must hold both haplotypes' reads, whatever their alleles seem to say.
   */
  private boolean isOfOwnHaplotype(Breakpoint breakpoint) {
    return breakpoint.reads().stream().filter(read -> !read.foreign()).count() >= MIN_OWN
        || 4 * breakpoint.reads().size() > 3 * depth;
  }

  private static PackedCall describe(Breakpoint breakpoint, int passing, int against) {
    long place = breakpoint.place();
    PackedRange point = PackedRange.at(place);
    if (breakpoint.type() == SplitType.CLIP) {
      return new PackedCall(point, FaultKind.MISJOIN, OptionalLong.empty(), passing, against);
    }
    long entry = breakpoint.entry();
    PackedRange between = PackedRange.between(place, entry);
    if (breakpoint.type() == SplitType.INDEL) {
      long surplus = breakpoint.median(SplitRead::surplus);
      long shared = -breakpoint.median(SplitRead::skipped);
      OptionalLong size = OptionalLong.of(Math.abs(surplus));
      if (surplus > 0 && shared >= DUPLICATED_SHARE * (double) surplus) {
        return new PackedCall(
            between.widened(shared), FaultKind.DUPLICATION, size, passing, against);
      }
      return new PackedCall(
          between, surplus > 0 ? FaultKind.INSERTION : FaultKind.DELETION, size, passing, against);
    }
    if (breakpoint.type() == SplitType.INVERSION && between.length() <= LOCAL) {
      long size = Math.max(MIN_SIZE, between.length());
      return new PackedCall(between, FaultKind.INVERSION, OptionalLong.of(size), passing, against);
    }
    // The join may lie anywhere past the last anchor in what matches both places.
    long earliest =
        Math.max(
            breakpoint.median(SplitRead::anchor), place + breakpoint.median(SplitRead::skipped));
    PackedRange junction = PackedRange.between(Math.min(earliest, place), place);
    return new PackedCall(
        junction, FaultKind.MISJOIN, OptionalLong.empty(), passing, against, place, entry);
  }

  /** Removes the first side and those that touch it. A fault deep in an inversion is another. */
  private static List<Side> takeOneFault(List<Side> sides) {
    List<Side> fault = new ArrayList<>(List.of(sides.remove(0)));
    PackedRange zone = fault.get(0).zone();
    for (int i = 0; i < sides.size() && sides.get(i).zone().start() < zone.end() + OVERHANG; ) {
      PackedCall first = fault.get(0).call();
      if (first.kind() == FaultKind.INVERSION
          && first.extent().widened(-OVERHANG).encloses(sides.get(i).zone())) {
        i++;
      } else {
        zone = zone.hull(sides.get(i).zone());
        fault.add(sides.remove(i));
      }
    }
    return fault;
  }

  /** The side whose reads best show where they go on names the fault; the left one if alike. */
  private static PackedCall merge(List<Side> fault) {
    Side lead =
        fault.stream()
            .min(
                Comparator.comparing((Side side) -> side.breakpoint().type())
                    .thenComparing(side -> side.breakpoint().place() < 0)
                    .thenComparing(side -> -side.breakpoint().agreeing().size()))
            .orElseThrow();
    Breakpoint leaving = lead.breakpoint();
    PackedCall call = lead.call();
    PackedRange extent = call.extent();
    for (Side side : fault) {
      extent = extent.hull(side.call().extent());
      Breakpoint facing = side.breakpoint();
      if (call.kind() == FaultKind.MISJOIN
          && (facing.place() > 0) != (leaving.place() > 0)
          && facing.type() == leaving.type()) {
        call = seenFromBothSides(call, leaving, facing);
      }
    }
    return call.as(extent, call.kind());
  }

  /** Clips on both sides are a long deletion, and inverted splits to one far place an inversion. */
  private static PackedCall seenFromBothSides(
      PackedCall call, Breakpoint leaving, Breakpoint facing) {
    if (leaving.type() == SplitType.CLIP) {
      return call.as(call.extent(), FaultKind.DELETION);
    }
    if (leaving.type() == SplitType.INVERSION
        && PackedRange.between(leaving.entry(), facing.entry()).length() <= LOCAL) {
      return call.asFarInversion();
    }
    return call;
  }
}
