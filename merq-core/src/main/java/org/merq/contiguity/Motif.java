package org.merq.contiguity;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.merq.kmer.Kmers;
import org.merq.run.UsageException;

/**
 * The unit of a tandem repeat on one strand, whatever base it is read from.
 *
 * @param code the least rotation, at two bits a base
 */
public record Motif(long code, int length) {
  private static final int MIN_UNIT_BASES = 4;
  private static final int MAX_UNIT_BASES = 32;
  private static final String UNIT_RANGE = MIN_UNIT_BASES + " to " + MAX_UNIT_BASES;

  /** Of vertebrates and fungi, plants, arthropods, nematodes, beetles, algae and protists. */
  private static final List<String> WELL_KNOWN =
      List.of("TTAGGG", "TTTAGGG", "TTAGG", "TTAGGC", "TCAGG", "TTTTAGGG", "TTCAGGG", "TTGGGG");

  /** Reads the unit of --telomere, given on either strand, and takes the G-rich one. */
  public static Motif parse(String text) {
    String bases = text.strip().toUpperCase(Locale.ROOT);
    if (!bases.matches("[ACGT]+")) {
      throw new UsageException(
          "--telomere: '"
              + text
              + "' is not a motif of A, C, G and T; give its commonest form, as TTAGGG");
    }
    String unit = bases.substring(0, (bases + bases).indexOf(bases, 1));
    if (unit.length() < MIN_UNIT_BASES || unit.length() > MAX_UNIT_BASES) {
      throw new UsageException(
          "--telomere: '" + text + "' does not repeat a unit of " + UNIT_RANGE + " bases");
    }
    Motif motif = of(unit);
    return motif.excessOfG() < 0 ? motif.reverseComplement() : motif;
  }

  static Motif of(long anyRotation, int length) {
    long least = anyRotation;
    for (long rotation : rotations(anyRotation, length)) {
      least = Kmers.minUnsigned(least, rotation);
    }
    return new Motif(least, length);
  }

  private static Motif of(String bases) {
    long code = 0;
    for (int i = 0; i < bases.length(); i++) {
      code = code << 2 | Kmers.code((byte) bases.charAt(i));
    }
    return of(code, bases.length());
  }

  static long mask(int length) {
    return -1L >>> (Long.SIZE - 2 * length);
  }

  static long[] rotations(long code, int length) {
    long[] rotations = new long[length];
    rotations[0] = code;
    for (int i = 1; i < length; i++) {
      rotations[i] = (rotations[i - 1] << 2 | rotations[i - 1] >>> (2 * length - 2)) & mask(length);
    }
    return rotations;
  }

  /** Whether no shorter unit makes up this one. */
  boolean isPrimitive() {
    long[] rotations = rotations(code, length);
    for (int i = 1; i <= length / 2; i++) {
      if (rotations[i] == code) {
        return false;
      }
    }
    return true;
  }

  Motif reverseComplement() {
    return of(Kmers.reverseComplement(code) >>> (Long.SIZE - 2 * length), length);
  }

  /** Telomerase adds the G-rich strand, which so runs towards the chromosome's end. */
  int excessOfG() {
    return spell(code).chars().map(base -> base == 'G' ? 1 : base == 'C' ? -1 : 0).sum();
  }

  boolean isWellKnown() {
    return WELL_KNOWN.contains(toString());
  }

  /** The customary spelling, which for most motifs ends with the longest run of G. */
  @Override
  public String toString() {
    long[] rotations = rotations(code, length);
    return IntStream.range(0, length)
        .mapToObj(i -> spell(rotations[i]))
        .max(
            Comparator.<String, Boolean>comparing(WELL_KNOWN::contains)
                .thenComparing(bases -> -bases.replaceFirst("G+$", "").length())
                .thenComparing(Comparator.naturalOrder()))
        .orElseThrow();
  }

  private String spell(long rotation) {
    return Kmers.toString(rotation << (Long.SIZE - 2 * length), 0, length);
  }
}
