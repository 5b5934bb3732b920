package org.merq.trio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.merq.db.KmerDatabase;
import org.merq.db.MarkerBasis;
import org.merq.kmer.Histogram;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.WarningCode;

/** Checks ready marker sets: the maternal and the paternal one, in that order. */
public final class MarkerSets {
  /** Up to this share of the smaller set, an overlap is only a blemish. */
  private static final double MAX_OVERLAP_SHARE = 0.01;

  private static final double WHOLE_PARENT_OVERLAP = 0.5;

  /** One haplotype's own k-mers are at most half of a child's. */
  private static final double WHOLE_PARENT_SHARE = 0.6;

  /** A child inherits about half of the k-mers that only one parent has. */
  private static final double MIN_INHERITED = 0.1;

  /** Fewer markers at the homozygous depth may be true ones in the tail of their peak. */
  private static final double MIN_HOMOZYGOUS_SHARE = 0.02;

  private static final String REMEDY =
      "make hap-mers with merq hapmers, or give the parents with --maternal and --paternal";

  private MarkerSets() {}

  /** What each set was made from, by its own record and the user's word. */
  static List<MarkerBasis> bases(List<KmerDatabase> markers, Set<Parent> standIns) {
    return Stream.of(Parent.values())
        .map(parent -> basis(markers.get(parent.index()), standIns.contains(parent)))
        .toList();
  }

  private static MarkerBasis basis(KmerDatabase set, boolean standIn) {
    MarkerBasis known = set.provenance().basis();
    return standIn && !known.standIn()
        ? new MarkerBasis(known.parentDepth(), known.childDepth(), 1, known.kept(), true)
        : known;
  }

  /** Refuses sets that are empty, equal, or overlap as whole parents do; warns of lesser faults. */
  public static void check(List<KmerDatabase> markers, Set<Parent> standIns, Job job) {
    for (Parent parent : Parent.values()) {
      KmerDatabase set = markers.get(parent.index());
      String file = ParentSample.fileOf(set);
      TrioChecks.checkBasis(parent, file, basis(set, standIns.contains(parent)), job);
      TrioChecks.checkCount(parent, file, set.histogram().distinct(), 0, REMEDY, job);
    }
    List<Histogram> own =
        MarkerOverlap.exclusive(markers, MarkerOverlap.NO_CUTOFFS, "Checking the hap-mers", job);
    long shared = markers.get(0).histogram().distinct() - own.get(0).distinct();
    String files =
        ParentSample.fileOf(markers.get(0)) + " and " + ParentSample.fileOf(markers.get(1));
    if (own.get(0).distinct() + own.get(1).distinct() == 0) {
      throw new MerqException(
          "the two marker sets are the same in "
              + files
              + ", so one parent was given twice; give each parent's own");
    }
    double share =
        Math.max(sharedShare(markers.get(0), own.get(0)), sharedShare(markers.get(1), own.get(1)));
    String overlap =
        String.format(
            Locale.ROOT,
            "marker sets overlap in %,d k-mers (%.1f%%) between %s",
            shared,
            100 * share,
            files);
    if (share > WHOLE_PARENT_OVERLAP) {
      throw new MerqException(
          "the " + overlap + ", so they seem to be whole parents, not hap-mers; " + REMEDY);
    } else if (share > MAX_OVERLAP_SHARE) {
      throw new MerqException("the " + overlap + ", but hap-mers must be disjoint; " + REMEDY);
    } else if (shared > 0) {
      job.warn(
          WarningCode.MARKERS_OVERLAP,
          "The %s. Those mark neither parent, so phase blocks and binning ignore them.",
          overlap);
    }
  }

  /** Refuses sets of which most would be false, for want of the other parent's reads. */
  public static void requireUsable(List<MarkerBasis> bases) {
    for (Parent parent : Parent.values()) {
      if (TrioChecks.isTooThin(bases.get(parent.index()))) {
        throw new MerqException(
            ("the %s's reads are too few: most %s markers would be false; add reads, to a "
                    + "depth of 20× or more")
                .formatted(parent.noun(), parent.other().label()));
      }
    }
  }

  /** Checks the sets against the child, and returns their k-mers by the child's counts. */
  public static List<Histogram> inChild(List<KmerDatabase> markers, KmerDatabase child, Job job) {
    List<Histogram> histograms = new ArrayList<>();
    for (Parent parent : Parent.values()) {
      KmerDatabase set = markers.get(parent.index());
      String stage = "Finding the " + parent.label() + " hap-mers in the reads";
      Histogram held =
          MarkerOverlap.shared(List.of(set, child), MarkerOverlap.NO_CUTOFFS, stage, job).get(1);
      long lacked = set.histogram().distinct() - held.distinct();
      Histogram inChild = new Histogram.Builder().addAll(held).add(0, lacked).build();
      checkAgainstChild(parent, ParentSample.fileOf(set), inChild, child.histogram(), job);
      histograms.add(inChild);
    }
    return histograms;
  }

  /**
   * Opens a set without the k-mers that are more likely on both of the child's haplotypes than on
   * one: the other parent has them too, but its reads do not. If there are few, they are kept.
   */
  public static KmerDatabase withoutHomozygous(KmerDatabase set, Job job) {
    double oneCopy = set.provenance().basis().childDepth() / 2;
    double share = MarkerTrust.homozygousShare(set.histogram(), oneCopy);
    if (share < MIN_HOMOZYGOUS_SHARE) {
      return KmerDatabase.open(set.file());
    }
    // Where two Poisson peaks of these sizes cross; and above the second one, a marker is of a
    // repeat.
    double crossing = (oneCopy + Math.log(Math.max(1, (1 - share) / share))) / Math.log(2);
    Path file = job.scratch().newPath(".kdb");
    MarkerFilter.write(
        set,
        List.of(),
        (count, unused) -> (double) count <= crossing || (double) count > 4 * oneCopy,
        set.provenance(),
        file,
        job);
    return KmerDatabase.open(file);
  }

  static long reliableKmers(Histogram histogram) {
    return histogram.distinctAbove(histogram.leastReliable() - 1);
  }

  private static double sharedShare(KmerDatabase set, Histogram own) {
    long cutoff = set.histogram().leastReliable() - 1;
    return 1 - (double) own.distinctAbove(cutoff) / (double) set.histogram().distinctAbove(cutoff);
  }

  private static void checkAgainstChild(
      Parent parent, String file, Histogram inChild, Histogram child, Job job) {
    double share =
        (double) inChild.distinctAbove(child.leastReliable() - 1) / (double) reliableKmers(child);
    if (share > WHOLE_PARENT_SHARE) {
      throw new MerqException(
          String.format(
              Locale.ROOT,
              "the %s marker set, %s, has %.1f%% of the child's k-mers, so it seems to be a whole parent"
                  + " or the child, not hap-mers; %s",
              parent.label(),
              file,
              100 * share,
              REMEDY));
    }
    TrioChecks.checkCount(parent, file, inChild.distinct(), reliableKmers(child), REMEDY, job);
    double inherited = (double) inChild.distinctAbove(0) / (double) inChild.distinct();
    if (inherited < MIN_INHERITED) {
      job.warn(
          WarningCode.DOUBTFUL_PARENT,
          "The %s explains too little of the child: the reads have only %.1f%% of the %s"
              + " hap-mers in %s. Check that they are from this trio, and free of read errors.",
          parent.noun(),
          100 * inherited,
          parent.label(),
          file);
    }
  }
}
