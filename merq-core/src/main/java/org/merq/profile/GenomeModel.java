package org.merq.profile;

import java.util.Map;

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
    Mixture mixture) {}
