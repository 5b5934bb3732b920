package org.merq.profile;

import com.google.common.collect.Maps;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.merq.kmer.ErrorRate;

/**
 * One way to read a spectrum: a choice of the 1n peak, and the estimates that follow from it.
 * Lengths are bases of one chromosome set; rates are fractions.
 *
 * @param forms the heterozygosity by form, such as {@code aab}, from the coarsest to the finest
 * @param kmerCoverage the mean multiplicity of a k-mer that one haplotype holds once
 * @param overdispersion by how much a peak's variance exceeds its mean, as a share of the mean
 * @param duplication the share of two-copy loci among those of one or two copies
 * @param modelledLength the number of loci of one or two copies
 * @param readErrorRate per base; unknown if the counter dropped the rarest k-mers
 * @param homozygous whether a genome of several haplotypes shows no heterozygous peak, as with an
 *     inbred line, or a haploid that was fitted as a diploid
 * @param mixture the expected spectrum
 */
public record GenomeModel(
    Estimate haploidLength,
    Estimate uniqueLength,
    Estimate repeatLength,
    Estimate heterozygosity,
    Map<String, Estimate> forms,
    Estimate kmerCoverage,
    Estimate overdispersion,
    Estimate duplication,
    Estimate modelledLength,
    Estimate readErrorRate,
    FitQuality quality,
    boolean homozygous,
    Mixture mixture) {

  /** A diploid's reading, once so many k-mers of its 1n peak are known to have no other allele. */
  GenomeModel withoutHemizygous(double kmers, int k) {
    // Two such k-mers pass for one heterozygous locus.
    double share = Math.min(0.99, kmers / 2 / (modelledLength.value() * (1 + duplication.value())));
    DoubleUnaryOperator ofRest =
        rate -> ErrorRate.perBase(Math.max(0, 1 - Math.pow(1 - rate, k) - share) / (1 - share), k);
    Estimate rate =
        new Estimate(
            ofRest.applyAsDouble(heterozygosity.value()),
            ofRest.applyAsDouble(heterozygosity.low()),
            ofRest.applyAsDouble(heterozygosity.high()),
            heterozygosity.standardError());
    return new GenomeModel(
        haploidLength,
        uniqueLength,
        repeatLength,
        rate,
        Maps.toMap(forms.keySet(), form -> rate),
        kmerCoverage,
        overdispersion,
        duplication,
        modelledLength,
        readErrorRate,
        quality,
        homozygous,
        mixture);
  }
}
