package org.merq.accuracy.kmers;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import org.merq.evidence.CopySpectrum;
import org.merq.kmer.Histogram;

/**
 * Compares the genotypes of a diploid's reads with those of its assembled haplotypes, at isolated
 * substitutions. Base errors make sites that only the assemblies have as heterozygous, and a
 * collapse makes runs of sites that only the reads have so. Another individual has both kinds,
 * about equally often, in among the sites that agree.
 */
public final class Concordance {
  /** A parent or a sibling is homozygous at 40% or more of an individual's heterozygous sites. */
  private static final double MIN_DISCORDANCE = 0.25;

  /** Well under that, whatever the chance. */
  private static final double MAX_OWN_DISCORDANCE = 0.15;

  /** Two individuals of one population share more; two versions of one haplotype share none. */
  private static final double MAX_DISCORDANCE = 0.9;

  /**
   * Unrelated individuals are opposite homozygotes at half as many sites as they are both
   * heterozygous.
   */
  private static final double MIN_OPPOSITE_IF_UNRELATED = 0.2;

  /** Two individuals of one species differ in heterozygosity by less than this factor. */
  private static final double MAX_IMBALANCE = 4;

  /**
   * Close relatives differ by less than this. A flawed mosaic would match so well only by chance.
   */
  private static final double MAX_IMBALANCE_IF_RELATED = 1.6;

  /** Of the heterozygous sites, those whose reads split too unevenly to be seen. */
  private static final double MAX_UNSEEN_SHARE = 0.15;

  /** Linkage keeps sites of one kind together, but rare variants still fall between any two. */
  private static final double MIN_INTERLEAVED = 0.05;

  /** With so many sites, chance moves a share by under a tenth. */
  private static final int MIN_SITES = 30;

  // Each haplotype shows a site that both have an allele of, so a site adds 2 in all.
  private long inBoth;
  private long inReadsOnly;
  private long inAssembliesOnly;
  private long opposite;

  /** The most that one file adds to {@link #inAssembliesOnly}, times the number of files. */
  private long inWorstAssembly;

  /**
   * Of the reads' heterozygous sites: those between two that agree, and those of them that do not.
   */
  private long flanked;

  private long interleaved;

  /** One bit for each of the latest of those sites, set if it agrees. */
  private int recent;

  /** Takes a site at which the reads have two alleles. */
  void addHeterozygous(boolean inAssembliesToo) {
    inBoth += inAssembliesToo ? 1 : 0;
    inReadsOnly += inAssembliesToo ? 0 : 1;
    recent = recent << 1 | (inAssembliesToo ? 1 : 0);
    flanked += (recent & 0b101) == 0b101 ? 1 : 0;
    interleaved += (recent & 0b111) == 0b101 ? 1 : 0;
  }

  /** Takes an allele that the reads lack, and that one haplotype has or both. */
  void addAbsent(boolean inOneHaplotype) {
    inAssembliesOnly += inOneHaplotype ? 2 : 0;
    opposite += inOneHaplotype ? 0 : 1;
  }

  public static Concordance sum(List<Concordance> parts) {
    Concordance sum = new Concordance();
    for (Concordance part : parts) {
      sum.inBoth += part.inBoth;
      sum.inReadsOnly += part.inReadsOnly;
      sum.inAssembliesOnly += part.inAssembliesOnly;
      sum.inWorstAssembly = Math.max(sum.inWorstAssembly, parts.size() * part.inAssembliesOnly);
      sum.opposite += part.opposite;
      sum.flanked += part.flanked;
      sum.interleaved += part.interleaved;
    }
    return sum;
  }

  /**
   * From the spectrum of two haplotypes together. Without places a collapse cannot be ruled out by
   * its runs, so only the opposite homozygotes of unrelated individuals are trusted.
   *
   * @param depth the count of a k-mer that one haplotype has
   * @param perSite the k-mers of the spectrum that one site makes, on each haplotype
   */
  public static Concordance of(CopySpectrum both, double depth, double perSite) {
    IntFunction<Histogram> copies = both.classes()::get;
    ToLongFunction<Histogram> alleles =
        kmers ->
            (long)
                ((double) kmers.between(Math.round(depth / 2), Math.round(1.5 * depth)).distinct()
                    / perSite);
    Concordance sites = new Concordance();
    sites.inBoth = alleles.applyAsLong(copies.apply(1));
    sites.inReadsOnly = 2 * alleles.applyAsLong(copies.apply(0));
    sites.inAssembliesOnly = (long) (2 * (double) copies.apply(1).kmersAt(0) / perSite);
    sites.opposite = (long) (2 * (double) copies.apply(2).kmersAt(0) / perSite);
    return (double) sites.opposite >= MIN_OPPOSITE_IF_UNRELATED * (double) sites.inBoth
        ? sites
        : new Concordance();
  }

  /** The share of the assemblies' heterozygous sites at which the reads have one allele. */
  public double homozygousInReads() {
    return (double) inAssembliesOnly / (double) (inAssembliesOnly + inBoth);
  }

  /** The share of the reads' heterozygous sites at which the assemblies have one allele. */
  public double homozygousInAssemblies() {
    return (double) inReadsOnly / (double) (inReadsOnly + inBoth);
  }

  public Identity identity() {
    double discordance = Math.min(homozygousInReads(), homozygousInAssemblies());
    if (discordance >= MIN_DISCORDANCE
        && Math.min(inReadsOnly, inAssembliesOnly) >= 2 * MIN_SITES
        && isBalanced(discordance)) {
      return Identity.OTHER_INDIVIDUAL;
    }
    return discordance <= MAX_OWN_DISCORDANCE && inBoth >= 2 * MIN_SITES
        ? Identity.SAME_INDIVIDUAL
        : Identity.NOT_CHECKED;
  }

  /** Whether the two kinds of discordant site are as two individuals would make them. */
  private boolean isBalanced(double discordance) {
    if (discordance > MAX_DISCORDANCE) {
      // Another lineage differs from both haplotypes alike, within chance, where versions differ in
      // their errors.
      return Math.max(imbalance(), (double) inWorstAssembly / (double) inAssembliesOnly)
          <= 1 + MAX_UNSEEN_SHARE + 2 / Math.sqrt((double) inReadsOnly / 2);
    }
    boolean unrelated = (double) opposite >= MIN_OPPOSITE_IF_UNRELATED * (double) inBoth;
    return imbalance() <= (unrelated ? MAX_IMBALANCE : MAX_IMBALANCE_IF_RELATED)
        && (double) interleaved >= MIN_INTERLEAVED * (double) flanked;
  }

  private double imbalance() {
    return (double) Math.max(inAssembliesOnly, inReadsOnly)
        / (double) Math.min(inAssembliesOnly, inReadsOnly);
  }
}
