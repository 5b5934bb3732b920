package org.merq.compare;

import java.util.List;
import java.util.OptionalLong;
import org.merq.calc.CountPairs;
import org.merq.db.Content;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Histogram;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.run.Workers;

/**
 * Two sets of k-mers side by side.
 *
 * @param joint rows are counts in the first set and columns in the second
 * @param reliable of the k-mers that reach their own set's minimum count
 * @param sharedTotal the sum, over all k-mers, of the lower of the two counts
 */
public record Comparison(
    CountMatrix joint,
    Side first,
    Side second,
    SharedKmers all,
    SharedKmers reliable,
    long sharedTotal) {
  /** With more of the k-mers within a standard deviation of the floor, over 2% lie below it. */
  private static final double MAX_FLOOR_SHARE = 0.15;

  /**
   * One of the sets.
   *
   * @param minCount the least count of a reliable k-mer
   * @param reliablePrivate reliable k-mers that the other set lacks altogether
   * @param separated whether the reliable k-mers are the genome's, without the reads' errors
   */
  public record Side(
      long total, long minCount, long reliablePrivate, KnownCounts known, boolean separated) {}

  /**
   * Compares two databases in one pass.
   *
   * @param minCount for both; if empty, each set's own from the valley of its histogram
   * @param maxCount the last row and column of the joint spectrum, which mean that or more
   */
  public static Comparison of(
      KmerDatabase first, KmerDatabase second, OptionalLong minCount, int maxCount, Job job) {
    Histogram a = first.histogram();
    Histogram b = second.histogram();
    long leastA = minCount.orElse(leastReliable(first));
    long leastB = minCount.orElse(leastReliable(second));
    long matrixBytes = (maxCount + 1L) * (maxCount + 1L) * Long.BYTES;
    int threads = (int) Math.max(1, Math.min(job.threads(), job.memory() / 2 / matrixBytes));
    List<Tally> tallies =
        Workers.forEach(
            threads,
            Kmers.PARTITIONS,
            () -> new Tally(CountPairs.of(first, second), leastA, leastB, maxCount));
    Tally sum = tallies.get(0);
    tallies.subList(1, tallies.size()).forEach(sum::addAll);
    return new Comparison(
        sum.joint,
        side(first, leastA, minCount.isPresent(), sum.privateFirst),
        side(second, leastB, minCount.isPresent(), sum.privateSecond),
        new SharedKmers(a.distinct(), b.distinct(), sum.shared),
        new SharedKmers(
            a.distinctAbove(leastA - 1), b.distinctAbove(leastB - 1), sum.sharedReliable),
        sum.sharedTotal);
  }

  /**
   * The Bray-Curtis dissimilarity of the counts, from 0 for equal counts to 1 for disjoint sets.
   * NaN if any are lost.
   */
  public double brayCurtis() {
    return first.known.isWhole() && second.known.isWhole()
        ? 1 - 2 * (double) sharedTotal / ((double) first.total() + (double) second.total())
        : Double.NaN;
  }

  /** Only reads have errors to cut off. */
  private static long leastReliable(KmerDatabase set) {
    Content content = set.provenance().content();
    long valley =
        content == Content.ASSEMBLY || content == Content.MARKERS
            ? 1
            : set.histogram().leastReliable();
    return Math.max(valley, KnownCounts.of(set).limits().floor());
  }

  private static Side side(KmerDatabase set, long least, boolean given, long reliablePrivate) {
    Histogram counts = set.histogram();
    KnownCounts known = KnownCounts.of(set);
    long floor = known.limits().floor();
    // A histogram that starts high and hardly falls was cut within the genome's peak.
    long nearFloor =
        counts.between(floor, floor + Math.round(Math.sqrt((double) floor))).distinct();
    boolean cutInPeak =
        floor > 1
            && (double) nearFloor > MAX_FLOOR_SHARE * (double) counts.distinct()
            && counts.kmersAt(floor) < 2 * counts.kmersAt(Math.max(floor, least - 1));
    boolean hasValley =
        set.provenance().content() != Content.READS || (counts.leastReliable() > 1 && !cutInPeak);
    boolean separated =
        least >= floor
            && !known.isCapped(least - 1)
            && !known.lacksRepeats()
            && (given || hasValley);
    return new Side(counts.total(), least, reliablePrivate, known, separated);
  }

  private static final class Tally implements Workers.Worker {
    final CountMatrix joint;
    long shared;
    long sharedReliable;
    long sharedTotal;
    long privateFirst;
    long privateSecond;
    private final CountPairs both;
    private final long leastFirst;
    private final long leastSecond;

    Tally(CountPairs both, long leastFirst, long leastSecond, int maxCount) {
      this.joint = new CountMatrix(maxCount, maxCount);
      this.both = both;
      this.leastFirst = leastFirst;
      this.leastSecond = leastSecond;
    }

    @Override
    public void run(int partition) {
      both.open(partition);
      for (int size = both.next(); size > 0; size = both.next()) {
        for (int i = 0; i < size; i++) {
          add(both.leftCounts()[i], both.rightCounts()[i]);
        }
      }
    }

    private void add(long a, long b) {
      joint.add(a, b);
      long lower = Math.min(a, b);
      long absentFromOne = (lower - 1) >>> 63;
      long reliableFirst = (leastFirst - 1 - a) >>> 63;
      long reliableSecond = (leastSecond - 1 - b) >>> 63;
      shared += 1 - absentFromOne;
      sharedTotal += lower;
      sharedReliable += reliableFirst & reliableSecond;
      privateFirst += reliableFirst & absentFromOne;
      privateSecond += reliableSecond & absentFromOne;
    }

    void addAll(Tally other) {
      joint.addAll(other.joint);
      shared += other.shared;
      sharedReliable += other.sharedReliable;
      sharedTotal += other.sharedTotal;
      privateFirst += other.privateFirst;
      privateSecond += other.privateSecond;
    }
  }
}
