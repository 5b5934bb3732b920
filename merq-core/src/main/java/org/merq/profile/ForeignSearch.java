package org.merq.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import org.merq.kmer.Histogram;

/** Finds the k-mers of cobionts, organelles and artefacts in a spectrum. */
final class ForeignSearch {
  /**
   * No organelle or plasmid is smaller; the unit of a satellite or a transposon family often is.
   */
  static final int MIN_PEAK_KMERS = 2000;

  /** A group with less of the occurrences, and of the distinct k-mers, changes no figure. */
  private static final double MIN_SHARE = 0.01;

  /** A very frequent k-mer alone has this share of all occurrences, and this many copies. */
  private static final double FREQUENT_SHARE = 5e-4;

  private static final double FREQUENT_COPIES = 100;

  /** A peak below this share of the 1n depth is not the genome's. */
  static final double BELOW_FIRST_PEAK = 0.7;

  /** Past the peak of two-copy repeats, as a multiple of the homozygous depth. */
  private static final double PAST_DUPLICATES = 2.3;

  /** Repeats of up to this many copies may form peaks, which lie within 5% of their places. */
  private static final int MAX_REPEAT_PEAKS = 4;

  private static final double REPEAT_TOLERANCE = 0.05;

  /** Families of repeats make lower and broader humps than one molecule at one depth does. */
  private static final double MIN_PROMINENCE = 3;

  private static final double MAX_SPREAD = 0.3;

  /** An assembly's commonest depth tells the genome's peaks only this closely. */
  private static final double PEAK_TOLERANCE = 0.15;

  /** A depth is the genome's if the assemblies' spectrum has this share of its height there. */
  private static final double MIN_HOST_HEIGHT = 0.1;

  private final ObservedSpectrum spectrum;
  private final Histogram rows;

  ForeignSearch(ObservedSpectrum spectrum) {
    this.spectrum = spectrum;
    this.rows = spectrum.histogram();
  }

  /** The peaks that a reading with this 1n coverage would leave to a thinly read contaminant. */
  List<ForeignKmers> below(double coverage) {
    return peaks(rows, coverage, peak -> peak.depth() < BELOW_FIRST_PEAK * coverage);
  }

  /** What stands out of the repeats. Without an assembly, a long tandem array looks the same. */
  List<ForeignKmers> above(double homozygous) {
    List<ForeignKmers> found = frequent(homozygous, rows::kmersAt);
    found.addAll(
        peaks(
            rows.minus(List.of(ForeignKmers.sum(found))),
            homozygous,
            peak -> {
              double copies = peak.depth() / homozygous;
              return copies > PAST_DUPLICATES
                  && peak.prominence() > MIN_PROMINENCE
                  && peak.spread() < MAX_SPREAD
                  && !isNear(
                      copies, Math.min(MAX_REPEAT_PEAKS, Math.rint(copies)), REPEAT_TOLERANCE);
            }));
    return found;
  }

  /** What the assemblies lack, at depths where they have next to nothing. */
  List<ForeignKmers> lackedBy(AssemblyEvidence assemblies, int ploidy) {
    Histogram held = assemblies.held();
    double usual = TypicalDepth.commonest(held);
    LongUnaryOperator lacked = x -> Math.max(0, rows.kmersAt(x) - held.kmersAt(x));
    // Real genomes have a few long runs of G, so assemblies hold that k-mer too.
    List<ForeignKmers> found =
        frequent(usual, x -> Math.max(lacked.applyAsLong(x), x == assemblies.polyG() ? 1 : 0));
    Histogram frequent = ForeignKmers.sum(found);
    // Each k-mer of one haplotype may have another allele in each of the others.
    LongUnaryOperator alleles =
        x ->
            (double) x < (ploidy - 1 + PEAK_TOLERANCE) * usual
                ? (ploidy - 1L) * held.kmersAt(x)
                : 0;
    Histogram unexplained =
        rows.map(
            (x, all) ->
                Math.max(0, lacked.applyAsLong(x) - alleles.applyAsLong(x) - frequent.kmersAt(x)));
    double least = MIN_HOST_HEIGHT * TypicalDepth.heightAt(held, usual);
    found.addAll(
        peaks(
            unexplained,
            usual,
            // Whatever an assembly holds of a genome, it holds some of each deeper peak.
            peak ->
                TypicalDepth.heightAt(held, peak.depth()) < least
                    && (peak.depth() > (1 + PEAK_TOLERANCE) * usual
                        || !mayBeOfGenome(peak.depth() / usual, ploidy))));
    return found;
  }

