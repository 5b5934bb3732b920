package org.merq.composition;

import org.merq.run.Labelled;

/**
 * What kind of sequence the reads make of a contig or scaffold, and so what depth it should have.
 */
public enum SequenceClass implements Labelled {
  /** Every haplotype has it, for all that is known. */
  AUTOSOMAL,
  /** Only one haplotype has it: a sex chromosome, or other hemizygous sequence. */
  ONE_COPY,
  /** A cell has many of it: an organelle or a plasmid. */
  ORGANELLE,
  /** It is unlike the rest in both GC content and depth, which may be zero. */
  FOREIGN,
  /** The reads lack at least half of its k-mers, though its GC content is usual. */
  UNSUPPORTED;

  /** Whether it should have the depth of the genome's chromosomes. */
  public boolean isNuclear() {
    return this == AUTOSOMAL || this == ONE_COPY;
  }
}
