package org.merq.seq;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
    List<Path> files = input.expanded().files();
    FileLists.review(input, files, job);
    // Half of the scanner's eighth of the memory is for threads, and half for open files.
    long half = job.memory() / 16;
    int threads = (int) Math.min(job.threads(), Math.max(FEWEST_THREADS, half / BYTES_PER_THREAD));
    List<S> finished = Collections.synchronizedList(new ArrayList<>());
    try (Monitor.Progress progress = job.monitor().begin("Reading sequences", totalBytes(files));
        SourcePool pool =
            new SourcePool(
                files,
                half,
                file ->
                    new SharedSource(SequenceSource.openForBases(file, input, progress), spec))) {
      Workers.onThreads(
          threads,
          thread -> {
            S sink = sinks.get();
            feed(pool, spec, sink);
            finished.add(sink);
          });
    }
    return List.copyOf(finished);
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

  private static void feed(SourcePool pool, KmerSpec spec, BaseSink sink) {
    Chunk chunk = new Chunk();
    Overlap before = new Overlap(spec);
    Batcher batcher = new Batcher(sink, spec);
    while (true) {
      Workers.checkCancelled();
      SharedSource source = pool.acquire();
      if (source == null) {
        batcher.finish();
        return;
      }
      if (source.next(chunk, before, () -> pool.release(source))) {
        batcher.add(before, chunk);
      } else {
        pool.retire(source);
      }
    }
  }
}
