package org.merq.testkit;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;

/** K-mers the slow, obvious way: as strings in a map. */
public final class NaiveKmers {
  private NaiveKmers() {}

  /** Canonical counts, in alphabetical order. */
  public static SortedMap<String, Long> count(Collection<String> sequences, int k) {
    SortedMap<String, Long> counts = new TreeMap<>();
    for (String sequence : sequences) {
      for (int at = 0; at + k <= sequence.length(); at++) {
        at(sequence, at, k).ifPresent(kmer -> counts.merge(kmer, 1L, Long::sum));
      }
    }
    return counts;
  }

  /** The canonical k-mer that starts at a position, if there is one. */
  public static Optional<String> at(String sequence, int start, int k) {
    if (start + k > sequence.length()) {
      return Optional.empty();
    }
    String kmer = sequence.substring(start, start + k).toUpperCase(Locale.ROOT);
    return kmer.chars().allMatch(letter -> "ACGT".indexOf(letter) >= 0)
        ? Optional.of(canonical(kmer))
        : Optional.empty();
  }

  public static String canonical(String kmer) {
    String reverse = reverseComplement(kmer);
    return kmer.compareTo(reverse) <= 0 ? kmer : reverse;
  }

  public static String reverseComplement(String bases) {
    StringBuilder reverse = new StringBuilder();
    for (int i = bases.length() - 1; i >= 0; i--) {
      int index = "ACGTacgt".indexOf(bases.charAt(i));
      reverse.append(index < 0 ? 'N' : "TGCAtgca".charAt(index));
    }
    return reverse.toString();
  }

  /** Collapses each run of one base, in either case. */
  public static String compress(String bases) {
    return bases.toUpperCase(Locale.ROOT).replaceAll("([ACGT])\\1++", "$1");
  }

  public static String randomBases(Random random, int length) {
    StringBuilder bases = new StringBuilder();
    for (int i = 0; i < length; i++) {
      bases.append("ACGT".charAt(random.nextInt(4)));
    }
    return bases.toString();
  }

  /** FASTA text with the sequences named s0, s1 and so on. */
  public static String fasta(List<String> sequences) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < sequences.size(); i++) {
      text.append(">s").append(i).append('\n').append(sequences.get(i)).append('\n');
    }
    return text.toString();
  }

  /** The text that {@code merq dump} prints for these counts. */
  public static String dump(SortedMap<String, Long> counts) {
    StringBuilder text = new StringBuilder();
    counts.forEach((kmer, count) -> text.append(kmer).append('\t').append(count).append('\n'));
    return text.toString();
  }
}
