package org.merq.contiguity;

import java.util.OptionalDouble;

/**
 * The shape of one assembly, by gfastats' definitions: a scaffold is a sequence, a gap is any run
 * of N or X, even of one base or at an end, and a contig is what lies between gaps.
 */
public record Contiguity(
    Lengths scaffolds, Lengths contigs, Lengths gaps, BaseCounts bases, Telomeres telomeres) {

  /** The four bases in either case, and all letters in lower case. */
  public record BaseCounts(long a, long c, long g, long t, long lowerCase) {
    /** Of A, C, G and T alone; empty if there are none. */
    public OptionalDouble gc() {
      long all = a + c + g + t;
      return all == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) (c + g) / all);
    }
  }
}
