package org.merq.accuracy.kmers;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.merq.kmer.Kmers;
import org.merq.position.SequenceSet;

/**
 * A short piece of an assembly.
 *
 * @param origin the position of its first letter in the sequence
 * @param letters A, C, G, T, and N for any other
 */
public record Locus(int sequence, long origin, String letters) {
  /** The letters between two positions, as far as the sequence goes. */
  public static Locus of(SequenceSet assembly, int sequence, long from, long to) {
    long origin = Math.max(0, from);
    byte[] letters = new byte[(int) (Math.min(to, assembly.length(sequence)) - origin)];
    assembly.readLetters(assembly.start(sequence) + origin, letters, letters.length);
    for (int i = 0; i < letters.length; i++) {
      int code = Kmers.code(letters[i]);
      letters[i] = code == Kmers.INVALID ? (byte) 'N' : Kmers.letter(code);
    }
    return new Locus(sequence, origin, new String(letters, US_ASCII));
  }

  public int index(long position) {
    return (int) (position - origin);
  }
}
