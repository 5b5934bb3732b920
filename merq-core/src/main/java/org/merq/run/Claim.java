package org.merq.run;

/** A family of figures, or a kind of repair, that a warning can cast doubt on as a whole. */
public enum Claim implements Labelled {
  /** What is true of the files as they are, such as lengths and counts. No warning touches it. */
  COUNTS,
  /** Contigs and gaps, as the assembler left them. */
  CONTIGUITY,
  GENOME_SIZE,
  HETEROZYGOSITY,
  /** Merqury's. */
  PLAIN_QV,
  /** The adjusted QV, its interval, and the EBP code. */
  QV,
  BASE_ERRORS,
  COMPLETENESS,
  /** The adjusted completeness, and the one that a flawless assembly would have. */
  REACHABLE_COMPLETENESS,
  /** False duplications, by their bases. */
  COPY_NUMBER,
  COLLAPSES,
  /** Merqury's false duplication rate. */
  DUPLICATED_KMERS,
  PHASING,
  /** The places at which the parents' markers switch. */
  PARENTAL_SWITCHES,
  STRUCTURE,
  EDITS,
  PURGE,
  BREAKS
}
