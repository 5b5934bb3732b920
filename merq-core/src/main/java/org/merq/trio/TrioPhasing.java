package org.merq.trio;

import java.util.Optional;
import java.util.OptionalLong;
import org.merq.evidence.CopySpectrum;

/**
 * What the parents' markers say of one assembly, or of all together.
 *
 * @param adjusted like {@code totals}, without the markers that may be false
 * @param maternal the copies of the maternal hap-mers
 * @param precision the share of the distinct hap-mers found that are of their assembly's main
 *     parent
 * @param blockNg50 empty if the genome's size is unknown, or the blocks cover under half of it
 * @param sequences absent for all together
 */
public record TrioPhasing(
    Phasing totals,
    Phasing adjusted,
    CopySpectrum maternal,
    CopySpectrum paternal,
    double precision,
    OptionalLong blockNg50,
    Optional<PhaseTally> sequences) {
  public CopySpectrum spectrum(Parent parent) {
    return parent == Parent.MATERNAL ? maternal : paternal;
  }
}
