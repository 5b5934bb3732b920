package org.merq.evidence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.merq.kmer.Histogram;

/**
 * The reads' k-mers, split by how many copies an assembly has.
 *
 * @param classes at index 0 the k-mers that the assembly lacks, at index n those that it has n
 *     times, and at the last index those that it has that often or more. Multiplicity 0 stands for
 *     k-mers that the reads lack.
 */
public record CopySpectrum(List<Histogram> classes) {
  /** The name of the k-mers that no assembly holds. */
  public static final String READ_ONLY = "read-only";

  public CopySpectrum {
    classes = List.copyOf(classes);
  }

  /** From the classes of one copy and more; the rest of {@code reads} is read-only. */
  public static CopySpectrum of(Histogram reads, List<Histogram> present) {
    List<Histogram> classes = new ArrayList<>(present);
    classes.add(0, reads.minus(present));
    return new CopySpectrum(classes);
  }

  /** With one class for all k-mers of more than so many copies. */
  public CopySpectrum foldedTo(int maxCopies) {
    Histogram.Builder more = new Histogram.Builder();
    classes.subList(maxCopies + 1, classes.size()).forEach(more::addAll);
    List<Histogram> folded = new ArrayList<>(classes.subList(0, maxCopies + 1));
    folded.add(more.build());
    return new CopySpectrum(folded);
  }

  /** The k-mers with at least so many copies. */
  public Histogram withCopies(int least) {
    return Histogram.sum(classes.stream().skip(Math.min(least, classes.size() - 1)));
  }

  /** The classes by name: {@code read-only}, {@code 1}, {@code 2} and so on to {@code >4}. */
  public Map<String, Histogram> named() {
    Map<String, Histogram> named = new LinkedHashMap<>();
    for (int copies = 0; copies < classes.size(); copies++) {
      String name = copies == classes.size() - 1 ? ">" + (copies - 1) : Integer.toString(copies);
      named.put(copies == 0 ? READ_ONLY : name, classes.get(copies));
    }
    return named;
  }

  /** The assembly's distinct k-mers whose read count is above the cutoff; all of them for -1. */
  public long foundAbove(long cutoff) {
    return classes.stream().skip(1).mapToLong(part -> part.distinctAbove(cutoff)).sum();
  }

  /** The reads' distinct k-mers whose count is above the cutoff. */
  public long totalAbove(long cutoff) {
    return foundAbove(cutoff) + classes.get(0).distinctAbove(cutoff);
  }

  /** The percentage of the reads' k-mers above the cutoff that the assembly holds. */
  public double completeness(long cutoff) {
    return 100.0 * (double) foundAbove(cutoff) / (double) totalAbove(cutoff);
  }

  /** By copies from one on, the distinct k-mers whose read count is above one and up to another. */
  public long[] foundBetween(long above, long upTo) {
    return classes.stream()
        .skip(1)
        .mapToLong(part -> part.distinctAbove(above) - part.distinctAbove(upTo))
        .toArray();
  }
}
