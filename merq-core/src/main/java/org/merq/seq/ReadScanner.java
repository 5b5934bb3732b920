package org.merq.seq;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.merq.kmer.KmerSpec;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.Workers;

/** Feeds all sequences of an input to one sink per thread, in no particular order. */
public final class ReadScanner {
  /** A chunk with its index and spans, and a batch. */
  private static final int BYTES_PER_THREAD = 5 * Chunk.CAPACITY;

  /** So many threads may run however small the memory is. */
  private static final int FEWEST_THREADS = 4;

  private ReadScanner() {}

  /**
   * Reads the input once. The job's threads all decompress, parse and feed their sinks.
   *
   * <p>Every k-mer lies wholly in exactly one batch: where a sequence is cut, k-1 letters are
   * repeated. If the spec is compressed, homopolymers are already collapsed. No batch exceeds 1 MB.
   *
   * @param sinks called once on each thread
   * @return the finished sinks
   */
  public static <S extends BaseSink> List<S> scan(
      SequenceInput input, KmerSpec spec, Job job, Supplier<S> sinks) {
    List<S> made = Collections.synchronizedList(new ArrayList<>());
    run(
        input,
        "Reading sequences",
        job.threads(),
        job,
        file -> new Overlap(spec),
        () -> {
          S sink = sinks.get();
          made.add(sink);
          return new Batcher(sink, spec);
        });
    return List.copyOf(made);
  }

  /**
   * Reads the input once, like {@link #scan}, but hands over each read in one piece.
   *
   * @param sinks called once on each thread
   */
  public static void scanWhole(
      SequenceInput input,
      String stage,
      int threads,
      Job job,
      Supplier<? extends WholeReadSink> sinks) {
    run(input, stage, threads, job, ReadJoiner.OpenRead::new, () -> new ReadJoiner(sinks.get()));
  }

  private static <C> void run(
      SequenceInput input,
      String stage,
      int mostThreads,
      Job job,
      IntFunction<C> carries,
      Supplier<ChunkConsumer<C>> consumers) {
    List<Path> files = input.expanded().files();
    FileLists.review(input, files, job);
    // Half of the scanner's eighth of the memory is for threads, and half for open files.
    long half = job.memory() / 16;
    int threads = (int) Math.min(mostThreads, Math.max(FEWEST_THREADS, half / BYTES_PER_THREAD));
    Optional<SpeculationPool> buffers =
        SpeculationPool.within(half - (long) threads * BYTES_PER_THREAD, threads);
    try (Monitor.Progress progress = job.monitor().begin(stage, totalBytes(files));
        SourcePool<C> pool =
            new SourcePool<>(
                files,
                half,
                file ->
                    new SharedSource<>(
                        SequenceSource.openForBases(file, input, progress, buffers),
                        carries.apply(files.indexOf(file))))) {
      Workers.onThreads(threads, thread -> feed(pool, consumers.get()));
    }
  }

  /** The size of all files, or 0 if a pipe makes it unknown. */
  private static long totalBytes(List<Path> files) {
    long total = 0;
    boolean known = true;
    for (Path file : files) {
      long size = SequenceFiles.checkReadable(file);
      total += size;
      known &= size > 0;
    }
    return known ? total : 0;
  }

  private static <C> void feed(SourcePool<C> pool, ChunkConsumer<C> consumer) {
    Chunk chunk = new Chunk();
    while (true) {
      Workers.checkCancelled();
      SharedSource<C> source = pool.acquire();
      if (source == null) {
        consumer.finish();
        return;
      }
      Runnable inTurn = () -> consumer.exchange(source.carry(), chunk);
      if (source.next(chunk, inTurn, () -> pool.release(source))) {
        consumer.add(chunk);
      } else {
        pool.retire(source);
        consumer.endFile(source.carry());
      }
    }
  }
}
