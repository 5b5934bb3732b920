package org.merq.accuracy;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Optional;
import org.merq.kmer.Kmers;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;

/**
 * A short piece of an assembly.
 *
 * @param origin the position of its first letter in the sequence
 * @param letters A, C, G, T, and N for any other
 */
record Locus(int sequence, long origin, String letters) {
  /** The letters between two positions, as far as the sequence goes. */
  static Locus of(SequenceSet assembly, int sequence, long from, long to) {
    long origin = Math.max(0, from);
    byte[] letters = new byte[(int) (Math.min(to, assembly.length(sequence)) - origin)];
    assembly.readLetters(assembly.start(sequence) + origin, letters, letters.length);
    for (int i = 0; i < letters.length; i++) {
      int code = Kmers.code(letters[i]);
      letters[i] = code == Kmers.INVALID ? (byte) 'N' : Kmers.letter(code);
    }
    return new Locus(sequence, origin, new String(letters, US_ASCII));
  }

  int index(long position) {
    return (int) (position - origin);
  }

  /** The change that gives a tract so many more units. */
  Change resize(Tract tract, int units) {
    int start = index(tract.start());
    String unit = letters.substring(start, start + tract.unit());
    return units > 0
        ? Change.of(letters, start, start, unit.repeat(units))
        : Change.of(letters, start, start - units * tract.unit(), "");
  }

  /** The error that a change corrects. An indel's interval is the repeat that it lies in. */
  LocatedError error(
      Change change, int depth, long before, long after, boolean placed, EditFilter filter) {
    // An indel takes the base before it into both alleles; at a sequence's start, the one after.
    int from = change.isIndel() ? Math.max(0, change.from() - 1) : change.from();
    int to = change.isIndel() && change.from() == 0 ? change.to() + 1 : change.to();
    String there = letters.substring(from, to);
    String changed =
        letters.substring(from, change.from())
            + change.bases()
            + letters.substring(change.to(), to);
    Edit edit = new Edit(origin + from, there, changed, before, after, placed, filter);
    int end = change.reach(letters);
    int start = end == change.from() ? from : change.from();
    return new LocatedError(
        new Interval(sequence, origin + start, origin + Math.max(start + 1, end)),
        depth,
        change.type(letters),
        Optional.of(edit).filter(unused -> there.indexOf('N') < 0));
  }
}
