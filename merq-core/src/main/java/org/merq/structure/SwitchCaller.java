package org.merq.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.merq.structure.Finding.Kind;
import org.merq.structure.ReadSpans.Claim;

/** Calls where one haplotype's reads leave the assembly's alleles and the other's take them up. */
final class SwitchCaller {
  private static final int LEAST_AGAINST = 3;
  private static final int AGAINST_PER_FOR = 4;
  private static final double DEVIATIONS = 3;

  /** A read that changes haplotype between two sites. */
  private record Change(Extent extent, Claim direction) {}

  private SwitchCaller() {}

  static List<Call> call(long[] spans, ReadSpans phased, int depth) {
    List<Change> changes =
        Stream.of(Claim.TO_OTHER, Claim.TO_ASSEMBLED)
            .flatMap(
                claim ->
                    new ReadSpans(spans, claim).all().stream().map(at -> new Change(at, claim)))
            .sorted(Comparator.comparingLong(change -> change.extent().start()))
            .toList();
    List<Call> calls = new ArrayList<>();
    for (int from = 0, to = 0; from < changes.size(); from = to) {
      long end = changes.get(from).extent().end();
      for (; to < changes.size() && changes.get(to).extent().start() < end; to++) {
        end = Math.max(end, changes.get(to).extent().end());
      }
      calls.addAll(callOverlapping(new ArrayList<>(changes.subList(from, to)), phased));
    }
    // The copies of a collapsed repeat look like haplotypes, but have too many reads.
    double most = depth + Math.max(depth / 2.0, DEVIATIONS * Math.sqrt(depth));
    calls.removeIf(call -> call.readsAgainst() + call.readsFor() > most);
    return calls;
  }

  /** Takes the changes that share the busiest base as one switch, until too few are left. */
  private static List<Call> callOverlapping(List<Change> changes, ReadSpans phased) {
    List<Call> calls = new ArrayList<>();
    while (changes.size() >= LEAST_AGAINST) {
      Extent base = busiestBase(changes);
      List<Change> together = changes.stream().filter(at -> at.extent().encloses(base)).toList();
      if (together.size() < LEAST_AGAINST) {
        break;
      }
      changes.removeIf(change -> change.extent().encloses(base));
      Optional<Extent> one = typical(together, Claim.TO_OTHER);
      Optional<Extent> other = typical(together, Claim.TO_ASSEMBLED);
      // Changes one way only come from the reads of a repeat's other copy.
      if (one.isPresent() && other.isPresent()) {
        Extent extent = one.get().hull(other.get());
        int keeping = phased.across(extent);
        if (keeping * AGAINST_PER_FOR <= together.size()
            && calls.stream().noneMatch(call -> call.extent().overlaps(extent.widened(-1)))) {
          calls.add(new Call(extent, Kind.SWITCH, OptionalLong.empty(), keeping, together.size()));
        }
      }
    }
    return calls;
  }

  private static Extent busiestBase(List<Change> changes) {
    long[] ends = changes.stream().mapToLong(change -> change.extent().end()).sorted().toArray();
    long busiest = 0;
    for (int started = 0, ended = 0, most = 0; started < changes.size(); started++) {
      long start = changes.get(started).extent().start();
      while (ends[ended] <= start) {
        ended++;
      }
      if (started + 1 - ended > most) {
        most = started + 1 - ended;
        busiest = start;
      }
    }
    return new Extent(busiest, busiest + 1);
  }

  /** Medians, since a read that misses a site has a wider interval. */
  private static Optional<Extent> typical(List<Change> changes, Claim direction) {
    List<Extent> extents =
        changes.stream()
            .filter(change -> change.direction() == direction)
            .map(Change::extent)
            .toList();
    if (extents.isEmpty()) {
      return Optional.empty();
    }
    long[] ends = extents.stream().mapToLong(Extent::end).sorted().toArray();
    return Optional.of(
        new Extent(extents.get(extents.size() / 2).start(), ends[(ends.length - 1) / 2]));
  }
}
