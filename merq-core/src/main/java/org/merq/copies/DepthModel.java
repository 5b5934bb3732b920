package org.merq.copies;

import java.util.List;
import java.util.Optional;
import org.merq.evidence.KmerTotals;
import org.merq.kmer.CountLimits;
import org.merq.profile.GenomeProfile;

/**
 * What depth to expect of the assemblies of one evaluation.
 *
 * @param bias of the reads over the genome as a whole
 * @param coverages one for each assembly
 */
public record DepthModel(Relation relation, GcBias bias, List<Coverage> coverages) {
  public static DepthModel of(
      KmerTotals totals,
      GenomeProfile profile,
      Relation relation,
      Optional<Integer> haplotypes,
      DepthSurvey survey,
      CountLimits limits) {
    return new DepthModel(
        relation,
        survey.bias(),
        Coverage.of(totals, profile, relation, haplotypes, survey, limits));
  }

  /** How many files are each meant to hold all that is homozygous; 1 unless they are haplotypes. */
  public int haplotypeFiles() {
    return relation == Relation.HAPLOTYPES ? coverages.size() : 1;
  }

  /** For assemblies that only looked like versions. */
  public DepthModel ofHaplotypes() {
    return relation == Relation.VERSIONS
        ? new DepthModel(Relation.HAPLOTYPES, bias, coverages)
        : this;
  }
}
