package org.merq.testkit;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Simulates reads of given molecules, as plain FASTA.
 *
 * @param substitutionRate per base
 * @param slipRate the chance that a run of one base is read one too long or short, for each base
 *     after its first
 * @param gcBias how fast depth falls as a read's GC share leaves 40%: it is the inverse of the
 *     width of a bell curve, and zero for even depth
 */
public record Sequencer(int readLength, double substitutionRate, double slipRate, double gcBias) {
  /** Like the reads of {@link SimulateTrio}. */
  public static final Sequencer SHORT = new Sequencer(150, 0.002, 0, 0);

  /** Depth is 61% of its highest at 32% and 48% GC, and 14% at 24% and 56%. */
  public static final Sequencer GC_BIASED = new Sequencer(150, 0.002, 0, 12.5);

  /** About 0.25% errors, mostly in the length of homopolymers. */
  public static final Sequencer LONG = new Sequencer(10_000, 0.0003, 0.008, 0);

  private static final double BEST_GC = 0.4;

  /** Writes reads until each molecule is covered {@code depth} times on average. */
  public void write(Path file, List<byte[]> molecules, double depth, long seed) throws IOException {
    var random = new SplittableRandom(seed);
    long[] ends = molecules.stream().mapToLong(molecule -> molecule.length + readLength).toArray();
    Arrays.parallelPrefix(ends, Long::sum);
    long span = ends[ends.length - 1];
    byte[] read = new byte[2 * readLength + 4];
    try (var out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      for (long reads = Math.round(depth * (double) span / readLength); reads > 0; ) {
        long pick = random.nextLong(span);
        int index = Math.abs(Arrays.binarySearch(ends, pick) + 1);
        byte[] molecule = molecules.get(index);
        // Reads hang over the ends, so that those are as deep as the rest.
        int start = (int) (molecule.length - (ends[index] - pick));
        int from = Math.max(0, start);
        int to = Math.min(molecule.length, Math.max(from + 1, start + readLength));
        if (gcBias == 0 || random.nextDouble() < yieldAt(molecule, from, to)) {
          out.write(new byte[] {'>', 'r', '\n'});
          out.write(read, 0, miscopy(molecule, from, to, read, random));
          out.write('\n');
          reads--;
        }
      }
    }
  }

  private double yieldAt(byte[] molecule, int from, int to) {
    int strong = 0;
    for (int i = from; i < to; i++) {
      strong += molecule[i] == 'C' || molecule[i] == 'G' ? 1 : 0;
    }
    double distance = ((double) strong / (to - from) - BEST_GC) * gcBias;
    return Math.exp(-distance * distance / 2);
  }

  /** Fills {@code read}, and returns its length. */
  private int miscopy(byte[] molecule, int from, int to, byte[] read, SplittableRandom random) {
    int length = 0;
    for (int at = from; at < to; ) {
      int faithful = Math.min(to - at, basesBefore(slipRate, random));
      System.arraycopy(molecule, at, read, length, faithful);
      length += faithful;
      at += faithful;
      if (at < to) {
        boolean slips = at > from && molecule[at] == molecule[at - 1];
        for (int copies = slips ? 2 * random.nextInt(2) : 1; copies > 0; copies--) {
          read[length++] = molecule[at];
        }
        at++;
      }
    }
    for (int at = basesBefore(substitutionRate, random);
        at < length;
        at += 1 + basesBefore(substitutionRate, random)) {
      read[at] = SimulateTrio.otherBase(read[at], random.nextInt(3));
    }
    return length;
  }

  /** The bases before the next event of this rate, capped past the end of any read. */
  private int basesBefore(double rate, SplittableRandom random) {
    return rate == 0
        ? 2 * readLength
        : (int) Math.min(2.0 * readLength, Math.log(1 - random.nextDouble()) / Math.log1p(-rate));
  }
}
