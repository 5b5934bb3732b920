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
import org.merq.seq.RecordReader;
import org.merq.seq.RecordWriter;
import org.merq.seq.SequenceRecord;

/** Many batches of reads, which wait in temporary files while one join counts their hits. */
final class JoinedHits implements AutoCloseable {
  private final List<Path> files;
  private final List<RecordReader> readers = new ArrayList<>();
  private final Deque<Integer> batchSizes = new ArrayDeque<>();

  /** The reads that have a mate after them. */
  private final BitSet paired = new BitSet();

  /** For each read, its hits in database 0 in the low half, and in database 1 in the high half. */
  private long[] hits = new long[0];

  private int nextRead;

  private JoinedHits(Job job) {
    files = List.of(job.scratch().newPath("_1.reads"), job.scratch().newPath("_2.reads"));
  }

  /** Takes {@code first}, and as many more batches of {@code reader} as fit in a round. */
  static JoinedHits of(
      List<Fragment> first,
      FragmentReader reader,
      List<KmerDatabase> databases,
      CountRange range,
      Job job) {
    JoinedHits joined = new JoinedHits(job);
    JoinRound round = new JoinRound(databases, job);
    try (RecordWriter firsts = RecordWriter.create(joined.files.get(0));
        RecordWriter seconds = RecordWriter.create(joined.files.get(1))) {
      for (List<Fragment> batch = first;
          batch != null;
          batch = round.isFull() ? null : reader.next()) {
        joined.add(batch, round);
        new FragmentWriter(firsts, seconds).prepare(batch).run();
      }
    }
    joined.hits = new long[round.size()];
    round.run(kmers -> markHits(kmers, databases.size(), range), unused -> joined.new Tally());
    return joined;
  }

  /** The next batch again, with its hits; null after the last. */
  @Nullable List<Fragment> next() {
    Integer size = batchSizes.poll();
    if (size == null) {
      return null;
    }
    List<Fragment> batch = new ArrayList<>();
    while (batch.size() < size) {
      Fragment fragment =
          new Fragment(paired.get(nextRead) ? List.of(reread(0), reread(1)) : List.of(reread(0)));
      for (int i = 0; i < fragment.reads().size(); i++, nextRead++) {
        fragment.addHits(hits[nextRead] & 0xffffffffL, hits[nextRead] >>> 32);
      }
      batch.add(fragment);
    }
    return batch;
  }

  @Override
  public void close() {
    readers.forEach(RecordReader::close);
    // Whatever is left goes with the job's temporary folder.
    files.forEach(file -> file.toFile().delete());
  }

  private void add(List<Fragment> batch, JoinRound round) {
    batchSizes.add(batch.size());
    for (Fragment fragment : batch) {
      paired.set(round.size(), fragment.reads().size() > 1);
      for (SequenceRecord read : fragment.reads()) {
        round.add("", new ByteArrayInputStream(read.bases())::read);
      }
    }
  }

  private SequenceRecord reread(int mate) {
    if (mate == readers.size()) {
      readers.add(RecordReader.open(files.get(mate)));
    }
    SequenceRecord read = readers.get(mate).next();
    if (read == null) {
      throw new MerqException(
          "another program has cut the temporary file " + files.get(mate) + " short");
    }
    return read;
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
