package org.merq.smudge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.Stage;
import org.merq.run.Workers;
import org.merq.sort.KmerBins;
import org.merq.sort.MemoryPlan;
import org.merq.sort.PagePool;

/**
 * Finds the pairs of k-mers that differ at one base and have no other such neighbour.
 *
 * <p>Among the sorted k-mers of both strands, neighbours that differ in the second half lie close
 * together. A neighbour in the first half is one in the second half of the reverse complement. So a
 * first scan finds candidate pairs and vetoes the reverse complement of whatever has a neighbour,
 * and a second scan counts the candidates that no veto has hit.
 */
public final class PairSearch {
  /** Half of the k-mer must settle its partition. */
  static final int MIN_K = Kmers.PARTITION_BITS;

  private static final int COUNT_BITS =
      32 - Integer.numberOfLeadingZeros(PairTable.HIGHEST_MAX_SUM);

  /** A record with this count is a veto. */
  private static final int VETO = 0;

  private final KmerDatabase database;
  private final int k;
  private final int minCount;
  private final int maxSum;
  private final Job job;

  /** Pairs by the sum of their counts, then by the minor count. */
  private final long[][] tally;

  private PairSearch(KmerDatabase database, int minCount, int maxSum, Job job) {
    this.database = database;
    this.k = database.spec().k();
    this.minCount = minCount;
    this.maxSum = maxSum;
    this.job = job;
    this.tally = new long[maxSum + 1][];
    Arrays.setAll(tally, sum -> new long[sum / 2 + 1]);
  }

  /**
   * Counts the pairs as Smudgeplot does.
   *
   * @param minCount k-mers with a lower count are left out
   * @param maxSum two k-mers whose counts add up to more are not neighbours
   */
  public static PairTable run(KmerDatabase database, int minCount, int maxSum, Job job) {
    if (minCount < 1 || maxSum < 2 * minCount || maxSum > PairTable.HIGHEST_MAX_SUM) {
      throw new IllegalArgumentException("no pairs from " + minCount + " up to a sum of " + maxSum);
    }
    if (database.spec().k() < MIN_K) {
      throw new MerqException(
          "k-mers of " + database.spec().k() + " bases pair by chance; count the reads with -k 21");
    }
    return new PairSearch(database, minCount, maxSum, job).run();
  }

  private PairTable run() {
    MemoryPlan memory = MemoryPlan.of(job);
    PagePool pool = new PagePool(memory.poolBytes());
    // The other half is for the largest group.
    long sortBytes = memory.threadBytes() / 2;
    try (KmerBins reversed = new KmerBins(k, COUNT_BITS, pool, job);
        KmerBins candidates = new KmerBins(k, COUNT_BITS, pool, job)) {
      long bytes =
          database.histogram().distinctAbove(minCount - 1L) * reversed.width() * Long.BYTES;
      job.scratch().require(bytes - memory.poolBytes(), "finding k-mer pairs");
      Stage.run(
          "Reversing k-mers",
          Kmers.PARTITIONS,
          () -> new ReverseComplementer(reversed.writer()),
          job);
      reversed.seal();
      Stage.run(
          "Finding neighbours",
          Kmers.PARTITIONS,
          () -> new CandidateScan(reversed, sortBytes, candidates),
          job);
      candidates.seal();
      Stage.run("Counting pairs", Kmers.PARTITIONS, () -> new PairScan(candidates, sortBytes), job);
    }
    List<PairTable.Cell> cells = new ArrayList<>();
    for (int sum = 0; sum <= maxSum; sum++) {
      for (int minor = 0; 2 * minor <= sum; minor++) {
        if (tally[sum][minor] > 0) {
          cells.add(new PairTable.Cell(minor, sum - minor, tally[sum][minor]));
        }
      }
    }
    return new PairTable(minCount, maxSum, cells);
  }

  private SolidKmers solidKmers() {
    return new SolidKmers(database.cursor(), minCount, maxSum - minCount);
  }

  private void addReversed(KmerBins.Writer bins, long head, long tail, int count) {
    bins.add(
        Kmers.reverseComplementHead(head, tail, k), Kmers.reverseComplementTail(head, k), count);
  }

  private final class ReverseComplementer implements Workers.Worker {
    private final SolidKmers solid = solidKmers();
    private final KmerBins.Writer reversed;

    ReverseComplementer(KmerBins.Writer reversed) {
      this.reversed = reversed;
    }

    @Override
    public void run(int partition) {
      for (solid.open(partition); solid.isValid(); solid.advance()) {
        addReversed(reversed, solid.head(), solid.tail(), solid.count());
      }
    }

    @Override
    public void finish() {
      reversed.finish();
    }
  }

  /** The first scan, over the database merged with its reverse complements. */
  private final class CandidateScan extends GroupScan {
    private final SolidKmers forward = solidKmers();
    private final KmerBins.Writer candidates;

    CandidateScan(KmerBins reversed, long sortBytes, KmerBins candidates) {
      super(reversed, sortBytes, k, maxSum);
      this.candidates = candidates.writer();
    }

    @Override
    void begin(int partition) {
      forward.open(partition);
    }

    @Override
    void record(long head, long tail, int count, boolean repeated) {
      int order = -1;
      while (forward.isValid()
          && (order = Kmers.compare(forward.head(), forward.tail(), head, tail)) < 0) {
        addForward();
      }
      // A palindrome is its own reverse complement, and enters once.
      if (order != 0) {
        add(head, tail, count);
      }
    }

    @Override
    void end() {
      while (forward.isValid()) {
        addForward();
      }
    }

    private void addForward() {
      add(forward.head(), forward.tail(), forward.count());
      forward.advance();
    }

    @Override
    void visit(NeighbourGroup group) {
      for (int member = 0; member < group.size(); member++) {
        if (group.partner(member) >= 0) {
          candidates.add(head(member), tail(member), group.count(member));
        }
        if (group.hasOffCentreNeighbour(member)) {
          addReversed(candidates, head(member), tail(member), VETO);
        }
      }
    }

    @Override
    public void finish() {
      candidates.finish();
    }
  }

  /** The second scan. Each k-mer has at most one record as a candidate and one veto. */
  private final class PairScan extends GroupScan {
    PairScan(KmerBins candidates, long sortBytes) {
      super(candidates, sortBytes, k, maxSum);
    }

    @Override
    void record(long head, long tail, int count, boolean repeated) {
      if (count != VETO && !repeated) {
        add(head, tail, count);
      }
    }

    @Override
    void visit(NeighbourGroup group) {
      for (int member = 0; member < group.size(); member++) {
        int partner = group.partner(member);
        if (partner > member) {
          int a = group.count(member);
          int b = group.count(partner);
          // The scan meets a pair on both strands only if it differs at the middle base.
          long strands = group.hasOffCentreNeighbour(member) ? 2 : 1;
          long[] row = tally[a + b];
          synchronized (row) {
            row[Math.min(a, b)] += strands;
          }
        }
      }
    }
  }
}
