package org.merq.lookup;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.merq.db.KmerDatabase;
import org.merq.position.JoinedKmers;
import org.merq.position.PositionListener;
import org.merq.position.Stretch;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.seq.LibraryReader;
import org.merq.seq.ReadBatch;
import org.merq.seq.RecordWriter;
import org.merq.seq.SequenceReader;

/** Many batches of reads, which wait in temporary files while one join counts their hits. */
final class JoinedHits implements AutoCloseable {
  private final List<Path> files;
  private final List<SequenceReader> readers = new ArrayList<>();
  private final Deque<Integer> batchSizes = new ArrayDeque<>();

  private final BitSet secondMates = new BitSet();

  /** For each read, its hits in database 0 in the low half, and in database 1 in the high half. */
  private long[] hits = new long[0];

  private int nextRead;

  private JoinedHits(Job job) {
    files = List.of(job.scratch().newPath("_1.reads"), job.scratch().newPath("_2.reads"));
  }

  /** Takes {@code first}, and as many more batches of {@code reader} as fit in a round. */
  static JoinedHits of(
      ReadBatch first,
      LibraryReader reader,
      List<KmerDatabase> databases,
      CountRange range,
      Job job) {
    JoinedHits joined = new JoinedHits(job);
    JoinRound round = new JoinRound(databases, job);
    try (RecordWriter firsts = RecordWriter.create(joined.files.get(0));
        RecordWriter seconds = RecordWriter.create(joined.files.get(1))) {
      for (ReadBatch batch = first; batch != null; batch = round.isFull() ? null : reader.next()) {
        joined.add(batch, round);
        new FragmentWriter(firsts, seconds).prepare(batch, read -> true).run();
      }
    }
    joined.hits = new long[round.size()];
    round.run(kmers -> markHits(kmers, databases.size(), range), unused -> joined.new Tally());
    return joined;
  }

  /** The next batch again, with its hits; null after the last. */
  @Nullable ReadHits next() {
    Integer size = batchSizes.poll();
    if (size == null) {
      return null;
    }
    ReadBatch batch = new ReadBatch();
    for (int read = 0; read < size; read++) {
      reread(secondMates.get(nextRead + read) ? 1 : 0, batch);
    }
    ReadHits found = new ReadHits(batch);
    for (int read = 0; read < size; read++, nextRead++) {
      found.add(read, hits[nextRead] & 0xffffffffL, hits[nextRead] >>> 32);
    }
    return found;
  }

  @Override
  public void close() {
    readers.forEach(SequenceReader::close);
    // Whatever is left goes with the job's temporary folder.
    files.forEach(file -> file.toFile().delete());
  }

  private void add(ReadBatch batch, JoinRound round) {
    batchSizes.add(batch.size());
    for (int read = 0; read < batch.size(); read++) {
      secondMates.set(round.size(), batch.isSecondMate(read));
      round.add(
          "",
          new ByteArrayInputStream(batch.letters(), batch.start(read), batch.length(read))::read);
    }
  }

  private void reread(int mate, ReadBatch batch) {
    if (mate == readers.size()) {
      readers.add(SequenceReader.open(files.get(mate)));
    }
    if (!readers.get(mate).next()) {
      throw new MerqException(
          "another program has cut the temporary file " + files.get(mate) + " short");
    }
    readers.get(mate).addTo(batch);
    if (mate == 1) {
      batch.pairWithPrevious(batch.size() - 1);
    }
  }

  private static void markHits(JoinedKmers kmers, int databases, CountRange range) {
    long[] values = kmers.values(0);
    for (int i = 0; i < kmers.size(); i++) {
      boolean first = range.contains(kmers.counts(0)[i]);
      boolean second = databases > 1 && range.contains(kmers.counts(1)[i]);
      values[i] = first == second ? 0 : first ? 1 : 1L << 32;
    }
  }

  private final class Tally implements PositionListener {
    private long sum;

    @Override
    public void accept(Stretch stretch) {
      long[] values = stretch.values();
      for (int i = stretch.from(); i < stretch.to(); i++) {
        sum += values[i];
      }
    }

    @Override
    public void end(int read) {
      hits[read] = sum;
      sum = 0;
    }
  }
}
