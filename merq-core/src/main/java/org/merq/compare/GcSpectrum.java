package org.merq.compare;

import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.run.Workers;

/** The k-mers of a database by their number of G and C bases and their multiplicity. */
public final class GcSpectrum {

  private GcSpectrum() {}

  /** Rows are G and C bases; columns are multiplicities, the last being that or more. */
  public static CountMatrix of(KmerDatabase database, int maxCount, Job job) {
    CountMatrix sum = new CountMatrix(database.spec().k(), maxCount);
    Workers.forEach(job.threads(), Kmers.PARTITIONS, () -> new Tally(database, maxCount))
        .forEach(tally -> sum.addAll(tally.matrix));
    return sum;
  }

  /** C and G are the bases whose two bits differ; the padding is A. */
  private static int gcBases(long word) {
    return Long.bitCount((word ^ (word >>> 1)) & Kmers.LOW_BITS);
  }

  private static final class Tally implements Workers.Worker {
    final CountMatrix matrix;
    private final KmerCursor cursor;

    Tally(KmerDatabase database, int maxCount) {
      matrix = new CountMatrix(database.spec().k(), maxCount);
      cursor = database.cursor();
    }

    @Override
    public void run(int partition) {
      cursor.open(partition);
      for (int size = cursor.nextBlock(); size > 0; size = cursor.nextBlock()) {
        for (int i = 0; i < size; i++) {
          matrix.add(gcBases(cursor.heads()[i]) + gcBases(cursor.tails()[i]), cursor.counts()[i]);
        }
      }
    }
  }
}
