package org.merq.copies;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.merq.evidence.AssemblyKmers;
import org.merq.evidence.CopySpectrum;
import org.merq.evidence.Evidence;
import org.merq.evidence.KmerTotals;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.profile.GenomeProfile;

/**
 * How deep the reads are, and what part of the genome an assembly stands for.
 *
 * @param perHaplotype the mean read count of a k-mer that one haplotype holds once
 * @param haplotypes how many of the genome's haplotypes the assembly holds
 * @param role what the other assemblies add to its judgement
 * @param bias by which {@code perHaplotype} varies along the genome
 * @param limits of the counts that the reads' database vouches for
 */
public record Coverage(
    int ploidy, double perHaplotype, int haplotypes, Role role, GcBias bias, CountLimits limits) {
  /** How an assembly stands to the others of its evaluation. */
  public enum Role {
    /** It is judged as if there were none. */
    ALONE,
    /** It and the others make up the whole genome, once. */
    JOINT,
    /** It holds only where the other haplotype differs from a primary assembly. */
    ALTERNATE
  }

  /** How far the assembly's median depth may lie outside the fitted peaks, as a factor. */
  private static final double MAX_PEAK_FACTOR = 1.35;

  /** With less of its k-mers in that many copies, an assembly does not hold several haplotypes. */
  private static final double MIN_SHARED = 0.1;

  /** A haplotype with less than this share of another's sequence cannot stand in for its copies. */
  private static final double MIN_SIZE_RATIO = 0.7;

  /**
   * A file is taken for several haplotypes if it holds no more of the genome just once. Two
   * haplotypes that are each 96% complete do so; with more, the second copies are false
   * duplication.
   */
  private static final double MAX_HELD_ONCE = 0.08;

  /** One for each assembly, as if each were given alone and depth did not follow GC. */
  static List<Coverage> eachAlone(
      KmerTotals totals, GenomeProfile profile, Optional<Integer> haplotypes) {
    List<Coverage> coverages = new ArrayList<>();
    for (AssemblyKmers assembly : totals.assemblies()) {
      Coverage one = alone(assembly.spectrum(), profile);
      int held =
          haplotypes.orElse(one.isHeldSeveralTimes(assembly.spectrum()) ? one.haplotypes : 1);
      coverages.add(
          new Coverage(one.ploidy, one.perHaplotype, held, one.role, one.bias, one.limits));
    }
    return coverages;
  }

  /** One for each assembly. */
  static List<Coverage> of(
      KmerTotals totals,
      GenomeProfile profile,
      Relation relation,
      Optional<Integer> haplotypes,
      DepthSurvey survey,
      CountLimits limits) {
    List<Coverage> alone = eachAlone(totals, profile, haplotypes);
    // Such a relation says what each holds, however much of it is falsely duplicated.
    boolean oneEach =
        relation == Relation.PRIMARY_ALTERNATE
            || (relation == Relation.HAPLOTYPES && alone.size() == profile.ploidy());
    int[] held =
        alone.stream().mapToInt(one -> haplotypes.orElse(oneEach ? 1 : one.haplotypes)).toArray();
    long[] sizes = totals.assemblies().stream().mapToLong(one -> one.support().total()).toArray();
    // Sex chromosomes make whole haplotypes differ in size, but not in their homozygous k-mers.
    long homozygous =
        Math.round(alone.stream().mapToDouble(Coverage::homozygous).max().orElseThrow());
    long[] common =
        totals.assemblies().stream()
            .mapToLong(one -> one.spectrum().foundAbove(homozygous))
            .toArray();
    boolean joint =
        relation == Relation.HAPLOTYPES
            && Arrays.stream(held).sum() == profile.ploidy()
            && ((double) Longs.min(common) >= MIN_SIZE_RATIO * (double) Longs.max(common)
                || alone.get(0).isHeldSeveralTimes(totals.combined().spectrum()));
    List<Coverage> coverages = new ArrayList<>();
    for (int i = 0; i < alone.size(); i++) {
      Coverage one = alone.get(i);
      boolean alternate = relation == Relation.PRIMARY_ALTERNATE && sizes[i] < Longs.max(sizes);
      coverages.add(
          new Coverage(
              one.ploidy,
              survey.refine(i, one.homozygous(), one.ploidy) / one.ploidy,
              held[i],
              joint ? Role.JOINT : alternate ? Role.ALTERNATE : Role.ALONE,
              survey.bias(i),
              limits));
    }
    return coverages;
  }

  /** Whether it and the other assemblies make up the whole genome, once. */
  public boolean joint() {
    return role == Role.JOINT;
  }

  /** The same for a sequence that only one haplotype has. */
  Coverage ofOneCopy() {
    return new Coverage(1, perHaplotype, 1, role, bias, limits);
  }

  /** Whether the read count in this {@link Evidence} may stand for any higher one. */
  public boolean isCapped(long value) {
    return limits.isCapped(Evidence.readCount(value));
  }

  /** The mean read count of a k-mer that every haplotype holds once. */
  public double homozygous() {
    return perHaplotype * ploidy;
  }

  /** The read count that each of the assembly's copies of a homozygous k-mer accounts for. */
  public double perCopy() {
    return homozygous() / haplotypes;
  }

  /** From the genome fit, or from the assembly if the fit cannot be right. */
  private static Coverage alone(CopySpectrum spectrum, GenomeProfile profile) {
    return profile
        .reading()
        .map(reading -> fitted(spectrum, profile.ploidy(), reading.kmerCoverage().value()))
        .filter(fitted -> fitted.explains(spectrum))
        .orElseGet(() -> measured(spectrum, profile.ploidy()));
  }

  /** An assembly holds as many haplotypes as it has copies of the homozygous peak's k-mers. */
  private static Coverage fitted(CopySpectrum spectrum, int ploidy, double perHaplotype) {
    long from = Math.round((ploidy - 0.25) * perHaplotype) - 1;
    long to = Math.round((ploidy + 0.5) * perHaplotype);
    return new Coverage(
        ploidy,
        perHaplotype,
        commonestCopies(spectrum, ploidy, from, to),
        Role.ALONE,
        GcBias.FLAT,
        CountLimits.NONE);
  }

  private static Coverage measured(CopySpectrum spectrum, int ploidy) {
    int haplotypes = commonestCopies(spectrum, ploidy, 0, Long.MAX_VALUE);
    return new Coverage(
        ploidy,
        median(spectrum.classes().get(haplotypes)) / ploidy,
        haplotypes,
        Role.ALONE,
        GcBias.FLAT,
        CountLimits.NONE);
  }

  /** By the upper half of the homozygous peak, which few heterozygous k-mers reach. */
  boolean isHeldSeveralTimes(CopySpectrum spectrum) {
    long[] byCopies =
        spectrum.foundBetween(
            Math.round(homozygous()), Math.round(homozygous() + perHaplotype / 2));
    return (double) byCopies[0] <= MAX_HELD_ONCE * (double) Arrays.stream(byCopies).sum();
  }

  private boolean explains(CopySpectrum spectrum) {
    Histogram usual = spectrum.classes().get(haplotypes);

    double median = median(usual);
    return usual.distinctAbove(0) >= MIN_SHARED * (double) spectrum.foundAbove(0)
        && median >= perHaplotype * haplotypes / MAX_PEAK_FACTOR
        && median <= homozygous() * MAX_PEAK_FACTOR;
  }

  /** Among the k-mers whose read count is above {@code from} and at most {@code to}. */
  private static int commonestCopies(CopySpectrum spectrum, int ploidy, long from, long to) {
    long[] kmers = spectrum.foundBetween(from, to);
    return 1 + Longs.indexOf(kmers, Arrays.stream(kmers).limit(ploidy).max().orElseThrow());
  }

  /**
   * The median read count, interpolated, of the k-mers that the reads hold; 1 if they hold none.
   */
  private static double median(Histogram histogram) {
    double left = histogram.distinctAbove(0) / 2.0;
    for (int row = histogram.rows() - 1; row >= 0 && left > 0; row--) {
      if (histogram.kmers(row) >= left) {
        return histogram.multiplicity(row) + 0.5 - left / (double) histogram.kmers(row);
      }
      left -= (double) histogram.kmers(row);
    }
    return 1;
  }
}
