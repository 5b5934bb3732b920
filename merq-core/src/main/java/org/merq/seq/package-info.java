/** Reads FASTA, FASTQ, SAM, BAM and CRAM, plain or compressed, from files and pipes. */
@NullMarked
package org.merq.seq;

import org.jspecify.annotations.NullMarked;
