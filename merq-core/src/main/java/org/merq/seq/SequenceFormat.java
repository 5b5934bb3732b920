package org.merq.seq;

/** The formats that sequences are read from. */
public enum SequenceFormat {
  FASTA,
  FASTQ,
  SAM,
  BAM,
  CRAM;

  /** Whether records are alignments, which are handed out as the FASTQ of their reads. */
  boolean aligned() {
    return this != FASTA && this != FASTQ;
  }
}
