package org.merq.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.merq.structure.Departure.Course;

/**
 * Reads that leave an assembly at about one place, in one direction.
 *
 * @param course how those go on that agree, or {@link Course#LOST} if too few do
 * @param agreeing the largest group of them that goes on at one place; all if they are lost
 */
record Breakpoint(List<Departure> reads, Course course, List<Departure> agreeing) {
  /** Read errors and tandem repeats blur the place by up to this much. */
  static final int BLUR = 200;

  /** Read errors add up over what a read skips, so that may differ twice as much. */
  private static final int SKIP_SCALE = 2;

  /** Groups departures, and drops groups of fewer than {@code least}. */
  static List<Breakpoint> group(List<Departure> departures, int least) {
    return split(departures, Departure::place)
        .filter(reads -> reads.size() >= least)
        .map(Breakpoint::of)
        .toList();
  }

  long place() {
    return median(Departure::place);
  }

  long entry() {
    return median(Departure::entry);
  }

  /** The furthest that any of the reads matches. */
  long furthest() {
    return reads.get(reads.size() - 1).place();
  }

  /** The median over the agreeing reads. */
  long median(ToLongFunction<Departure> value) {
    return agreeing.stream().mapToLong(value).sorted().toArray()[agreeing.size() / 2];
  }

  /**
   * Reads that end inside a missing stretch go on at other copies of its repeats, and only those
   * that cross it show the fault. So a shift comes before a jump, and a near one before a far one.
   */
  private static Breakpoint of(List<Departure> reads) {
    Comparator<List<Departure>> nearestFirst =
        Comparator.comparingLong(
            group -> Extent.between(group.get(0).place(), group.get(0).entry()).length());
    Optional<List<Departure>> shift = groups(reads, Course.SHIFT).min(nearestFirst);
    Comparator<List<Departure>> bySize = Comparator.comparingInt(List::size);
    Predicate<List<Departure>> common = group -> 3 * group.size() >= reads.size();
    Optional<List<Departure>> turn = groups(reads, Course.TURN).max(bySize).filter(common);
    return Stream.concat(shift.stream(), turn.stream())
        .max(bySize)
        .or(() -> groups(reads, Course.JUMP).max(bySize).filter(common))
        .map(group -> new Breakpoint(reads, group.get(0).course(), group))
        .orElse(new Breakpoint(reads, Course.LOST, reads));
  }

  /** The groups of two or more reads that take one course to one place, after as many bases. */
  private static Stream<List<Departure>> groups(List<Departure> reads, Course course) {
    return split(reads.stream().filter(read -> read.course() == course).toList(), Departure::entry)
        .flatMap(group -> split(group, read -> read.skipped() / SKIP_SCALE))
        .filter(group -> group.size() > 1);
  }

  /** Sorts reads by a value, and cuts where it leaps. */
  private static Stream<List<Departure>> split(
      List<Departure> reads, ToLongFunction<Departure> by) {
    List<Departure> sorted = reads.stream().sorted(Comparator.comparingLong(by)).toList();
    List<List<Departure>> groups = new ArrayList<>();
    for (int from = 0, to = 1; from < sorted.size(); to++) {
      if (to == sorted.size()
          || by.applyAsLong(sorted.get(to)) - by.applyAsLong(sorted.get(to - 1)) > BLUR) {
        groups.add(sorted.subList(from, to));
        from = to;
      }
    }
    return groups.stream();
  }
}
