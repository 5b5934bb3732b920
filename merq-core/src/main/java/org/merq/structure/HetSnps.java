package org.merq.structure;

import com.google.common.primitives.ImmutableLongArray;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.merq.placement.ReadMismatches;

/**
 * The heterozygous substitutions along one sequence, found in the reads themselves. So no second
 * haplotype is needed, and a wrong base of the assembly, which all reads contradict, is none.
 */
final class HetSnps {
  private static final int MIN_READS = 3;

  /** Each allele must have one in so many of the reads that show either. */
  private static final int READS_PER_ALLELE = 5;

  /** Substitutions are sorted for so many bases at a time. */
  private static final int WINDOW_BASES = 1 << 18;

  private static final int BASE_BITS = 2;

  /** Each is a place and the other allele's base, in order. */
  private final long[] sites;

  private HetSnps(long[] sites) {
    this.sites = sites;
  }

  static HetSnps find(List<ReadMismatches> reads) {
    reads.sort(Comparator.comparingLong(ReadMismatches::start));
    HetSnps candidates = new HetSnps(candidates(reads));
    int[] counts = new int[2 * candidates.sites.length];
    for (ReadMismatches read : reads) {
      for (int allele : candidates.alleles(read)) {
        counts[allele]++;
      }
    }
    return new HetSnps(
        IntStream.range(0, candidates.sites.length)
            .filter(site -> isHeterozygous(counts[2 * site], counts[2 * site + 1]))
            .mapToLong(site -> candidates.sites[site])
            .toArray());
  }

  /** From the site of one of a read's {@link #alleles} to that of another, if that is later. */
  Optional<PackedRange> extent(int[] alleles, int first, int last) {
    return first < last
        ? Optional.of(new PackedRange(place(alleles[first] / 2), place(alleles[last] / 2) + 1))
        : Optional.empty();
  }

  /**
   * The alleles that a read clearly has, in order. Each is twice the number of its site, and one
   * more if it is not the assembly's.
   */
  int[] alleles(ReadMismatches read) {
    IntList alleles = new IntArrayList();
    int found = Arrays.binarySearch(sites, read.start() << BASE_BITS);
    int mark = 0;
    for (int site = found >= 0 ? found : ~found;
        site < sites.length && place(site) < read.end();
        site++) {
      while (mark < read.marks().length && read.markEnd(mark) <= place(site)) {
        mark++;
      }
      if (mark == read.marks().length || read.markStart(mark) > place(site)) {
        alleles.add(2 * site);
      } else if (read.markBase(mark) == (sites[site] & (1 << BASE_BITS) - 1)) {
        alleles.add(2 * site + 1);
      }
    }
    return alleles.toIntArray();
  }

  private long place(int site) {
    return sites[site] >>> BASE_BITS;
  }

  private static boolean isHeterozygous(int one, int other) {
    int rarer = Math.min(one, other);
    return rarer >= MIN_READS && rarer * READS_PER_ALLELE >= one + other;
  }

  private static long[] candidates(List<ReadMismatches> reads) {
    long[] starts = reads.stream().mapToLong(ReadMismatches::start).toArray();
    long[] ends = reads.stream().mapToLong(ReadMismatches::end).sorted().toArray();
    ImmutableLongArray.Builder sites = ImmutableLongArray.builder();
    List<ReadMismatches> open = new ArrayList<>();
    int started = 0;
    int ended = 0;
    long window = 0;
    for (int next = 0; next < reads.size() || !open.isEmpty(); window += WINDOW_BASES) {
      window = open.isEmpty() ? starts[next] : window;
      while (next < reads.size() && starts[next] < window + WINDOW_BASES) {
        open.add(reads.get(next++));
      }
      int[] keys = substitutions(open, window);
      for (int from = 0, to = 0; from < keys.length; from = to) {
        while (to < keys.length && keys[to] >> 1 == keys[from] >> 1) {
          to++;
        }
        // What only one strand shows is a systematic error of the platform.
        if (to - from >= MIN_READS && keys[from] != keys[to - 1]) {
          long site = (window << BASE_BITS) + (keys[from] >> 1);
          while (started < starts.length && starts[started] <= site >>> BASE_BITS) {
            started++;
          }
          while (ends[ended] <= site >>> BASE_BITS) {
            ended++;
          }
          // Unclear bases count in this depth, so it only spares the work for what is surely noise.
          if (2 * (to - from) * READS_PER_ALLELE >= started - ended) {
            sites.add(site);
          }
        }
      }
      long passed = window + WINDOW_BASES;
      open.removeIf(read -> read.end() <= passed);
    }
    return sites.build().toArray();
  }

  /** The offset, base and strand of each substitution in a window, sorted. */
  private static int[] substitutions(List<ReadMismatches> reads, long window) {
    IntStream.Builder keys = IntStream.builder();
    for (ReadMismatches read : reads) {
      for (int mark = 0; mark < read.marks().length; mark++) {
        long offset = read.markStart(mark) - window;
        if (offset >= 0 && offset < WINDOW_BASES && read.markBase(mark) < ReadMismatches.UNCLEAR) {
          keys.add(
              ((int) offset << BASE_BITS | read.markBase(mark)) << 1 | (read.reverse() ? 1 : 0));
        }
      }
    }
    return keys.build().sorted().toArray();
  }
}
