package org.merq.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.merq.fault.FaultKind;
import org.merq.structure.ReadSpans.Signal;

/** Calls where one haplotype's reads leave the assembly's alleles and the other's take them up. */
final class SwitchCaller {
  private static final int MIN_AGAINST = 3;
  private static final int AGAINST_PER_FOR = 4;
  private static final double DEVIATIONS = 3;

  /** A read that changes haplotype between two sites. */
  private record Change(PackedRange extent, Signal direction) {}

  private SwitchCaller() {}

  static List<PackedCall> call(long[] spans, ReadSpans phased, int depth) {
    List<Change> changes =
        Stream.of(Signal.TO_OTHER, Signal.TO_ASSEMBLED)
            .flatMap(
                signal ->
                    new ReadSpans(spans, signal).all().stream().map(at -> new Change(at, signal)))
            .sorted(Comparator.comparingLong(change -> change.extent().start()))
            .toList();
    List<PackedCall> calls = new ArrayList<>();
    for (int from = 0, to = 0; from < changes.size(); from = to) {
      long end = changes.get(from).extent().end();
      for (; to < changes.size() && changes.get(to).extent().start() < end; to++) {
        end = Math.max(end, changes.get(to).extent().end());
      }
      List<PackedCall> found = new ArrayList<>();
      // A noisy site splits a switch's reads between the intervals on its two sides, which touch.
      callOverlapping(changes.subList(from, to), false, phased, found);
      callOverlapping(changes.subList(from, to), true, phased, found);
      calls.addAll(found);
    }
    // The copies of a collapsed repeat look like haplotypes, but have too many reads.
    double most = depth + Math.max(depth / 2.0, DEVIATIONS * Math.sqrt(depth));
    calls.removeIf(call -> call.readsAgainst() + call.readsFor() > most);
    return calls;
  }

  /**
   * Takes the changes that share the busiest base as one switch, until too few are left.
   *
   * @param touching whether a change shares its last site with those that start there
   */
  private static void callOverlapping(
      List<Change> all, boolean touching, ReadSpans phased, List<PackedCall> calls) {
    List<Change> changes = new ArrayList<>(all);
    int trim = touching ? 0 : 1;
    while (changes.size() >= MIN_AGAINST) {
      long base = busiestBase(changes, trim);
      Predicate<Change> sharing =
          it -> it.extent().start() <= base && base < it.extent().end() - trim;
      List<Change> together = changes.stream().filter(sharing).toList();
      if (together.size() < MIN_AGAINST) {
        break;
      }
      changes.removeIf(sharing);
      Optional<PackedRange> one = typical(together, Signal.TO_OTHER);
      Optional<PackedRange> other = typical(together, Signal.TO_ASSEMBLED);
      // Changes one way only come from the reads of a repeat's other copy.
      if (one.isPresent() && other.isPresent()) {
        PackedRange extent = one.get().hull(other.get());
        int keeping = phased.across(extent);
        if (keeping * AGAINST_PER_FOR <= together.size()
            && calls.stream().noneMatch(call -> call.extent().overlaps(extent.widened(-1)))) {
          calls.add(
              new PackedCall(
                  extent, FaultKind.SWITCH, OptionalLong.empty(), keeping, together.size()));
        }
      }
    }
  }

  private static long busiestBase(List<Change> changes, int trim) {
    long[] ends = changes.stream().mapToLong(change -> change.extent().end()).sorted().toArray();
    long busiest = 0;
    for (int started = 0, ended = 0, most = 0; started < changes.size(); started++) {
      long start = changes.get(started).extent().start();
      while (ends[ended] - trim <= start) {
        ended++;
      }
      if (started + 1 - ended > most) {
        most = started + 1 - ended;
        busiest = start;
      }
    }
    return busiest;
  }

  /** Medians, since a read that misses a site has a wider interval. */
  private static Optional<PackedRange> typical(List<Change> changes, Signal direction) {
    List<PackedRange> extents =
        changes.stream()
            .filter(change -> change.direction() == direction)
            .map(Change::extent)
            .toList();
    if (extents.isEmpty()) {
      return Optional.empty();
    }
    long[] ends = extents.stream().mapToLong(PackedRange::end).sorted().toArray();
    return Optional.of(
        new PackedRange(extents.get(extents.size() / 2).start(), ends[(ends.length - 1) / 2]));
  }
}
