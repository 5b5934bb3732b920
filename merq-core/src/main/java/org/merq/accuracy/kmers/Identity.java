package org.merq.accuracy.kmers;

import org.merq.run.Labelled;

/** Whether the reads are of the individual whose two haplotypes were assembled. */
public enum Identity implements Labelled {
  SAME_INDIVIDUAL,
  OTHER_INDIVIDUAL,
  /** It takes both haplotypes, and sites at which they or the reads are heterozygous. */
  NOT_CHECKED
}
