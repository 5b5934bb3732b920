package org.merq.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.merq.fault.FaultKind;
import org.merq.placement.ReadMismatches;

/** Calls where one haplotype's reads leave the assembly's alleles and the other's take them up. */
final class SwitchCaller {
  /** A switch needs so many reads that change haplotype, and so many for each that does not. */
  private static final int MIN_READS_AGAINST = 3;

  private static final int AGAINST_PER_FOR = 4;

  /** Of a Poisson depth; more reads than that are a collapsed repeat's. */
  private static final double MAX_DEPTH_DEVIATIONS = 3;

  /** A read's change between two sites, from the assembly's alleles to the others or back. */
  private record Transition(PackedRange extent, boolean toOther) {}

  private final List<Transition> transitions = new ArrayList<>();

  /** Where reads keep to the assembly's alleles, or to the others. */
  final ReadSpans phased;

  /** Takes the reads of one sequence. */
  SwitchCaller(List<ReadMismatches> reads) {
    HetSnps snps = HetSnps.find(reads);
    List<PackedRange> spans = new ArrayList<>();
    reads.forEach(read -> phase(snps, snps.alleles(read), spans));
    phased = new ReadSpans(spans);
    transitions.sort(Comparator.comparingLong(change -> change.extent().start()));
  }

  List<PackedCall> call(int depth) {
    List<PackedCall> calls = new ArrayList<>();
    for (int from = 0, to = 0; from < transitions.size(); from = to) {
      long end = transitions.get(from).extent().end();
      for (; to < transitions.size() && transitions.get(to).extent().start() < end; to++) {
        end = Math.max(end, transitions.get(to).extent().end());
      }
      List<PackedCall> found = new ArrayList<>();
      // A noisy site splits a switch's reads between the intervals on its two sides, which touch.
      callOverlapping(transitions.subList(from, to), false, found);
      callOverlapping(transitions.subList(from, to), true, found);
      calls.addAll(found);
    }
    // The copies of a collapsed repeat look like haplotypes, but have too many reads.
    double maxReads = depth + Math.max(depth / 2.0, MAX_DEPTH_DEVIATIONS * Math.sqrt(depth));
    calls.removeIf(call -> call.readsAgainst() + call.readsFor() > maxReads);
    return calls;
  }

  /** Cuts one read's alleles where they change haplotype. */
  private void phase(HetSnps snps, int[] alleles, List<PackedRange> spans) {
    int first = 0;
    int last = 0;
    for (int site = 1; site < alleles.length; site++) {
      if (!isLone(alleles, site)) {
        if (alleles[site] % 2 != alleles[last] % 2) {
          snps.extent(alleles, first, last).ifPresent(spans::add);
          boolean toOther = alleles[site] % 2 == 1;
          transitions.add(new Transition(snps.extent(alleles, last, site).orElseThrow(), toOther));
          first = site;
        }
        last = site;
      }
    }
    snps.extent(alleles, first, last).ifPresent(spans::add);
  }

  /** One site against both its neighbours is a base error, of the read or of the assembly. */
  private static boolean isLone(int[] alleles, int site) {
    return site + 1 < alleles.length
        && alleles[site] % 2 != alleles[site - 1] % 2
        && alleles[site] % 2 != alleles[site + 1] % 2;
  }

  /**
   * Takes the transitions that share the busiest base as one switch, until too few are left.
   *
   * @param touching whether a transition shares its last site with those that start there
   */
  private void callOverlapping(List<Transition> all, boolean touching, List<PackedCall> calls) {
    List<Transition> changes = new ArrayList<>(all);
    int trim = touching ? 0 : 1;
    while (changes.size() >= MIN_READS_AGAINST) {
      long base = busiestBase(changes, trim);
      Predicate<Transition> sharing =
          it -> it.extent().start() <= base && base < it.extent().end() - trim;
      List<Transition> together = changes.stream().filter(sharing).toList();
      if (together.size() < MIN_READS_AGAINST) {
        break;
      }
      changes.removeIf(sharing);
      Optional<PackedRange> one = medianExtent(together, true);
      Optional<PackedRange> other = medianExtent(together, false);
      // Transitions in one direction alone come from the reads of a repeat's other copy.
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

  private static long busiestBase(List<Transition> changes, int trim) {
    long[] ends = changes.stream().mapToLong(change -> change.extent().end()).sorted().toArray();
    long busiest = 0;
    for (int started = 0, ended = 0, maxOpen = 0; started < changes.size(); started++) {
      long start = changes.get(started).extent().start();
      while (ends[ended] - trim <= start) {
        ended++;
      }
      if (started + 1 - ended > maxOpen) {
        maxOpen = started + 1 - ended;
        busiest = start;
      }
    }
    return busiest;
  }

  /** Medians, since a read that misses a site has a wider interval. */
  private static Optional<PackedRange> medianExtent(List<Transition> changes, boolean toOther) {
    List<PackedRange> extents =
        changes.stream()
            .filter(change -> change.toOther() == toOther)
            .map(Transition::extent)
            .toList();
    if (extents.isEmpty()) {
      return Optional.empty();
    }
    long[] ends = extents.stream().mapToLong(PackedRange::end).sorted().toArray();
    return Optional.of(
        new PackedRange(extents.get(extents.size() / 2).start(), ends[(ends.length - 1) / 2]));
  }
}
