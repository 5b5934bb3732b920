package org.merq.copies;

/** The depth that GC content leads one to expect along an assembly. For one thread at a time. */
@FunctionalInterface
public interface LocalDepth {
  /**
   * For one k-mer, as a multiple of the genome's mean depth. Fastest in the order of a scan.
   *
   * @param position as {@link org.merq.position.Stretch#position} gives it
   */
  double factor(int sequence, long position);
}
