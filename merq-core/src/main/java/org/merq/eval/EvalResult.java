package org.merq.eval;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.merq.accuracy.kmers.Identity;
import org.merq.copies.DepthModel;
import org.merq.evidence.Cutoffs;
import org.merq.evidence.KmerTotals;
import org.merq.profile.GenomeProfile;
import org.merq.run.Warning;
import org.merq.trio.MarkerOrigin;

/**
 * All that an evaluation found, but for what grows with the genome, which went to the layout's
 * sinks.
 *
 * @param checksums of the assemblies, by which {@code merq fix} knows them again
 * @param genomeSize haploid, as given or else as fitted
 * @param rows the assemblies, and then all of them combined if there are several
 */
public record EvalResult(
    EvalRequest request,
    List<String> checksums,
    KmerTotals totals,
    GenomeProfile profile,
    DepthModel depth,
    Cutoffs cutoffs,
    Identity identity,
    OptionalLong genomeSize,
    Optional<MarkerOrigin> markers,
    List<AssemblyResult> rows,
    List<Warning> warnings) {
  /** Merqury's, or the user's: k-mers with a read count above it are reliable. */
  public long cutoff() {
    return cutoffs.plain();
  }

  public List<AssemblyResult> assemblies() {
    return rows.subList(0, totals.assemblies().size());
  }

  /**
   * Where the fit expects the peaks {@code 1n} and so on up to the ploidy; nowhere if it failed.
   */
  public Map<String, Double> peaks() {
    Map<String, Double> peaks = new LinkedHashMap<>();
    for (int copies = 1; profile.reading().isPresent() && copies <= profile.ploidy(); copies++) {
      peaks.put(copies + "n", copies * profile.reading().get().kmerCoverage().value());
    }
    return peaks;
  }
}
