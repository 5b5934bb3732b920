package org.merq.eval.diagnosis;

import java.util.List;
import org.merq.eval.AssemblyResult;
import org.merq.kmer.Histogram;

/**
 * An assembly under diagnosis.
 *
 * @param readFormat whether its file is FASTQ, SAM, BAM or CRAM
 */
public record Subject(AssemblyResult result, int sequences, boolean readFormat) {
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

  /** Its distinct k-mers with at least so many copies, by their count in the reads. */
  Histogram withCopies(int least) {
    List<Histogram> classes = result.spectrum().classes();
    Histogram.Builder sum = new Histogram.Builder();
    classes.subList(Math.min(least, classes.size() - 1), classes.size()).forEach(sum::addAll);
    return sum.build();
  }

  Histogram singleCopy() {
    return result.spectrum().classes().get(1);
  }
}
