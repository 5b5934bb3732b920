package org.merq.structure;

import static org.merq.testkit.NaiveKmers.reverseComplement;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Simulates long reads of both strands, of lengths from half to one and a half times the mean. One
 * in fifty is a chimera, and errors are substitutions, insertions and deletions in equal parts.
 */
record LongReadSample(int meanLength, double errorRate, double depth) {
  static final LongReadSample ACCURATE = new LongReadSample(8000, 0.002, 30);
  static final LongReadSample NOISY = new LongReadSample(8000, 0.02, 30);

  /** Reads that together cover the molecules, each taken as one haplotype's, to this depth. */
  List<String> of(List<String> molecules, int haplotypes, Random random) {
    List<String> reads = new ArrayList<>();
    for (String molecule : molecules) {
      double count = depth / haplotypes * (molecule.length() + meanLength) / meanLength;
      for (int i = 0; i < count; i++) {
        String read = fragment(molecule, random);
        reads.add(miscopy(i % 50 == 49 ? read + fragment(molecule, random) : read, random));
      }
    }
    return reads;
  }

  private String fragment(String molecule, Random random) {
    int length = meanLength / 2 + random.nextInt(meanLength);
    int start = random.nextInt(molecule.length() + length - 1) - length + 1;
    String piece =
        molecule.substring(Math.max(0, start), Math.min(molecule.length(), start + length));
    return random.nextBoolean() ? piece : reverseComplement(piece);
  }

  private String miscopy(String bases, Random random) {
    StringBuilder read = new StringBuilder();
    for (int at = 0; at < bases.length(); ) {
      int end = (int) Math.min(bases.length(), at - Math.log(1 - random.nextDouble()) / errorRate);
      int kind = random.nextInt(3);
      read.append(bases, at, end).append(kind == 0 ? "" : "ACGT".charAt(random.nextInt(4)));
      at = kind == 1 ? end : end + 1;
    }
    return read.toString();
  }
}
