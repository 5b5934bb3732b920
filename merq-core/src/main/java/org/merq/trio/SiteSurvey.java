package org.merq.trio;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Histogram;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.run.Stage;
import org.merq.run.Workers;

/**
 * Compares a trio's genotypes. A site counts only where an individual is seen to have another
 * allele, so holes in the reads, a sex chromosome and another organism's k-mers say nothing.
 */
final class SiteSurvey {
  /** Some 20,000 heterozygous sites of a human, at a cost that does not grow with the genome. */
  private static final long SAMPLED_KMERS = 1 << 25;

  /** Stray reads stay under this share of a site, which is half of a heterozygous allele's. */
  private static final double MAX_STRAY_SHARE = 0.25;

  /** What is tallied for each parent, by the child's count of the site unless it says otherwise. */
  enum Site {
    /** The child is heterozygous, and the parent is called. */
    JUDGED,
    /** Of those, the parent lacks one allele, so that they are no two copies of a repeat. */
    INFORMATIVE,
    /** The child is homozygous for an allele that the parent lacks. */
    OPPOSITE,
    /** The parent is heterozygous. */
    HETEROZYGOUS,
    /** The child has both of the parent's alleles. */
    BOTH_ALLELES,
    /** The child is heterozygous, and both parents are called. */
    TRIO,
    /** Of those, the child has an allele that neither parent has. */
    NOVEL,
    /** Of those, the child has an allele that only this parent has. */
    SUPPLIED,
    /**
     * The child is heterozygous for an allele that the other parent lacks; by this one's count of
     * that.
     */
    OWED,
    /**
     * The parent is not heterozygous for an allele that the other passed on; by this one's count of
     * that.
     */
    STRAY,
    /** Of those, the parent has that allele in a few reads. */
    SOILED,
    /**
     * No one is heterozygous; by whether the parent has a second allele all the same, as 1 or 0.
     */
    MISREAD
  }

  private final List<Tally> tallies;

  /** Without the child, only stray reads are tallied. */
  SiteSurvey(List<ParentSample> parents, Optional<KmerDatabase> child, Job job) {
    KmerDatabase walked = child.orElse(parents.get(0).database());
    // An odd step visits partitions of every last base.
    int step = (int) Math.min(Kmers.PARTITIONS, walked.histogram().distinct() / SAMPLED_KMERS) | 1;
    tallies =
        Stage.run(
            "Checking the parents",
            (Kmers.PARTITIONS - 1) / step + 1,
            () -> new Tally(parents, child, step),
            job);
  }

  Histogram of(Site site, Parent parent) {
    return Histogram.sum(tallies.stream().map(tally -> tally.of(site, parent.index()).build()));
  }

  private static final class Tally implements Workers.Worker {
    private final List<Map<Site, Histogram.Builder>> sites =
        List.of(new EnumMap<>(Site.class), new EnumMap<>(Site.class));
    private final AlleleCursor[] parents;
    private final @Nullable AlleleCursor child;
    private final int step;

    Tally(List<ParentSample> samples, Optional<KmerDatabase> child, int step) {
      this.parents = samples.stream().map(ParentSample::alleles).toArray(AlleleCursor[]::new);
      this.child =
          child
              .map(
                  reads -> new AlleleCursor(reads, ParentSample.isAssembledChild(reads) ? 2 : 0, 0))
              .orElse(null);
      this.step = step;
    }

    @Override
    public void run(int task) {
      AlleleCursor walked = child == null ? parents[0] : child;
      AlleleCursor[] others = child == null ? new AlleleCursor[] {parents[1]} : parents;
      walked.open(task * step);
      Stream.of(others).forEach(other -> other.open(task * step));
      while (walked.next(others)) {
        int possible = walked.possible() | parents[0].possible() | parents[1].possible();
        for (int parent = 0; parent < 2; parent++) {
          AlleleCursor own = parents[parent];
          if (own.isCalled() && Integer.bitCount(possible) == 1) {
            add(parent, Site.MISREAD, own.total > own.count(possible) ? 1 : 0, own.isSingleCopy());
          } else if (own.isCalled()) {
            tallyStrays(parent);
            if (child != null) {
              tallyDescent(parent, child);
            }
          }
        }
      }
    }

    private void tallyStrays(int index) {
      AlleleCursor parent = parents[index];
      AlleleCursor other = parents[1 - index];
      int foreign = other.certain() & ~parent.certain() & (child == null ? -1 : child.certain());
      if (Integer.bitCount(foreign) == 1 && parent.isSingleCopy() && other.isSingleCopy()) {
        long count = parent.count(foreign);
        if ((double) count <= MAX_STRAY_SHARE * (double) parent.total) {
          add(index, Site.STRAY, count, true);
          add(index, Site.SOILED, count, count > 0 && (parent.possible() & foreign) == 0);
        }
      }
    }

    private void tallyDescent(int index, AlleleCursor child) {
      AlleleCursor parent = parents[index];
      AlleleCursor other = parents[1 - index];
      int lacked = child.certain() & ~parent.possible();
      add(index, Site.OPPOSITE, child.total, lacked != 0 && lacked == child.possible());
      if (Integer.bitCount(parent.certain()) == 2) {
        add(index, Site.HETEROZYGOUS, child.total, true);
        add(index, Site.BOTH_ALLELES, child.total, child.possible() == parent.certain());
      }
      if (Integer.bitCount(child.certain()) == 2) {
        add(index, Site.JUDGED, child.total, true);
        if (Integer.bitCount(lacked) == 1) {
          add(1 - index, Site.OWED, other.count(lacked), true);
        }
        if (other.isCalled()) {
          add(index, Site.TRIO, child.total, true);
          add(index, Site.NOVEL, child.total, (lacked & ~other.possible()) != 0);
          add(1 - index, Site.SUPPLIED, child.total, (lacked & other.possible()) != 0);
        }
        add(index, Site.INFORMATIVE, child.total, lacked != 0);
      }
    }

    private void add(int parent, Site site, long count, boolean applies) {
      if (applies) {
        of(site, parent).add(count);
      }
    }

    Histogram.Builder of(Site site, int parent) {
      return sites.get(parent).computeIfAbsent(site, unused -> new Histogram.Builder());
    }
  }
}
