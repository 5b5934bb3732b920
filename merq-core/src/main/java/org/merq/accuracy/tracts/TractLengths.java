package org.merq.accuracy.tracts;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.merq.accuracy.kmers.Locus;
import org.merq.placement.Chain;
import org.merq.placement.PackedAssemblies;
import org.merq.position.SequenceSet;
import org.merq.sort.Spill;

/**
 * The lengths that placed reads show for one assembly's tracts. Any number of threads may add
 * reads, and the counts do not depend on their order.
 */
public final class TractLengths {
  /** Lengths are told apart up to so many units from the assembly's; the last takes all beyond. */
  static final int MAX_UNITS = 3;

  static final int OFFSETS = 2 * MAX_UNITS + 1;

  /** The groups of reads: short ones, and long ones by the haplotype that they come from. */
  static final int SHORT = 0;

  static final int LONG_EITHER = 1;
  static final int LONG_OWN = 2;
  static final int LONG_OTHER = 3;
  static final int GROUPS = 4;

  public static final long BYTES_PER_TRACT = (OFFSETS + 1) * Long.BYTES + Integer.BYTES;

  /** A read counts if it matches this many bases on either side of the tract. */
  private static final int FLANK_BASES = 10;

  /** Indels since the last anchor may have moved the tract this far in the read. */
  private static final int MAX_DRIFT_BASES = 16;

  /** A chain speaks for this many bases beyond its outer anchors. */
  private static final int OVERHANG_BASES = 250;

  private static final int COUNT_BITS = Long.SIZE / GROUPS;
  private static final long MAX_COUNT = (1L << COUNT_BITS) - 1;

  private final SequenceSet assembly;
  private final long[] starts;

  /** Each tract's length and unit. */
  private final int[] shapes;

  /** For each tract and offset, the counts of all groups in one word. */
  private final AtomicLongArray counts;

  TractLengths(SequenceSet assembly, Spill<Tract> tracts) {
    int size = Math.toIntExact(tracts.size());
    this.assembly = assembly;
    starts = new long[size];
    shapes = new int[size];
    counts = new AtomicLongArray(Math.multiplyExact(size, OFFSETS));
    int index = 0;
    for (Tract tract : tracts) {
      starts[index] = assembly.start(tract.sequence()) + tract.start();
      shapes[index++] = tract.length() << 3 | tract.unit();
    }
  }

  /** Measures the tracts that a read crosses. */
  public void add(Chain chain, int readLength, boolean isLong, PackedAssemblies packed) {
    long origin = assembly.start(chain.sequence());
    long from = Math.max(FLANK_BASES, chain.start() - Math.min(OVERHANG_BASES, chain.offset(0)));
    long beyond = Math.min(OVERHANG_BASES, readLength - chain.offsetOf(chain.end()));
    long to = Math.min(assembly.length(chain.sequence()) - FLANK_BASES, chain.end() + beyond);
    int found = Arrays.binarySearch(starts, origin + from);
    for (int i = found < 0 ? ~found : found; i < starts.length && starts[i] < origin + to; i++) {
      long start = starts[i] - origin;
      int length = shapes[i] >>> 3;
      int unit = shapes[i] & 7;
      if (start + length <= to) {
        byte[] expected = new byte[length + 2 * FLANK_BASES];
        packed.letters(
            chain.assembly(), chain.sequence(), start - FLANK_BASES, expected, expected.length);
        int seen = measure(chain.bases(), readLength, chain.offsetOf(start), expected, unit);
        if (seen >= 0 && (seen - length) % unit == 0) {
          count(i, (seen - length) / unit, isLong ? group(chain, start) : SHORT);
        }
      }
    }
  }

  /**
   * Whether a tract's flank is there again so many bases off, so that reads may be measured from
   * the wrong place. The assembly's own errors may hide that.
   */
  public static boolean flankRecurs(Tract tract, Locus locus, int bases, int mismatches) {
    String letters = locus.letters();
    IntPredicate recurs =
        from ->
            IntStream.of(-bases, bases)
                .anyMatch(
                    shift ->
                        Math.min(from, from + shift) >= 0
                            && Math.max(from, from + shift) + FLANK_BASES + tract.unit()
                                <= letters.length()
                            && IntStream.range(from, from + FLANK_BASES + tract.unit())
                                    .filter(at -> letters.charAt(at) != letters.charAt(at + shift))
                                    .count()
                                <= mismatches);
    return recurs.test(locus.index(tract.start()) - FLANK_BASES)
        || recurs.test(locus.index(tract.end()) - tract.unit());
  }

  /** By group, then by offset from the shortest. */
  public int[][] counts(Tract tract) {
    int index = Arrays.binarySearch(starts, assembly.start(tract.sequence()) + tract.start());
    int[][] table = new int[GROUPS][OFFSETS];
    for (int offset = 0; offset < OFFSETS; offset++) {
      long word = counts.get(index * OFFSETS + offset);
      for (int group = 0; group < GROUPS; group++) {
        table[group][offset] = (int) (word >>> (group * COUNT_BITS) & MAX_COUNT);
      }
    }
    return table;
  }

  /** The tract's length in the read, if both flanks are there near the guess; else -1. */
  private static int measure(byte[] read, int readLength, int guess, byte[] expected, int unit) {
    int lead = FLANK_BASES + unit;
    for (int step = 0; step <= 2 * MAX_DRIFT_BASES; step++) {
      int start = guess + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
      if (start >= FLANK_BASES
          && start + unit <= readLength
          && Arrays.equals(read, start - FLANK_BASES, start + unit, expected, 0, lead)) {
        int end = start + unit;
        while (end < readLength && read[end] == read[end - unit]) {
          end++;
        }
        boolean closed =
            end + FLANK_BASES <= readLength
                && Arrays.equals(
                    read,
                    end,
                    end + FLANK_BASES,
                    expected,
                    expected.length - FLANK_BASES,
                    expected.length);
        return closed ? end - start : -1;
      }
    }
    return -1;
  }

  private static int group(Chain chain, long position) {
    return switch (chain.origin(position)) {
      case OWN -> LONG_OWN;
      case OTHER -> LONG_OTHER;
      case EITHER, SOLE -> LONG_EITHER;
    };
  }

  private void count(int tract, int units, int group) {
    int offset = MAX_UNITS + Math.max(-MAX_UNITS, Math.min(MAX_UNITS, units));
    int shift = group * COUNT_BITS;
    counts.updateAndGet(
        tract * OFFSETS + offset,
        word -> (word >>> shift & MAX_COUNT) == MAX_COUNT ? word : word + (1L << shift));
  }
}
