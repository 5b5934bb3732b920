package org.merq.copies;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.merq.evidence.KmerTotals;
import org.merq.kmer.Histogram;
import org.merq.position.SequenceSet;
import org.merq.profile.GenomeProfile;
import org.merq.run.Labelled;
import org.merq.run.Monitor;
import org.merq.run.UsageException;

/** How the assemblies of one evaluation stand to each other. */
public enum Relation implements Labelled {
  /** There is only one. */
  SINGLE,
  /** Each is meant to be whole, and holds other haplotypes than the rest. */
  HAPLOTYPES,
  /** The longest is meant to be whole. The rest hold the other alleles, where there are any. */
  PRIMARY_ALTERNATE,
  /** They are rival assemblies of the same sequence, and each is judged as if given alone. */
  VERSIONS;

  /** An alternate lacks at least this share of the homozygous k-mers. */
  private static final double MIN_LACKED = 0.05;

  /** Or its sequences are this many times shorter, and it lacks hardly more alleles than those. */
  private static final double MIN_FRAGMENTATION = 4;

  private static final double ALLELE_SLACK = 0.15;

  /** An assembly that lacks more of the other alleles is a scrap of some kind, and no alternate. */
  private static final double MAX_LACKED_ALLELES = 0.7;

  /** Two unrelated mosaics each hold as many alleles alone as both lack; haplotypes hold more. */
  private static final double MAX_MOSAIC_RATIO = 1.25;

  /**
   * Each haplotype of a polyploid that was not given has about as many alleles of its own as a
   * given one. Versions hold less than this share of that alone.
   */
  private static final double MAX_POLYPLOID_RATIO = 0.6;

  /** Fewer lacking alleles than this share of the genome may be read errors. */
  private static final double MIN_ALLELES = 0.002;

  /** One of those that several assemblies can have, by its label. */
  public static Relation named(String label) {
    return Stream.of(HAPLOTYPES, PRIMARY_ALTERNATE, VERSIONS)
        .filter(relation -> relation.label().equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "--relation is '"
                        + label
                        + "'; use haplotypes, primary-alternate or versions"));
  }

  /** The one given, or else the one inferred, which is noted. One assembly has none to give. */
  public static Relation of(
      Optional<Relation> given,
      Optional<Integer> haplotypes,
      KmerTotals totals,
      GenomeProfile profile,
      List<SequenceSet> sets,
      Monitor monitor) {
    if (sets.size() == 1) {
      return SINGLE;
    }
    if (given.isPresent()) {
      return given.get();
    }
    Relation inferred = infer(totals, profile, haplotypes, sets);
    monitor.note("the assemblies are taken for " + inferred.label());
    return inferred;
  }

  /** From which assemblies hold the k-mers of each depth. Their order has no bearing. */
  private static Relation infer(
      KmerTotals totals,
      GenomeProfile profile,
      Optional<Integer> haplotypes,
      List<SequenceSet> sets) {
    List<Coverage> coverages = Coverage.eachAlone(totals, profile, haplotypes);
    int held = coverages.stream().mapToInt(Coverage::haplotypes).sum();
    if (held > profile.ploidy()) {
      return VERSIONS;
    }
    List<Integer> bySize =
        IntStream.range(0, sets.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(i -> sets.get(i).totalLength())
                    .thenComparing(i -> sets.get(i).label()))
            .toList();
    int smallest = bySize.get(0);
    int largest = bySize.get(sets.size() - 1);
    Peaks peaks = new Peaks(coverages.get(largest), totals.reads().reliableCutoff().orElse(0));
    // The k-mers of no assembly come first, then those of each alone.
    List<Histogram> sharing = List.copyOf(totals.sharing().values());
    double lacking = peaks.alleles(sharing.get(0));
    double own = peaks.alleles(sharing.get(1 + smallest));
    if (sets.size() == 2) {
      double onlyInLargest = peaks.homozygous(sharing.get(1 + largest));
      double lackedHomozygous = onlyInLargest / (onlyInLargest + peaks.homozygous(sharing.get(3)));
      double lackedAlleles = lacking / (lacking + own);
      boolean fragmented = MIN_FRAGMENTATION * aun(sets.get(smallest)) < aun(sets.get(largest));
      // What one haplotype has twice and the other lacks is just in the wrong file.
      double heldOnce = peaks.homozygous(totals.combined().spectrum().classes().get(1));
      boolean misplaced = !fragmented && heldOnce < onlyInLargest / 2;
      // A haplotype with holes lacks as much of the alleles as of the rest.
      if (!misplaced
          && lackedHomozygous >= MIN_LACKED
          && lackedAlleles <= MAX_LACKED_ALLELES
          && lackedAlleles
              < (fragmented ? lackedHomozygous + ALLELE_SLACK : lackedHomozygous / 2)) {
        return PRIMARY_ALTERNATE;
      }
    }
    // Both of two versions lack the alleles of the haplotype that neither follows.
    own = Math.min(own, peaks.alleles(sharing.get(1 + largest)));
    int absent = profile.ploidy() - held;
    return own < (absent == 0 ? MAX_MOSAIC_RATIO : MAX_POLYPLOID_RATIO / absent) * lacking
            && lacking > MIN_ALLELES * (double) sets.get(largest).totalLength()
        ? VERSIONS
        : HAPLOTYPES;
  }

  /** The area under the Nx curve: the length of the sequence that a base lies in, on average. */
  private static double aun(SequenceSet set) {
    return IntStream.range(0, set.size())
            .mapToDouble(i -> Math.pow((double) set.length(i), 2))
            .sum()
        / (double) set.totalLength();
  }

  /** Counts k-mers on the side of a peak that its neighbours hardly reach. */
  private record Peaks(Coverage coverage, long cutoff) {
    double alleles(Histogram kmers) {
      double depth = coverage.perHaplotype();
      return between(kmers, Math.max((double) cutoff, 0.6 * depth), 1.4 * depth);
    }

    double homozygous(Histogram kmers) {
      return between(kmers, coverage.homozygous(), 1.5 * coverage.homozygous());
    }

    private static double between(Histogram kmers, double above, double upTo) {
      return (double)
          Math.max(0, kmers.distinctAbove((long) above) - kmers.distinctAbove((long) upTo));
    }
  }
}
