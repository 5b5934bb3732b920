package org.merq.lookup;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.merq.db.KmerDatabase;
import org.merq.io.StandardStream;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.Monitor;
import org.merq.run.Pipeline;
import org.merq.seq.Letters;
import org.merq.seq.LibraryReader;
import org.merq.seq.ReadBatch;
import org.merq.seq.ReadLibrary;
import org.merq.seq.SequenceFormat;
import org.merq.seq.SequenceInput;

/** Counts the hits of reads in one or two databases, and hands the reads on in their order. */
public final class HitCounter {
  /** Bounds a thread's batch, with its encoded copies. */
  private static final long BYTES_PER_THREAD = 4 << 20;

  private final List<KmerDatabase> databases;
  private final CountRange range;
  private final SequenceInput context;
  private final Job job;
  private final @Nullable KmerTable table;

  /** Takes the batches of one library. */
  public interface Handler {
    /** Runs on many threads at once, and returns a step that is run alone and in order. */
    Runnable prepare(ReadHits batch);
  }

  private HitCounter(List<KmerDatabase> databases, CountRange range, SequenceInput reads, Job job) {
    this.databases = List.copyOf(databases);
    this.range = range;
    this.context = reads;
    this.job = job;
    TableLoader loader = new TableLoader(databases, range.unlikeAbsent(), false);
    this.table = loader.suits(reads.files(), job) ? loader.load(job) : null;
  }

  /** Makes ready for the files of {@code reads}. */
  public static HitCounter of(
      KmerDatabase database, CountRange hits, SequenceInput reads, Job job) {
    return new HitCounter(List.of(database), hits, reads, job);
  }

  /** For two sets of markers. A k-mer that is in both is a hit in neither. */
  public static HitCounter ofMarkers(
      KmerDatabase first, KmerDatabase second, SequenceInput reads, Job job) {
    if (!first.spec().equals(second.spec())) {
      throw new MerqException("the marker sets differ in k or compression; count both alike");
    }
    return new HitCounter(List.of(first, second), CountRange.PRESENT, reads, job);
  }

  /** Reads one library; {@code handlers} is told once whether its records are FASTA or FASTQ. */
  public void run(ReadLibrary library, Function<SequenceFormat, Handler> handlers) {
    int threads = (int) Math.min(job.threads(), 1 + job.memory() / 4 / BYTES_PER_THREAD);
    try (LibraryReader reader = new LibraryReader(library, context)) {
      Handler handler = handlers.apply(reader.textFormat());
      if (table != null) {
        try (Monitor.Progress progress =
            job.monitor().begin("Reading " + StandardStream.inputName(library.files().get(0)), 0)) {
          Pipeline.<ReadBatch>run(threads, reader::next, () -> counting(table, handler, progress));
        }
        return;
      }
      for (ReadBatch first = reader.next(); first != null; first = reader.next()) {
        try (JoinedHits round = JoinedHits.of(first, reader, databases, range, job)) {
          Pipeline.<ReadHits>run(threads, round::next, () -> handler::prepare);
        }
      }
    }
  }

  boolean usesTable() {
    return table != null;
  }

  private Function<ReadBatch, Runnable> counting(
      KmerTable table, Handler handler, Monitor.Progress progress) {
    TableProbe probe = new TableProbe(table);
    long[] byTag = new long[4];
    TableProbe.Found tally = (start, entry) -> byTag[table.tag(entry)]++;
    return batch -> {
      ReadHits hits = new ReadHits(batch);
      byte[] letters = batch.letters();
      for (int read = 0; read < batch.size(); read++) {
        Arrays.fill(byTag, 0);
        int start = batch.start(read);
        int end = start + batch.length(read);
        if (table.spec().compressed()) {
          end = Letters.collapse(letters, start, end);
        }
        long kmers = probe.scan(letters, start, end, tally);
        // Where absent k-mers are hits, the table holds the k-mers that are not.
        hits.add(read, range.contains(0) ? kmers - byTag[1] : byTag[1], byTag[2]);
      }
      progress.advance(batch.size());
      return handler.prepare(hits);
    };
  }
}
