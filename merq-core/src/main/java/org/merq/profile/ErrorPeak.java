package org.merq.profile;

import java.util.Comparator;
import java.util.Optional;
import org.merq.kmer.Histogram;

/**
 * Reads of thousands-fold depth repeat every one-base error, so that the errors form a peak of
 * their own, with far more k-mers than the genome's.
 *
 * @param end the multiplicity below which all k-mers are errors
 * @param genomeDepth the depth of the peak that they stem from
 */
record ErrorPeak(long end, double genomeDepth) {
  /** Even at 1% of errors, one wrong base is not read twice on average below this depth. */
  private static final double MIN_DEPTH = 600;

  /** Each k-mer has 3k neighbours; a few more come from indels and double errors. */
  private static final double MAX_NEIGHBOURS_PER_BASE = 3.75;

  /** Of the occurrences: that of reads with about 1.5% errors. */
  private static final double MAX_ERROR_SHARE = 0.3;

  /** The errors end below this share of the 1n depth. */
  private static final double END_SHARE = 0.1;

  static Optional<ErrorPeak> of(Histogram spectrum, int k, ProfileOptions options) {
    return ProminentPeak.in(spectrum).stream()
        .max(Comparator.comparingLong(peak -> peak.kmers().total()))
        .filter(genome -> genome.depth() >= MIN_DEPTH)
        .map(
            genome ->
                new ErrorPeak(
                    (long) (END_SHARE * genome.depth() / options.ploidy()), genome.depth()))
        .filter(errors -> errors.explains(spectrum, k) && !errors.isAssembled(options));
  }

  private boolean explains(Histogram spectrum, int k) {
    double occurrences = 0;
    boolean rises = false;
    for (int row = 0; row < spectrum.rows() && spectrum.multiplicity(row) < end; row++) {
      long x = spectrum.multiplicity(row);
      double here = (double) x * (double) spectrum.kmers(row);
      occurrences += here;
      // The far tail rises and falls by chance.
      rises |=
          row > 0
              && here > (double) spectrum.multiplicity(row - 1) * (double) spectrum.kmers(row - 1)
              && here > 0.01 * occurrences;
    }
    double genome = (double) spectrum.distinctAbove(end - 1);
    return rises
        && occurrences < MAX_ERROR_SHARE * (double) spectrum.total()
        && (double) spectrum.distinctAbove(2) - genome < MAX_NEIGHBOURS_PER_BASE * k * genome;
  }

  /** Whether the low peak is the genome after all, beside a very deep organelle or virus. */
  private boolean isAssembled(ProfileOptions options) {
    AssemblyEvidence assemblies = options.assemblies();
    return assemblies != null && TypicalDepth.median(assemblies.held()) < end;
  }
}
