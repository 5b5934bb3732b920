package org.merq.accuracy.pileup;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.merq.accuracy.kmers.Change;
import org.merq.accuracy.kmers.Locus;
import org.merq.position.Interval;
import org.merq.sort.LongSpill;

/**
 * Bases of an assembly that the placed reads contradict, and what they spell there.
 *
 * @param own the reads that have the assembly's bases
 * @param support those that have {@code bases} in their place
 * @param oneStrand whether only the reads of one strand contradict it
 */
public record ReadCall(
    Interval place, String bases, int depth, int own, int support, boolean oneStrand) {
  /** With no read for its bases, which the k-mers refute. */
  ReadCall unsupported() {
    return new ReadCall(place, bases, depth, own, 0, oneStrand);
  }

  public Change change(Locus locus) {
    return Change.of(locus.letters(), locus.index(place.start()), locus.index(place.end()), bases);
  }

  /** A change of length is one error, and so is each further edit. */
  public int errors(Locus locus) {
    return errors(
        locus.letters().substring(locus.index(place.start()), locus.index(place.end())), bases);
  }

  static int errors(String assembly, String reads) {
    // Levenshtein's distance; that of htsjdk is wrong where a text ends in an insertion.
    int[] row = IntStream.rangeClosed(0, reads.length()).toArray();
    for (int i = 0; i < assembly.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int paired = diagonal + (assembly.charAt(i) == reads.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(paired, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[reads.length()] - Math.max(0, Math.abs(assembly.length() - reads.length()) - 1);
  }

  public void write(LongSpill out) {
    place.write(out);
    out.add(bases.length());
    bases.chars().forEach(out::add);
    out.add(depth).add(own).add(support).add(oneStrand ? 1 : 0);
  }

  public static ReadCall read(LongSpill.Reader in) {
    Interval place = Interval.read(in);
    StringBuilder bases = new StringBuilder();
    LongStream.range(0, in.next()).forEach(unused -> bases.append((char) in.next()));
    return new ReadCall(
        place, bases.toString(), (int) in.next(), (int) in.next(), (int) in.next(), in.next() == 1);
  }
}
