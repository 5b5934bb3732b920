package org.merq.placement;

import static org.merq.placement.Chain.K;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The lone substitutions between two haplotypes that a read passes, in its order, and whose allele
 * it has at each. Indels are left out: they are most of the errors of both reads and assemblies.
 */
final class HaplotypeSnps {
  /** So many bases on either side must agree in both haplotypes and the read. */
  private static final int FLANK_BASES = 6;

  private static final long SITE = 1L << FLANK_BASES;
  private static final long CONTEXT = (1L << (2 * FLANK_BASES + 1)) - 1;

  /** How far the haplotypes are compared beyond the outermost anchors that they share. */
  private static final int OVERHANG_BASES = 100;

  private static final int VOTING_SITES = 3;

  private final PlacedRead read;
  private final BitPlanes bases;
  private final IntArrayList offsets = new IntArrayList();

  /** At each offset, 1 if the read has the first haplotype's allele, and -1 if the second's. */
  private final IntArrayList votes = new IntArrayList();

  HaplotypeSnps(PlacedRead read) {
    this.read = read;
    bases = read.assemblies().bases();
  }

  /** The lead of the first haplotype over the second, among the sites nearest to an offset. */
  int vote(int offset) {
    int size = offsets.size();
    int[] sites = offsets.elements();
    int found = Arrays.binarySearch(sites, 0, size, offset);
    int after = found >= 0 ? found : -found - 1;
    int before = after - 1;
    int lead = 0;
    for (int voter = 0; voter < Math.min(VOTING_SITES, size); voter++) {
      boolean back =
          after == size || (before >= 0 && offset - sites[before] < sites[after] - offset);
      lead += votes.getInt(back ? before-- : after++);
    }
    return lead;
  }

  void find(List<Chain> first, List<Chain> second) {
    offsets.clear();
    votes.clear();
    for (int i = 0, j = 0; i < first.size() && j < second.size(); ) {
      compare(first.get(i), second.get(j));
      if (first.get(i).readEnd() < second.get(j).readEnd()) {
        i++;
      } else {
        j++;
      }
    }
  }

  /** Compares the haplotypes wherever shared anchors show them to be collinear. */
  private void compare(Chain first, Chain second) {
    long from = 0;
    long to = 0;
    long diagonal = 0;
    int i = first.anchorsBefore(second.readStart());
    int j = second.anchorsBefore(first.readStart());
    while (i < first.size && j < second.size) {
      int lead = first.offsets[i] - second.offsets[j];
      if (lead == 0) {
        long place = first.places[i];
        if (from == 0) {
          from = Math.max(place - OVERHANG_BASES, -read.assemblies().contigLimit(-place));
        } else if (second.places[j] - place != diagonal) {
          scan(first, from, to, diagonal);
          from = place;
        }
        diagonal = second.places[j] - place;
        to = place + K;
      }
      i += lead <= 0 ? 1 : 0;
      j += lead >= 0 ? 1 : 0;
    }
    if (from != 0) {
      scan(first, from, Math.min(to + OVERHANG_BASES, read.assemblies().contigLimit(to)), diagonal);
    }
  }

  private void scan(Chain first, long from, long to, long diagonal) {
    for (long at = from; at < to; at += Long.SIZE) {
      long differing = bases.differences(at, bases, at + diagonal);
      for (; differing != 0; differing &= differing - 1) {
        long site = at + Long.numberOfTrailingZeros(differing);
        long context = site - FLANK_BASES;
        if (site < to
            && (bases.differences(context, bases, context + diagonal) & CONTEXT) == SITE) {
          genotype(first, site, diagonal);
        }
      }
    }
  }

  /** Looks for either allele where the anchors on either side put it, and a base further out. */
  private void genotype(Chain first, long site, long diagonal) {
    int found = Arrays.binarySearch(first.places, 0, first.size, site);
    int after = Math.min(first.size - 1, found >= 0 ? found : -found - 1);
    int before = Math.max(0, after - 1);
    long byBefore = first.offsets[before] + site - first.places[before];
    long byAfter = first.offsets[after] + site - first.places[after];
    int earliest = (int) Math.max(FLANK_BASES, Math.min(byBefore, byAfter) - 1);
    int latest = (int) Math.min(read.length() - FLANK_BASES - 1, Math.max(byBefore, byAfter) + 1);
    int seen = 0;
    for (int offset = earliest; offset <= latest; offset++) {
      seen |= matches(offset, site) | matches(offset, site + diagonal) << 1;
    }
    if ((seen == 1 || seen == 2) && (offsets.isEmpty() || offsets.topInt() < earliest)) {
      offsets.add(earliest);
      votes.add(seen == 1 ? 1 : -1);
    }
  }

  private int matches(int offset, long site) {
    return (read.bases().differences(offset - FLANK_BASES, bases, site - FLANK_BASES) & CONTEXT)
            == 0
        ? 1
        : 0;
  }
}
