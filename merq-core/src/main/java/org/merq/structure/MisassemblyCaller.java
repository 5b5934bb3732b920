package org.merq.structure;

import static org.merq.structure.ReadTracer.LOCAL;
import static org.merq.structure.ReadTracer.OVERHANG;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.merq.structure.Departure.Course;
import org.merq.structure.Finding.Kind;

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
  private record Side(Breakpoint breakpoint, Extent zone, Call call) {}

  MisassemblyCaller(ReadSpans matched, int depth) {
    this.matched = matched;
    this.depth = depth;
  }

  static int leastAgainst(int depth) {
    // Past the usual depth, more reads make chance rarer and need not raise the bar as fast.
    return Math.max(MIN_AGAINST, Math.min(depth / DEPTH_PER_AGAINST, 3 + depth / 10));
  }

  /** Takes breakpoints in the order of their signed places. */
  List<Call> call(List<Breakpoint> breakpoints) {
    List<Side> sides = new ArrayList<>();
    for (Breakpoint breakpoint : breakpoints) {
      test(breakpoint, breakpoint.median(Departure::anchor), breakpoint.reads().size())
          .or(() -> testAcrossRepeat(breakpoint, breakpoints))
          .ifPresent(sides::add);
    }
    sides.sort(Comparator.comparingLong(side -> side.zone().start()));
    List<Call> calls = new ArrayList<>();
    while (!sides.isEmpty()) {
      calls.add(merge(takeOneFault(sides)));
    }
    return calls;
  }

  /** A read passes if it matches from a place that the others have, to beyond where they leave. */
  private Optional<Side> test(Breakpoint breakpoint, long from, int against) {
    Extent zone = Extent.between(from, breakpoint.furthest());
    int passing = matched.across(zone.widened(MARGIN));
    if (breakpoint.course() == Course.SHIFT) {
      if (Math.abs(breakpoint.median(Departure::surplus)) < MIN_SIZE) {
        return Optional.empty();
      }
      long entry = breakpoint.entry();
      long to = breakpoint.median(Departure::entryAnchor);
      Extent other =
          Extent.between(entry, from <= entry ? Math.max(to, breakpoint.furthest()) : to);
      passing = Math.max(passing, matched.across(other.widened(MARGIN)));
    }
    boolean contradicted =
        against >= leastAgainst(depth)
            && passing * AGAINST_PER_FOR <= Math.min(against, depth)
            && isOfOwnHaplotype(breakpoint);
    if (!contradicted) {
      return Optional.empty();
    }
    Call call = describe(breakpoint, passing, against);
    return Optional.of(new Side(breakpoint, zone.hull(call.extent()), call));
  }

  /**
   * Where a repeat is collapsed, or joins the wrong flanks, the reads from each side match all
   * through it, and so seem to pass the other side's breakpoint. Then a read must pass both. It
   * counts against only if it is as long, or a repeat longer than the reads would be called.
   */
  private Optional<Side> testAcrossRepeat(Breakpoint breakpoint, List<Breakpoint> breakpoints) {
    long from =
        breakpoint.course() == Course.SHIFT ? breakpoint.entry() : facing(breakpoint, breakpoints);
    long against =
        breakpoint.reads().stream().filter(read -> read.since() <= from - MARGIN).count();
    return from < breakpoint.place() ? test(breakpoint, from, (int) against) : Optional.empty();
  }

  /** The nearest place behind a breakpoint at which reads leave the other way, and do not shift. */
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
    boolean found = low < breakpoints.size() && breakpoints.get(low).course() != Course.SHIFT;
    return found ? -breakpoints.get(low).furthest() : breakpoint.place();
  }

  /**
   * Nearly the whole depth must hold both haplotypes' reads, whatever their alleles seem to say.
   */
  private boolean isOfOwnHaplotype(Breakpoint breakpoint) {
    return breakpoint.reads().stream().filter(read -> !read.foreign()).count() >= MIN_OWN
        || 4 * breakpoint.reads().size() > 3 * depth;
  }

  private static Call describe(Breakpoint breakpoint, int passing, int against) {
    long place = breakpoint.place();
    Extent point = Extent.at(place);
    if (breakpoint.course() == Course.LOST) {
      return new Call(point, Kind.MISJOIN, OptionalLong.empty(), passing, against);
    }
    long entry = breakpoint.entry();
    Extent between = Extent.between(place, entry);
    if (breakpoint.course() == Course.SHIFT) {
      long surplus = breakpoint.median(Departure::surplus);
      long shared = -breakpoint.median(Departure::skipped);
      OptionalLong size = OptionalLong.of(Math.abs(surplus));
      if (surplus > 0 && shared >= DUPLICATED_SHARE * (double) surplus) {
        return new Call(between.widened(shared), Kind.DUPLICATION, size, passing, against);
      }
      return new Call(
          between, surplus > 0 ? Kind.INSERTION : Kind.DELETION, size, passing, against);
    }
    if (breakpoint.course() == Course.TURN && between.length() <= LOCAL) {
      long size = Math.max(MIN_SIZE, between.length());
      return new Call(between, Kind.INVERSION, OptionalLong.of(size), passing, against);
    }
    // The join may lie anywhere past the last anchor in what matches both places.
    long earliest =
        Math.max(
            breakpoint.median(Departure::anchor), place + breakpoint.median(Departure::skipped));
    Extent junction = Extent.between(Math.min(earliest, place), place);
    return new Call(junction, Kind.MISJOIN, OptionalLong.empty(), passing, against, place, entry);
  }

  /** Removes the first side and those that touch it. A fault deep in an inversion is another. */
  private static List<Side> takeOneFault(List<Side> sides) {
    List<Side> fault = new ArrayList<>(List.of(sides.remove(0)));
    Extent zone = fault.get(0).zone();
    for (int i = 0; i < sides.size() && sides.get(i).zone().start() < zone.end() + OVERHANG; ) {
      Call first = fault.get(0).call();
      if (first.kind() == Kind.INVERSION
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
  private static Call merge(List<Side> fault) {
    Side lead =
        fault.stream()
            .min(
                Comparator.comparing((Side side) -> side.breakpoint().course())
                    .thenComparing(side -> side.breakpoint().place() < 0)
                    .thenComparing(side -> -side.breakpoint().agreeing().size()))
            .orElseThrow();
    Breakpoint leaving = lead.breakpoint();
    Call call = lead.call();
    Extent extent = call.extent();
    for (Side side : fault) {
      extent = extent.hull(side.call().extent());
      Breakpoint facing = side.breakpoint();
      if (call.kind() == Kind.MISJOIN
          && (facing.place() > 0) != (leaving.place() > 0)
          && facing.course() == leaving.course()) {
        call = seenFromBothSides(call, leaving, facing);
      }
    }
    return call.as(extent, call.kind());
  }

  /** Lost from both sides is a long deletion, and turning to one far place a long inversion. */
  private static Call seenFromBothSides(Call call, Breakpoint leaving, Breakpoint facing) {
    if (leaving.course() == Course.LOST) {
      return call.as(call.extent(), Kind.DELETION);
    }
    if (leaving.course() == Course.TURN
        && Extent.between(leaving.entry(), facing.entry()).length() <= LOCAL) {
      return call.asFarInversion();
    }
    return call;
  }
}
