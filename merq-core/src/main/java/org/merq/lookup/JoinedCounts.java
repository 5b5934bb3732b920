package org.merq.lookup;

import java.util.List;
import org.merq.db.KmerDatabase;
import org.merq.position.JoinedKmers;
import org.merq.position.PositionListener;
import org.merq.position.PositionValues;
import org.merq.position.SequenceSet;
import org.merq.position.Stretch;
import org.merq.run.Job;

/** Gives a {@link CountSink} its counts by sorting and merging. */
final class JoinedCounts implements PositionListener {
  /** A position's value is its count plus one, as zero means that no k-mer starts there. */
  static final long MAX_COUNT = (1L << PositionValues.VALUE_BITS) - 2;

  private final SequenceSet sequences;
  private final CountSink sink;

  private JoinedCounts(SequenceSet sequences, CountSink sink) {
    this.sequences = sequences;
    this.sink = sink;
  }

  static void run(KmerDatabase database, QueryReader query, CountSink sink, Job job) {
    String name = query.next();
    while (name != null) {
      JoinRound round = new JoinRound(List.of(database), job);
      for (; name != null && !round.isFull(); name = query.next()) {
        round.add(name, query::read);
      }
      round.run(JoinedCounts::copyCounts, sequences -> new JoinedCounts(sequences, sink));
    }
  }

  private static void copyCounts(JoinedKmers kmers) {
    long[] counts = kmers.counts(0);
    long[] values = kmers.values(0);
    for (int i = 0; i < kmers.size(); i++) {
      values[i] = counts[i] + 1;
    }
  }

  @Override
  public void begin(int sequence) {
    sink.begin(sequences.name(sequence));
  }

  @Override
  public void accept(Stretch stretch) {
    int k = sequences.spec().k();
    long[] values = stretch.values();
    for (int i = stretch.from(); i < stretch.to(); i++) {
      if (values[i] != 0) {
        sink.kmer(stretch.coordinate(i), stretch.coordinate(i + k), values[i] - 1);
      }
    }
  }

  @Override
  public void end(int sequence) {
    sink.end(sequences.length(sequence));
  }
}
