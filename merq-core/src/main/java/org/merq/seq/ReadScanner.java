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
import org.merq.seq.compression.SpeculationPool;

/** Feeds all sequences of an input to one sink per thread, in no particular order. */
public final class ReadScanner {
  /** A chunk with its index and spans, and what is handed to it. */
  private static final int BYTES_PER_SLOT = 2 * Chunk.CAPACITY;

  /** With a second chunk, a thread reads on when its first is not yet due. */
  private static final int SLOTS_PER_THREAD = 2;

  /** The slots, and a batch. */
  private static final int BYTES_PER_THREAD =
      SLOTS_PER_THREAD * BYTES_PER_SLOT + 3 * Chunk.CAPACITY;

  /** Lasts the others while a thread waits for a core or for the disk. */
  private static final int BACKLOG_PER_THREAD = 8;

  /** So many threads may run however small the memory is. */
  private static final int MIN_THREADS = 4;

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

  private static <C extends Carry<C>> void run(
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
    int threads = (int) Math.min(mostThreads, Math.max(MIN_THREADS, half / BYTES_PER_THREAD));
    long spare = Math.max(0, half - (long) threads * BYTES_PER_THREAD);
    // A few threads seldom hold each other up, and a chunk that waits leaves their caches.
    int backlog =
        threads < MIN_THREADS
            ? 0
            : (int) Math.min((long) threads * BACKLOG_PER_THREAD, spare / 3 / BYTES_PER_SLOT);
    Optional<SpeculationPool> buffers =
        SpeculationPool.within(spare - (long) backlog * BYTES_PER_SLOT, threads);
    try (Monitor.Progress progress = job.monitor().begin(stage, totalBytes(files));
        ChunkSchedule<C> schedule =
            new ChunkSchedule<>(
                new SourcePool<>(files, half),
                file ->
                    new SharedSource<>(
                        SequenceSource.openForBases(file, input, progress, buffers),
                        carries.apply(files.indexOf(file))),
                () -> carries.apply(0),
                SLOTS_PER_THREAD * threads + backlog,
                backlog)) {
      Workers.onThreads(threads, thread -> schedule.work(consumers.get()));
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
}
