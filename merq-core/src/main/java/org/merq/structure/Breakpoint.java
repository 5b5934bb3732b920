package org.merq.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.merq.structure.SplitRead.SplitType;

/**
 * Reads that are split or clipped at about one place, in one direction.
 *
 * @param type that of the agreeing reads, or {@link SplitType#CLIP} if too few do
 * @param agreeing the largest group of them that aligns again at one place; all if they are clipped
 */
record Breakpoint(List<SplitRead> reads, SplitType type, List<SplitRead> agreeing) {
  /** Read errors and tandem repeats blur the place by up to this much. */
  static final int SPREAD_BASES = 200;

  /** Read errors add up over what a read skips, so that may differ twice as much. */
  private static final int SKIP_SCALE = 2;

  /** Clusters reads by their place, and drops the small clusters. */
  static List<Breakpoint> group(List<SplitRead> splitReads, int minReads) {
    return cluster(splitReads, SplitRead::place)
        .filter(reads -> reads.size() >= minReads)
        .map(Breakpoint::of)
        .toList();
  }

  long place() {
    return median(SplitRead::place);
  }

  long entry() {
    return median(SplitRead::entry);
  }

  /** The furthest that any of the reads aligns. */
  long furthest() {
    return reads.get(reads.size() - 1).place();
  }

  /** The median over the agreeing reads. */
  long median(ToLongFunction<SplitRead> value) {
    return agreeing.stream().mapToLong(value).sorted().toArray()[agreeing.size() / 2];
  }

  /**
   * Reads that end inside a missing stretch align again at other copies of its repeats, and only
   * those that cross it show the fault. So an indel comes before a translocation, and a near one
   * before a far one.
   */
  private static Breakpoint of(List<SplitRead> reads) {
    Comparator<List<SplitRead>> nearestFirst =
        Comparator.comparingLong(
            group -> PackedRange.between(group.get(0).place(), group.get(0).entry()).length());
    Optional<List<SplitRead>> indel = groups(reads, SplitType.INDEL).min(nearestFirst);
    Comparator<List<SplitRead>> bySize = Comparator.comparingInt(List::size);
    Predicate<List<SplitRead>> common = group -> 3 * group.size() >= reads.size();
    Optional<List<SplitRead>> inversion =
        groups(reads, SplitType.INVERSION).max(bySize).filter(common);
    return Stream.concat(indel.stream(), inversion.stream())
        .max(bySize)
        .or(() -> groups(reads, SplitType.TRANSLOCATION).max(bySize).filter(common))
        .map(group -> new Breakpoint(reads, group.get(0).type(), group))
        .orElse(new Breakpoint(reads, SplitType.CLIP, reads));
  }

  /**
   * The groups of two or more reads of one type that align again at one place, after as many bases.
   */
  private static Stream<List<SplitRead>> groups(List<SplitRead> reads, SplitType type) {
    return cluster(reads.stream().filter(read -> read.type() == type).toList(), SplitRead::entry)
        .flatMap(group -> cluster(group, read -> read.skipped() / SKIP_SCALE))
        .filter(group -> group.size() > 1);
  }

  /** Sorts reads by a value, and clusters them by single linkage. */
  private static Stream<List<SplitRead>> cluster(
      List<SplitRead> reads, ToLongFunction<SplitRead> by) {
    List<SplitRead> sorted = reads.stream().sorted(Comparator.comparingLong(by)).toList();
    List<List<SplitRead>> groups = new ArrayList<>();
    for (int from = 0, to = 1; from < sorted.size(); to++) {
      if (to == sorted.size()
          || by.applyAsLong(sorted.get(to)) - by.applyAsLong(sorted.get(to - 1)) > SPREAD_BASES) {
        groups.add(sorted.subList(from, to));
        from = to;
      }
    }
    return groups.stream();
  }
}
