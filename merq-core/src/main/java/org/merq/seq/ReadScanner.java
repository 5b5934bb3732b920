package org.merq.seq;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.merq.kmer.KmerSpec;
import org.merq.run.InOrder;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.Workers;
import org.merq.seq.SourcePool.SharedSource;
import org.merq.seq.compression.SpeculationPool;

/**
 * Feeds all sequences of an input to one sink per thread, in no particular order. Each molecule
 * comes once: copies of files and the parents of duplex reads are left out.
 */
public final class ReadScanner {
  /**
   * {@link #scanWhole} gives a longer sequence in pieces, cut at multiples of this from its start.
   */
  public static final int MAX_READ_BASES = 1 << 19;

  /** A chunk with its index and spans, and what is carried to it. */
  private static final int BYTES_PER_CHUNK = 2 * Chunk.CAPACITY;

  /** With a second chunk, a thread reads on when its first is not yet due. */
  private static final int CHUNKS_PER_THREAD = 2;

  /** The chunks, and a batch. */
  private static final int BYTES_PER_THREAD =
      CHUNKS_PER_THREAD * BYTES_PER_CHUNK + 3 * Chunk.CAPACITY;

  /** Lasts the others while a thread waits for a core or for the disk. */
  private static final int BACKLOG_PER_THREAD = 8;

  /** So many threads may run however small the memory is. */
  private static final int MIN_THREADS = 4;

  /**
   * What a scan has read.
   *
   * @param files without the copies that were left out
   * @param readFormat whether any is in a format that is meant for reads, and not in FASTA
   * @param mostlyContigs whether most bases are in sequences longer than reads tend to be
   */
  public record Scanned(List<Path> files, boolean readFormat, boolean mostlyContigs) {}

  private ReadScanner() {}

  /**
   * Reads the input once. The job's threads all decompress, parse and feed their sinks.
   *
   * <p>Every k-mer lies wholly in exactly one batch: where a sequence is cut, k-1 letters are
   * repeated. If the spec is compressed, homopolymers are already collapsed. A read may come on
   * either strand.
   *
   * @param sinks called once on each thread
   */
  public static Scanned scan(
      SequenceInput input, KmerSpec spec, Job job, Supplier<ReadBatch.Sink> sinks) {
    return run(
        input,
        "Reading sequences",
        job.threads(),
        job,
        () -> new Overlap(spec),
        spec.compressed(),
        sinks);
  }

  /**
   * Reads the input once, like {@link #scan}, but hands over each read in one piece, on the strand
   * that was sequenced.
   *
   * @param sinks called once on each thread
   */
  public static void scanWhole(
      SequenceInput input, String stage, int threads, Job job, Supplier<ReadBatch.Sink> sinks) {
    run(input, stage, threads, job, OpenRead::new, false, sinks);
  }

  private static Scanned run(
      SequenceInput input,
      String stage,
      int maxThreads,
      Job job,
      Supplier<Carry> carries,
      boolean compressed,
      Supplier<ReadBatch.Sink> sinks) {
    FileCopies copies = input.compared(job);
    List<Path> files = copies.files();
    HeadWatch watch = copies.watch(compressed);
    Set<SequenceFormat> formats = ConcurrentHashMap.newKeySet();
    Map<Path, ParseTotals> totals = new ConcurrentHashMap<>();
    // Half of the scanner's eighth of the memory is for threads, and half for open files.
    long half = job.memory() / 16;
    int threads = (int) Math.min(maxThreads, Math.max(MIN_THREADS, half / BYTES_PER_THREAD));
    long spare = Math.max(0, half - (long) threads * BYTES_PER_THREAD);
    // A few threads seldom hold each other up, and a chunk that waits leaves their caches.
    int backlog =
        threads < MIN_THREADS
            ? 0
            : (int) Math.min((long) threads * BACKLOG_PER_THREAD, spare / 3 / BYTES_PER_CHUNK);
    Optional<SpeculationPool> buffers =
        SpeculationPool.within(spare - (long) backlog * BYTES_PER_CHUNK, threads);
    try (Monitor.Progress progress = job.monitor().begin(stage, totalBytes(files))) {
      Function<Path, SharedSource> opener =
          file -> {
            SequenceSource source = new SequenceSource(file, input, false, progress, buffers);
            formats.add(source.format);
            totals.put(file, source.totals);
            return new SharedSource(files.indexOf(file), source, carries.get(), new InOrder());
          };
      int chunks = CHUNKS_PER_THREAD * threads + backlog;
      try (ChunkSchedule schedule =
          new ChunkSchedule(new SourcePool(files, half), opener, chunks, backlog)) {
        Workers.onThreads(threads, thread -> schedule.work(watch, sinks.get()));
      }
    }
    copies.refuseRepeats(watch);
    long parents = totals.values().stream().mapToLong(each -> each.duplexParents).sum();
    if (parents > 0) {
      job.monitor()
          .note(
              String.format(
                  Locale.ROOT, "%,d parents of duplex reads (dx:i:-1) are left out", parents));
    }
    return new Scanned(
        files,
        !formats.equals(Set.of(SequenceFormat.FASTA)),
        totals.values().stream().mapToLong(each -> 2 * each.contigBases - each.bases).sum() > 0);
  }

  /** The size of all files, or 0 if a pipe makes it unknown. */
  private static long totalBytes(List<Path> files) {
    var sizes = files.stream().mapToLong(SequenceFiles::checkReadable).summaryStatistics();
    return sizes.getMin() > 0 ? sizes.getSum() : 0;
  }
}
