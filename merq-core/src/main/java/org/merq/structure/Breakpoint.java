package org.merq.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.function.ToLongFunction;
import org.merq.structure.Departure.Course;

/**
 * Reads that leave an assembly at about one place, in one direction.
 *
 * @param course how those go on that agree, or {@link Course#LOST} if too few do
 * @param agreeing the largest group of them that goes on at one place; all if they are lost
 */
record Breakpoint(List<Departure> reads, Course course, List<Departure> agreeing) {
  /** Read errors and tandem repeats blur the place by up to this much. */
  private static final int BLUR = 200;

  /** Groups sorted departures, and drops groups of fewer than {@code least}. */
  static List<Breakpoint> group(List<Departure> departures, int least) {
    return split(departures, Departure::place).stream()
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
        Comparator.comparingLong(group -> Extent.between(group.get(0).place(), group.get(0).entry()).length());
    Optional<List<Departure>> shift = groups(reads, Course.SHIFT).min(nearestFirst);
    Comparator<List<Departure>> bySize = Comparator.comparingInt(List::size);
    Optional<List<Departure>> turn = groups(reads, Course.TURN).max(bySize);
    return Stream.concat(shift.stream(), turn.stream())
        .max(bySize)
        .or(() -> groups(reads, Course.JUMP).max(bySize).filter(it -> 3 * it.size() >= reads.size()))
        .map(group -> new Breakpoint(reads, group.get(0).course(), group))
        .orElse(new Breakpoint(reads, Course.LOST, reads));
  }

  /** The groups of two or more reads that take one course to one place. */
  private static Stream<List<Departure>> groups(List<Departure> reads, Course course) {
    List<Departure> alike =
        reads.stream()
            .filter(read -> read.course() == course)
            .sorted(Comparator.comparingLong(Departure::entry))
            .toList();
    return split(alike, Departure::entry).stream().filter(group -> group.size() > 1);
  }

  private static List<List<Departure>> split(List<Departure> sorted, ToLongFunction<Departure> by) {
    List<List<Departure>> groups = new ArrayList<>();
    for (int from = 0, to = 1; from < sorted.size(); to++) {
      if (to == sorted.size()
          || by.applyAsLong(sorted.get(to)) - by.applyAsLong(sorted.get(to - 1)) > BLUR) {
        groups.add(sorted.subList(from, to));
        from = to;
      }
    }
    return groups;
  }
}
