package org.merq.placement;

import static org.merq.placement.Chain.K;

import java.util.Arrays;
import java.util.List;

/**
 * The lone substitutions between two haplotypes that a read passes, in its order, and whose allele
 * it has at each. Indels are left out: they are most of the errors of both reads and assemblies.
 */
final class HaplotypeSnps {
  /** So many bases on either side must agree in both haplotypes and the read. */
  private static final int FLANK = 6;

  private static final long SITE = 1L << FLANK;
  private static final long CONTEXT = (1L << (2 * FLANK + 1)) - 1;

  /** How far the haplotypes are compared beyond the outermost anchors that they share. */
  private static final int OVERHANG = 100;

  private static final int VOTERS = 3;

  private final PlacedRead read;
  private final BitPlanes bases;
  private int[] offsets = new int[64];

  /** The haplotype, 0 or 1, whose allele the read has. */
  private byte[] carriers = new byte[64];

  private int size;

  HaplotypeSnps(PlacedRead read) {
    this.read = read;
    bases = read.assemblies().bases();
  }

  /** The lead of the first haplotype over the second, among the sites nearest to an offset. */
  int vote(int offset) {
    int found = Arrays.binarySearch(offsets, 0, size, offset);
    int after = found >= 0 ? found : -found - 1;
    int before = after - 1;
    int lead = 0;
    for (int voter = 0; voter < Math.min(VOTERS, size); voter++) {
      boolean back =
          after == size || (before >= 0 && offset - offsets[before] < offsets[after] - offset);
      lead += 1 - 2 * carriers[back ? before-- : after++];
    }
    return lead;
  }

  void find(List<Chain> first, List<Chain> second) {
    size = 0;
    for (int i = 0, j = 0; i < first.size() && j < second.size(); ) {
      compare(first.get(i), second.get(j));
      if (first.get(i).readEnd() < second.get(j).readEnd()) {
        i++;
      } else {
        j++;
      }
    }
  }

  /** Compares the haplotypes wherever shared anchors show them to be in step with each other. */
  private void compare(Chain first, Chain second) {
    long from = 0;
    long to = 0;
    long shift = 0;
    int i = first.anchorsBefore(second.readStart());
    int j = second.anchorsBefore(first.readStart());
    while (i < first.size && j < second.size) {
      int lead = first.offsets[i] - second.offsets[j];
      if (lead == 0) {
        long place = first.places[i];
        if (from == 0) {
          from = Math.max(place - OVERHANG, -read.assemblies().contigLimit(-place));
        } else if (second.places[j] - place != shift) {
          scan(first, from, to, shift);
          from = place;
        }
        shift = second.places[j] - place;
        to = place + K;
      }
      i += lead <= 0 ? 1 : 0;
      j += lead >= 0 ? 1 : 0;
    }
    if (from != 0) {
      scan(first, from, Math.min(to + OVERHANG, read.assemblies().contigLimit(to)), shift);
    }
  }

  private void scan(Chain first, long from, long to, long shift) {
    for (long at = from; at < to; at += Long.SIZE) {
      long differing = bases.differences(at, bases, at + shift);
      for (; differing != 0; differing &= differing - 1) {
        long site = at + Long.numberOfTrailingZeros(differing);
        long context = site - FLANK;
        if (site < to && (bases.differences(context, bases, context + shift) & CONTEXT) == SITE) {
          genotype(first, site, shift);
        }
      }
    }
  }

  /** Looks for either allele where the anchors on either side put it, and a base further out. */
  private void genotype(Chain first, long site, long shift) {
    int found = Arrays.binarySearch(first.places, 0, first.size, site);
    int after = Math.min(first.size - 1, found >= 0 ? found : -found - 1);
    int before = Math.max(0, after - 1);
    long byBefore = first.offsets[before] + site - first.places[before];
    long byAfter = first.offsets[after] + site - first.places[after];
    int least = (int) Math.max(FLANK, Math.min(byBefore, byAfter) - 1);
    int most = (int) Math.min(read.length() - FLANK - 1, Math.max(byBefore, byAfter) + 1);
    int seen = 0;
    for (int offset = least; offset <= most; offset++) {
      seen |= matches(offset, site) | matches(offset, site + shift) << 1;
    }
    if ((seen == 1 || seen == 2) && (size == 0 || offsets[size - 1] < least)) {
      add(least, seen - 1);
    }
  }

  private int matches(int offset, long site) {
    return (read.bases().differences(offset - FLANK, bases, site - FLANK) & CONTEXT) == 0 ? 1 : 0;
  }

  private void add(int offset, int carrier) {
    if (size == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * size);
      carriers = Arrays.copyOf(carriers, 2 * size);
    }
    offsets[size] = offset;
    carriers[size++] = (byte) carrier;
  }
}
