package org.merq.accuracy;

import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import org.merq.db.KmerDatabase;
import org.merq.position.JoinedKmers;
import org.merq.position.KmerJoin;
import org.merq.position.PositionListener;
import org.merq.position.PositionValues;
import org.merq.position.SequenceSet;
import org.merq.position.SequenceSetBuilder;
import org.merq.position.Stretch;
import org.merq.run.Job;
import org.merq.sort.LongSpill;

/** Looks up the k-mers of candidate edits in one pass over the reads' database. */
final class EditSupport {
  private static final long HIGHEST_COUNT = Integer.MAX_VALUE;

  private EditSupport() {}

  /**
   * The lowest read count among each candidate's k-mers, in the order given; zero if it has none.
   *
   * @param spellings whole candidates of {@link Candidates#width} letters each
   */
  static LongSpill of(Iterator<byte[]> spellings, KmerDatabase reads, Job job) {
    LongSpill supports = new LongSpill(job.scratch());
    if (!spellings.hasNext()) {
      return supports;
    }
    SequenceSetBuilder builder = new SequenceSetBuilder(reads.spec(), job);
    builder.add("candidates", new Concatenation(spellings));
    try (SequenceSet candidates = builder.build("corrections");
        PositionValues counts =
            KmerJoin.run(List.of(candidates), List.of(reads), () -> EditSupport::keepCounts, job)) {
      counts.scan(0, List.of(new Minima(Candidates.width(reads.spec().k()), supports)));
    }
    return supports;
  }

  /** One more than the count, since zero stands for no k-mer. */
  private static void keepCounts(JoinedKmers kmers) {
    for (int i = 0; i < kmers.size(); i++) {
      kmers.values(0)[i] = Math.min(HIGHEST_COUNT, kmers.counts(0)[i]) + 1;
    }
  }

  private static final class Concatenation implements SequenceSetBuilder.Letters {
    private final Iterator<byte[]> parts;
    private ByteBuffer part = ByteBuffer.allocate(0);

    Concatenation(Iterator<byte[]> parts) {
      this.parts = parts;
    }

    @Override
    public int read(byte[] into, int from, int length) {
      if (!part.hasRemaining()) {
        if (!parts.hasNext()) {
          return -1;
        }
        part = ByteBuffer.wrap(parts.next());
      }
      int taken = Math.min(length, part.remaining());
      part.get(into, from, taken);
      return taken;
    }
  }

  private static final class Minima implements PositionListener {
    private final int width;
    private final LongSpill out;
    private int seen;
    private long least = Long.MAX_VALUE;

    Minima(int width, LongSpill out) {
      this.width = width;
      this.out = out;
    }

    @Override
    public void accept(Stretch stretch) {
      long[] values = stretch.values();
      for (int i = stretch.from(); i < stretch.to(); i++) {
        if (values[i] != 0) {
          least = Math.min(least, values[i] - 1);
        }
        if (++seen == width) {
          out.add(least == Long.MAX_VALUE ? 0 : least);
          seen = 0;
          least = Long.MAX_VALUE;
        }
      }
    }
  }
}