  /**
   * What an assembly holds once, in peaks away from the genome's. It would mislead the fit, but
   * only its place in the assembly can tell a cobiont from a collapsed repeat.
   */
  Histogram strayIn(AssemblyEvidence assemblies, int ploidy) {
    double usual = TypicalDepth.commonest(assemblies.held());
    Histogram all = rows.map((x, kmers) -> Math.min(kmers, assemblies.maxSingleCopyAt(x)));
    Histogram peaks =
        ForeignKmers.sum(
            peaks(
                all,
                usual,
                peak ->
                    Math.abs(peak.depth() - usual)
                            > peak.spread() * peak.depth() + PEAK_TOLERANCE * usual
                        && !mayBeOfGenome(peak.depth() / usual, ploidy)));
    long shallowEnd = shallowEnd(all, Math.round(BELOW_FIRST_PEAK * usual / ploidy));
    return all.map((x, kmers) -> x < shallowEnd ? kmers : peaks.kmersAt(x));
  }

  /**
   * The limit, if assembled k-mers peak below it; else zero. No errors lie under such a peak, and
   * the genome's own k-mers only thin out towards it.
   */
  private static long shallowEnd(Histogram assembled, long limit) {
    long top = 1;
    for (long x = 2; x < limit; x++) {
      top = assembled.kmersAt(x) > assembled.kmersAt(top) ? x : top;
    }
    long below = assembled.distinct() - assembled.distinctAbove(limit - 1);
    boolean isPeak = top > 2 && assembled.kmersAt(top) > 2 * assembled.kmersAt(limit);
    return isPeak
            && (double) below > Math.max(MIN_PEAK_KMERS, MIN_SHARE * (double) assembled.distinct())
        ? limit
        : 0;
  }

  /** Whether one of a genome's peaks, or its duplicates', lies at this multiple of another. */
  private static boolean mayBeOfGenome(double ratio, int ploidy) {
    for (int copies = 1; copies <= ploidy; copies++) {
      double other = Math.max(1, Math.min(ploidy, Math.rint(ratio * copies)));
      if (isNear(ratio * copies, other, PEAK_TOLERANCE)) {
        return true;
      }
    }
    return isNear(ratio, 2, PEAK_TOLERANCE);
  }

  private List<ForeignKmers> peaks(
      Histogram among, double depth, Predicate<ProminentPeak> isForeign) {
    List<ProminentPeak> prominent = ProminentPeak.in(among);
    List<ProminentPeak> found =
        prominent.stream()
            .filter(peak -> peak.kmers().distinct() >= MIN_PEAK_KMERS && isForeign.test(peak))
            .filter(peak -> !(peak.isCutOff() && isLast(peak)))
            .filter(peak -> matters(peak.kmers(), depth))
            .toList();
    List<ForeignKmers> groups = new ArrayList<>();
    for (ProminentPeak peak : found) {
      Histogram.Builder kmers = new Histogram.Builder().addAll(peak.kmers());
      // Its own two-copy repeats, such as a circle's overlapping ends, are too few to be a peak.
      prominent.stream()
          .filter(other -> other.depth() > 2 * PAST_DUPLICATES * depth && !found.contains(other))
          .filter(other -> isNear(other.depth() / peak.depth(), 2, REPEAT_TOLERANCE))
          .limit(1)
          .forEach(other -> kmers.addAll(other.kmers()));
      groups.add(new ForeignKmers(ForeignKmers.Kind.PEAK, kmers.build()));
    }
    return groups;
  }

  /** Whether no row follows, but for a catch-all. */
  private boolean isLast(ProminentPeak peak) {
    return peak.kmers().maxMultiplicity()
        >= 0.99 * (double) rows.multiplicity(Math.max(0, rows.rows() - 2));
  }

  private List<ForeignKmers> frequent(double depth, LongUnaryOperator kmersAt) {
    double least = Math.max(FREQUENT_COPIES * depth, FREQUENT_SHARE * spectrum.occurrences());
    Histogram few = rows.map((x, all) -> (double) x >= least ? kmersAt.applyAsLong(x) : 0);
    ForeignKmers group = new ForeignKmers(ForeignKmers.Kind.FREQUENT, few);
    return new ArrayList<>(matters(group.kmers(), depth) ? List.of(group) : List.of());
  }

  private boolean matters(Histogram group, double depth) {
    return (double) group.total() > MIN_SHARE * spectrum.occurrences()
        || (double) group.distinct() > MIN_SHARE * (double) rows.distinctAbove((long) (depth / 4));
  }

  private static boolean isNear(double value, double target, double tolerance) {
    return Math.abs(value / target - 1) < tolerance;
  }
}
