package org.merq.trio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.hipparchus.special.Gamma;
import org.merq.db.KmerDatabase;
import org.merq.evidence.ReliableCutoff;
import org.merq.kmer.Histogram;
import org.merq.profile.TypicalDepth;
import org.merq.run.Job;
import org.merq.source.WorkFolder;

/**
 * One parent's k-mers, compared with the other's.
 *
 * @param own the k-mers that the other parent lacks
 * @param haplotypes those that an assembly holds; 0 for reads
 * @param depth the mean count of the k-mers that both have; 0 for an assembly
 */
record ParentSample(
    Parent parent, KmerDatabase database, Histogram own, int haplotypes, double depth) {
  /**
   * A parent is thin whose reads miss more of the k-mers of one haplotype: those under a depth of
   * 12.
   */
  static final double MAX_MISSED = 1.0 / 400;

  /** The valley of ordinary reads lies at about this share of their depth. */
  private static final double USUAL_VALLEY_SHARE = 1.0 / 6;

  /** An assembly holds a k-mer once for each haplotype. */
  private static final double MAX_ASSEMBLY_DEPTH = 2.5;

  /** A false marker shows a switch that is not there, where a lost one only thins the evidence. */
  private static final double FALSE_MARKER_COST = 20;

  /** Compares two parents, in each of whom the counts up to its stray cutoff are not its own. */
  static List<ParentSample> pair(
      List<KmerDatabase> parents, List<Long> strayCutoffs, HapmerCutoffs given, Job job) {
    List<Histogram> own =
        MarkerOverlap.exclusive(parents, strayCutoffs, "Comparing the parents", job);
    List<ParentSample> samples = new ArrayList<>();
    for (Parent parent : Parent.values()) {
      int index = parent.index();
      KmerDatabase database = parents.get(index);
      Histogram shared =
          database
              .histogram()
              .minus(List.of(own.get(index)))
              .between(strayCutoffs.get(index) + 1, Long.MAX_VALUE);
      double depth = shared.distinct() == 0 ? 0 : TypicalDepth.mean(shared);
      long lacked =
          MarkerSets.reliableKmers(parents.get(1 - index).histogram()) - shared.distinct();
      boolean assembled =
          given.of(parent).equals(OptionalLong.of(0))
              ? depth < MAX_ASSEMBLY_DEPTH
              : database.provenance().limits().floor() == 1 && isAssembled(shared, lacked);
      int haplotypes = !assembled ? 0 : shared.kmersAt(1) > shared.distinctAbove(1) ? 1 : 2;
      samples.add(
          new ParentSample(parent, database, own.get(index), haplotypes, assembled ? 0 : depth));
    }
    return samples;
  }

  /**
   * Whether counts are too even for reads. Chance spreads those at least as a Poisson law does, so
   * that with n(i) k-mers seen i times, n(i − 1) × n(i + 1) is at least i / (i + 1) of n(i)². An
   * assembly falls far short of that at its number of haplotypes.
   *
   * @param lacked the other parent's k-mers that are absent, which is at least n(0)
   */
  private static boolean isAssembled(Histogram shared, long lacked) {
    double once = (double) shared.kmersAt(1);
    double twice = (double) shared.kmersAt(2);
    return isDiploidAssembly(shared)
        || (once > (double) shared.distinctAbove(1)
            && (double) lacked * (twice + 1) < once * once / 4);
  }

  /** The child's histogram still holds its read errors, which duplicated reads have twice. */
  static boolean isAssembledChild(KmerDatabase child) {
    return child.histogram().mean() < 2 * MAX_ASSEMBLY_DEPTH
        && isDiploidAssembly(child.histogram());
  }

  /** Where few k-mers are seen twice, those seen three times are too few to tell. */
  private static boolean isDiploidAssembly(Histogram counts) {
    double once = (double) counts.kmersAt(1);
    double twice = (double) counts.kmersAt(2);
    double thrice = (double) counts.kmersAt(3);
    return once + twice > (double) counts.distinctAbove(2)
        && twice > Math.max(once / 4, 3 * thrice)
        && once * (thrice + 1) < twice * twice / 3;
  }

  /** A database that was counted or imported on the way goes by the name of its first input. */
  static String fileOf(KmerDatabase database) {
    List<String> inputs = database.provenance().inputs();
    return WorkFolder.made(database.file()) && !inputs.isEmpty()
        ? inputs.get(0) + (inputs.size() > 1 ? " and " + (inputs.size() - 1) + " more" : "")
        : String.valueOf(database.file().getFileName());
  }

  /** Its name, for messages: pipelines pass the parents in either order. */
  String file() {
    return fileOf(database);
  }

  AlleleCursor alleles() {
    return new AlleleCursor(database, haplotypes, depth);
  }

  /**
   * The share of one haplotype's k-mers that chance, or the counter's floor, leaves out of the
   * database.
   */
  double missed() {
    return haplotypes > 0 ? 0 : shareUpTo(database.provenance().limits().floor() - 1);
  }

  /** The valley of its own k-mers. In shallow reads, the first rise is noise beyond the peak. */
  long cutoff(Job job) {
    if (haplotypes > 0) {
      return 0;
    }
    OptionalLong valley = own.reliableCutoff();
    if (valley.isPresent() ? (double) valley.getAsLong() >= depth / 2 : missed() > MAX_MISSED) {
      return Math.max(1, (long) (USUAL_VALLEY_SHARE * depth));
    }
    return ReliableCutoff.of(
        own,
        Hapmers.SUBJECT,
        "the " + parent.noun() + "'s own k-mers (" + file() + ")",
        "--" + parent.label() + "-min-count",
        job);
  }

  /**
   * The count that best parts stray reads, which have these counts, from the parent's own alleles.
   */
  long strayCutoff(Histogram strays) {
    ToDoubleFunction<Long> cost =
        cutoff -> shareAbove(strays, cutoff) + FALSE_MARKER_COST * shareUpTo(cutoff);
    return LongStream.rangeClosed(0, Math.min(strays.maxMultiplicity(), (long) depth))
        .boxed()
        .min(Comparator.comparingDouble(cost))
        .orElseThrow();
  }

  /** The other parent's count above which this one may have dropped the k-mer as too frequent. */
  long ceilingFor(ParentSample other) {
    long ceiling = database.provenance().limits().ceiling();
    double ratio = Math.max(other.depth, other.haplotypes) / Math.max(1, depth);
    // The other may have the k-mer on one haplotype, where this one has it on both.
    return ceiling == 0 ? Long.MAX_VALUE : Math.round(ratio * (double) ceiling / 2);
  }

  static double shareAbove(Histogram counts, long cutoff) {
    return (double) counts.distinctAbove(cutoff) / (double) counts.distinct();
  }

  private double shareUpTo(long count) {
    return Gamma.regularizedGammaQ(count + 1.0, depth / 2);
  }
}
