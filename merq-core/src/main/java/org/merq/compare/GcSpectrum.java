package org.merq.compare;

import java.util.List;
import org.merq.db.DatabaseScan;
import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Kmers;
import org.merq.run.Job;

/** The k-mers of a database by their number of G and C bases and their multiplicity. */
public final class GcSpectrum {

  private GcSpectrum() {}

  /** Rows are G and C bases; columns are multiplicities, the last being that or more. */
  public static CountMatrix of(KmerDatabase database, int maxCount, Job job) {
    int k = database.spec().k();
    CountMatrix sum = new CountMatrix(k, maxCount);
    DatabaseScan.run(
            "Tallying GC content",
            database,
            List.of(),
            () -> new Tally(new CountMatrix(k, maxCount)),
            job)
        .forEach(tally -> sum.addAll(tally.matrix()));
    return sum;
  }

  /** C and G are the bases whose two bits differ; the padding is A. */
  private static int gcBases(long word) {
    return Long.bitCount((word ^ (word >>> 1)) & Kmers.LOW_BITS);
  }

  private record Tally(CountMatrix matrix) implements DatabaseScan.Visitor {
    @Override
    public void visit(KmerCursor block, int size, long[][] others) {
      for (int i = 0; i < size; i++) {
        matrix.add(gcBases(block.heads()[i]) + gcBases(block.tails()[i]), block.counts()[i]);
      }
    }
  }
}
