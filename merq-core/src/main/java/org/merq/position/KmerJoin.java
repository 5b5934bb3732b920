package org.merq.position;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.merq.db.KmerDatabase;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;
import org.merq.kmer.RollingKmer;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.Monitor;
import org.merq.run.Workers;
import org.merq.sort.BinStore;
import org.merq.sort.KmerBins;
import org.merq.sort.MemoryPlan;
import org.merq.sort.PagePool;

/**
 * Sorts the k-mers of sequence sets, merges them with databases in one pass, and sends a value back
 * to each k-mer's positions.
 */
public final class KmerJoin {
  private KmerJoin() {}

  /** All sets and databases have one spec. {@code visitors} is called once on each thread. */
  public static PositionValues run(
      List<SequenceSet> sets,
      List<KmerDatabase> databases,
      Supplier<KmerVisitor> visitors,
      Job job) {
    KmerSpec spec = sets.get(0).spec();
    if (!Stream.concat(
            sets.stream().map(SequenceSet::spec), databases.stream().map(KmerDatabase::spec))
        .allMatch(spec::equals)) {
      throw new MerqException("the inputs differ in k or compression; count them all alike");
    }
    Segments segments = new Segments(sets);
    MemoryPlan plan = MemoryPlan.of(job);
    PagePool pool = new PagePool(plan.poolBytes());
    BinStore values = new BinStore(segments.count(), pool, job);
    try (KmerBins kmers = new KmerBins(spec.k(), segments.placeBits(), pool, job)) {
      requireDisk(sets, kmers.width(), plan, job);
      try (Monitor.Progress progress = job.monitor().begin("Sorting k-mers", segments.count())) {
        Workers.forEach(
            job.threads(), segments.count(), () -> new Scatter(segments, kmers.writer(), progress));
      }
      kmers.seal();
      try (Monitor.Progress progress = job.monitor().begin("Looking up k-mers", Kmers.PARTITIONS)) {
        Workers.forEach(
            job.threads(),
            Kmers.PARTITIONS,
            () ->
                new PartitionJoiner(
                    segments,
                    kmers,
                    kmers.reader(plan.threadBytes()),
                    databases,
                    visitors.get(),
                    values.writer(),
                    progress));
      }
      values.seal();
      return new PositionValues(segments, values, job);
    } catch (RuntimeException e) {
      values.close();
      throw e;
    }
  }

  /** Gaps hold no k-mers, so only half of the positions are counted on. */
  private static void requireDisk(List<SequenceSet> sets, int width, MemoryPlan plan, Job job) {
    long bytes = sets.stream().mapToLong(SequenceSet::positions).sum() / 2 * width * Long.BYTES;
    if (bytes > plan.poolBytes()) {
      job.scratch().require(bytes, "sorting the sequences' k-mers");
    }
  }

  private static final class Scatter implements Workers.Worker {
    private static final int STRETCH = 1 << 13;

    private final Segments segments;
    private final KmerBins.Writer out;
    private final Monitor.Progress progress;
    private final byte[] letters = new byte[STRETCH + KmerSpec.MAX_K];

    Scatter(Segments segments, KmerBins.Writer out, Monitor.Progress progress) {
      this.segments = segments;
      this.out = out;
      this.progress = progress;
    }

    @Override
    public void run(int segment) {
      SequenceSet set = segments.set(segment);
      for (int offset = 0; offset < segments.length(segment); offset += STRETCH) {
        set.readLetters(segments.start(segment) + offset, letters, letters.length);
        scatter(set.spec().k(), ((long) segment << segments.bits) + offset);
      }
      progress.advance(1);
    }

    private void scatter(int k, long place) {
      RollingKmer kmer = new RollingKmer(k);
      for (int end = 0; end < STRETCH + k - 1; end++) {
        if (kmer.push(Kmers.code(letters[end]))) {
          out.add(kmer.head(), k > 32 ? kmer.tail() : 0, place + end - (k - 1));
        }
      }
    }

    @Override
    public void finish() {
      out.finish();
    }
  }
}
