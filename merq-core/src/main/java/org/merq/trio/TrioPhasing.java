package org.merq.trio;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.merq.evidence.CopySpectrum;

/**
 * What the parents' markers say of one assembly, or of all together.
 *
 * @param adjusted like {@code totals}, without the markers that may be false
 * @param maternal the copies of the maternal hap-mers
 * @param precision the share of the distinct hap-mers found that are of their assembly's main
 *     parent
 * @param genomeSize the genome's size, once for each assembly; empty if it is unknown
 * @param sequences absent for all together
 */
public record TrioPhasing(
    Phasing totals,
    Phasing adjusted,
    CopySpectrum maternal,
    CopySpectrum paternal,
    double precision,
    OptionalLong genomeSize,
    Optional<PhaseTally> sequences) {
  public CopySpectrum spectrum(Parent parent) {
    return parent == Parent.MATERNAL ? maternal : paternal;
  }

  /** Empty if the genome's size is unknown, or the blocks cover under half of it. */
  public OptionalLong blockNg50(Phasing phasing) {
    return genomeSize.isPresent() ? phasing.blocks().ng50(genomeSize.getAsLong()) : genomeSize;
  }

  /** A figure of the trusted markers; NaN if they are too few. */
  public Number trusted(Function<Phasing, Number> figure) {
    return adjusted.markers() < TrioAnalysis.MIN_MARKERS_IN_ASSEMBLY
        ? Double.NaN
        : figure.apply(adjusted);
  }
}
