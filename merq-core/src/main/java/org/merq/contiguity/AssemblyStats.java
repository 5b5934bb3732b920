package org.merq.contiguity;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * An assembly's contiguity, with what it is measured against.
 *
 * @param genomeSize haploid, in bases that are not compressed
 * @param chromosomes the haploid number
 */
public record AssemblyStats(
    Contiguity contiguity,
    OptionalLong genomeSize,
    OptionalInt chromosomes,
    Optional<GeneContent> genes) {

  public OptionalLong ng50(Lengths lengths) {
    return genomeSize.isPresent() ? lengths.ng50(genomeSize.getAsLong()) : OptionalLong.empty();
  }

  /** The share of the length in as many of the longest scaffolds as there are chromosomes. */
  public OptionalDouble chromosomeShare() {
    Lengths scaffolds = contiguity.scaffolds();
    return chromosomes.stream()
        .mapToDouble(number -> (double) scaffolds.sumOfLongest(number) / (double) scaffolds.sum())
        .findAny();
  }

  /** The Earth BioGenome Project's code, such as 6.C.Q40; empty without bases or a finite QV. */
  public Optional<String> ebpCode(double qv) {
    long contigN50 = contiguity.contigs().n50().orElse(0);
    if (contigN50 == 0 || !Double.isFinite(qv)) {
      return Optional.empty();
    }
    Lengths scaffolds = contiguity.scaffolds();
    boolean chromosomal = scaffolds.lx(90).orElseThrow() <= chromosomes.orElse(0);
    return Optional.of(
        magnitude(contigN50)
            + "."
            + (chromosomal ? "C" : magnitude(scaffolds.n50().orElseThrow()))
            + ".Q"
            + (int) Math.max(0, qv));
  }

  private static String magnitude(long length) {
    return Integer.toString(LongMath.log10(length, RoundingMode.FLOOR));
  }
}
