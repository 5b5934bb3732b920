package org.merq.profile;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The ways in which haplotypes may differ at a base. A form such as {@code aabc} gives each
 * haplotype's allele, so it partitions the haplotypes; a k-mer's partition is the common refinement
 * of its k bases' forms.
 */
final class Topology {
  /** By ploidy: all forms, then GenomeScope 2's numbered orders of divergence. */
  private static final List<List<String>> FORMS =
      List.of(
          List.of(""),
          List.of("ab"),
          List.of("aab abc"),
          List.of("aaab aabb aabc abcd", "aaab aabc abcd", "aabb aabc abcd"),
          List.of(
              "aaaab aaabb aaabc aabbc aabcd abcde",
              "aaaab aaabc aabcd abcde",
              "aaaab aabbc aabcd abcde",
              "aaabb aaabc aabcd abcde",
              "aaabb aabcc aabcd abcde",
              "aaabb aabcc abcdd abcde"),
          List.of(
              "aaaaab aaaabb aaabbb aaaabc aaabbc aabbcc aaabcd aabbcd aabcde abcdef",
              "aaaaab aaaabc aaabcd aabcde abcdef",
              "aaaaab aaaabc aabbcd aabcde abcdef",
              "aaaaab aaabbc aaabcd aabcde abcdef",
              "aaaaab aaabbc aabccd aabcde abcdef",
              "aaaaab aaabbc aabccd abcdde abcdef",
              "aaaabb aaaabc aaabcd aabcde abcdef",
              "aaaabb aaaabc aabbcd aabcde abcdef",
              "aaaabb aaabcc aaabcd aabcde abcdef",
              "aaaabb aaabcc aabcdd aabcde abcdef",
              "aaaabb aaabcc aabcdd abcdee abcdef",
              "aaaabb aabbcc aabbcd aabcde abcdef",
              "aaaabb aabbcc aabcdd aabcde abcdef",
              "aaaabb aabbcc aabcdd abcdee abcdef",
              "aaabbb aaabbc aaabcd aabcde abcdef",
              "aaabbb aaabbc aabccd aabcde abcdef",
              "aaabbb aaabbc aabccd abcdde abcdef"));

  private final int ploidy;
  private final List<String> forms;

  /** Every partition that a k-mer can have, the coarser first. */
  private final List<Partition> partitions = new ArrayList<>();

  /**
   * A partition of the haplotypes.
   *
   * @param blocks the sizes of its blocks, the largest first
   * @param forms the forms that split none of its blocks
   * @param coarser the earlier partitions that split none of its blocks
   */
  @SuppressWarnings("ArrayRecordComponent") // Private, and read in the fit's inner loop.
  private record Partition(int[] blocks, int[] forms, int[] coarser) {}

  Topology(int ploidy, int number) {
    this.ploidy = ploidy;
    this.forms = ploidy == 1 ? List.of() : List.of(FORMS.get(ploidy - 1).get(number).split(" "));
    List<String> closure = new ArrayList<>(List.of("a".repeat(ploidy)));
    for (int i = 0; i < closure.size(); i++) {
      for (String form : forms) {
        String finer = refine(closure.get(i), form);
        if (!closure.contains(finer)) {
          closure.add(finer);
        }
      }
    }
    closure.sort(Comparator.comparingInt(partition -> blocks(partition).length));
    for (int i = 0; i < closure.size(); i++) {
      String partition = closure.get(i);
      partitions.add(
          new Partition(
              blocks(partition),
              refinedBy(partition, forms),
              refinedBy(partition, closure.subList(0, i))));
    }
  }

  /** The highest topology number of a ploidy. */
  static int count(int ploidy) {
    return FORMS.get(ploidy - 1).size() - 1;
  }

  int ploidy() {
    return ploidy;
  }

  List<String> forms() {
    return forms;
  }

  /** The k-mers of one locus, given each form's rate per base. */
  Alleles alleles(double[] rates, int k) {
    double homozygosity = 1;
    for (double rate : rates) {
      homozygosity -= rate;
    }
    double[] major = new double[ploidy + 1];
    double[] minor = new double[ploidy + 1];
    double[] shares = new double[partitions.size()];
    for (int i = 0; i < shares.length; i++) {
      Partition partition = partitions.get(i);
      double compatible = homozygosity;
      for (int form : partition.forms()) {
        compatible += rates[form];
      }
      // Möbius inversion: k compatible bases give this partition or a coarser one.
      shares[i] = Math.pow(compatible, k);
      for (int coarser : partition.coarser()) {
        shares[i] -= shares[coarser];
      }
      for (int block = 0; block < partition.blocks().length; block++) {
        (block == 0 ? major : minor)[partition.blocks()[block]] += Math.max(0, shares[i]);
      }
    }
    return new Alleles(major, minor);
  }

  /** The partition in which two haplotypes share a block only if they do in both of these. */
  private static String refine(String first, String second) {
    List<Integer> pairs = new ArrayList<>();
    StringBuilder finer = new StringBuilder();
    for (int i = 0; i < first.length(); i++) {
      int pair = first.charAt(i) << 8 | second.charAt(i);
      if (!pairs.contains(pair)) {
        pairs.add(pair);
      }
      finer.append((char) ('a' + pairs.indexOf(pair)));
    }
    return finer.toString();
  }

  private static int[] refinedBy(String partition, List<String> others) {
    return IntStream.range(0, others.size())
        .filter(i -> refine(partition, others.get(i)).equals(partition))
        .toArray();
  }

  private static int[] blocks(String partition) {
    Multiset<Character> alleles =
        Multisets.copyHighestCountFirst(HashMultiset.create(Lists.charactersOf(partition)));
    return alleles.entrySet().stream().mapToInt(Multiset.Entry::getCount).toArray();
  }
}
