package org.merq.profile;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known before a fit. Start from {@link #DEFAULT}.
 *
 * @param topology GenomeScope's number for the order in which haplotypes diverged; 0 fits all forms
 * @param maxMultiplicity k-mers above it count neither in the fit nor in the lengths
 * @param coverageHint the expected k-mer coverage of one haplotype, or 0 if there is none
 * @param expectedLength the haploid length as far as it is known, or 0; it decides between two
 *     readings
 */
public record ProfileOptions(
    int ploidy,
    int topology,
    long maxMultiplicity,
    double coverageHint,
    long expectedLength,
    @Nullable AssemblyEvidence assemblies,
    PloidyNote ploidyNote) {
  public static final int MAX_PLOIDY = 6;
  public static final ProfileOptions DEFAULT =
      new ProfileOptions(2, 0, Long.MAX_VALUE, 0, 0, null, new PloidyNote("", false));

  /** How a ploidy that was not given was found, for the fit's reason; else an empty sentence. */
  public record PloidyNote(String sentence, boolean doubtful) {}

  public ProfileOptions {
    if (ploidy < 1 || ploidy > MAX_PLOIDY) {
      throw new IllegalArgumentException("the ploidy must be from 1 to " + MAX_PLOIDY);
    }
    if (topology < 0 || topology > Topology.count(ploidy)) {
      throw new IllegalArgumentException(
          "the topology of ploidy " + ploidy + " must be from 0 to " + Topology.count(ploidy));
    }
    if (maxMultiplicity < 1) {
      throw new IllegalArgumentException("the multiplicity cap must be at least 1");
    }
    if (!Double.isFinite(coverageHint) || coverageHint < 0) {
      throw new IllegalArgumentException("the coverage hint must be a positive number");
    }
  }

  public ProfileOptions withPloidy(int value) {
    return new ProfileOptions(
        value, topology, maxMultiplicity, coverageHint, expectedLength, assemblies, ploidyNote);
  }

  public ProfileOptions withTopology(int value) {
    return new ProfileOptions(
        ploidy, value, maxMultiplicity, coverageHint, expectedLength, assemblies, ploidyNote);
  }

  public ProfileOptions withMaxMultiplicity(long value) {
    return new ProfileOptions(
        ploidy, topology, value, coverageHint, expectedLength, assemblies, ploidyNote);
  }

  public ProfileOptions withCoverageHint(double value) {
    return new ProfileOptions(
        ploidy, topology, maxMultiplicity, value, expectedLength, assemblies, ploidyNote);
  }

  public ProfileOptions withExpectedLength(long value) {
    return new ProfileOptions(
        ploidy, topology, maxMultiplicity, coverageHint, value, assemblies, ploidyNote);
  }

  public ProfileOptions withAssemblies(AssemblyEvidence value) {
    return new ProfileOptions(
        ploidy, topology, maxMultiplicity, coverageHint, expectedLength, value, ploidyNote);
  }

  public ProfileOptions withPloidyNote(PloidyNote value) {
    return new ProfileOptions(
        ploidy, topology, maxMultiplicity, coverageHint, expectedLength, assemblies, value);
  }

  List<DepthLevel> depthLevels() {
    return assemblies == null ? DepthLevel.EVEN : DepthLevel.merged(assemblies.depthLevels());
  }
}
