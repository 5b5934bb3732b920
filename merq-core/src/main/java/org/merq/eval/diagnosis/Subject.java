package org.merq.eval.diagnosis;

import java.util.stream.IntStream;
import org.merq.evidence.AssemblyKmers;
import org.merq.evidence.Support;
import org.merq.kmer.Histogram;
import org.merq.position.SequenceSet;

/**
 * An assembly under diagnosis.
 *
 * @param shortShare the share of its bases in sequences under {@link #SHORT_BASES}
 * @param readFormat whether its file is FASTQ, SAM, BAM or CRAM
 * @param related its support without the sequences that have nothing to do with the reads
 * @param coverageEnds see {@link SequenceSupport#coverageEnds}; negative if they were not counted
 */
public record Subject(
    AssemblyKmers result,
    int sequences,
    double shortShare,
    boolean readFormat,
    Support related,
    long coverageEnds) {
  /** Twice the shortest fault of copy number that is reported. */
  static final int SHORT_BASES = 1000;

  /** From its k-mers alone, without their places. */
  public static Subject of(AssemblyKmers result, SequenceSet set, boolean readFormat) {
    long shortBases =
        IntStream.range(0, set.size())
            .mapToLong(set::length)
            .filter(length -> length < SHORT_BASES)
            .sum();
    return new Subject(
        result,
        set.size(),
        (double) shortBases / (double) set.totalLength(),
        readFormat,
        result.support(),
        -1);
  }

  /** With what its scan showed. */
  public Subject scanned(Support related, long coverageEnds) {
    return new Subject(result, sequences, shortShare, readFormat, related, coverageEnds);
  }

  String name() {
    return result.name();
  }

  /** The share of its k-mers that the reads lack. */
  double unsupportedShare() {
    return result.support().share();
  }

  /** The reads' k-mers that it lacks. */
  Histogram lacking() {
    return result.spectrum().classes().get(0);
  }

  /** The share of the reads' k-mers, each as often as it occurs, that it lacks. */
  double lackedShare() {
    double lacked = (double) lacking().total();
    return lacked / (lacked + (double) withCopies(1).total());
  }

  /** Its distinct k-mers with at least so many copies, by their count in the reads. */
  Histogram withCopies(int least) {
    return result.spectrum().withCopies(least);
  }

  Histogram singleCopy() {
    return result.spectrum().classes().get(1);
  }
}
