package org.merq.lookup;

import java.util.List;
import java.util.function.Function;
import org.merq.db.KmerDatabase;
import org.merq.position.KmerJoin;
import org.merq.position.KmerVisitor;
import org.merq.position.PositionListener;
import org.merq.position.PositionValues;
import org.merq.position.SequenceSet;
import org.merq.position.SequenceSetBuilder;
import org.merq.run.Job;

/** As many sequences as go through one {@link KmerJoin}, which reads the databases once. */
final class JoinRound {
  /** Bounds the temporary files, at some 20 bytes a position. */
  private static final long MAX_POSITIONS = 1L << 30;

  private final List<KmerDatabase> databases;
  private final SequenceSetBuilder builder;
  private final Job job;
  private int size;

  JoinRound(List<KmerDatabase> databases, Job job) {
    this.databases = databases;
    this.builder = new SequenceSetBuilder(databases.get(0).spec(), job);
    this.job = job;
  }

  void add(String name, SequenceSetBuilder.Letters letters) {
    builder.add(name, letters);
    size++;
  }

  int size() {
    return size;
  }

  /** The index and the caller's own data on each sequence share the eighth that a join leaves. */
  boolean isFull() {
    return size > 0
        && (builder.positions() >= MAX_POSITIONS || builder.indexBytes() >= job.memory() / 16);
  }

  /** Gives each k-mer a value with {@code visitor}, which all threads share, and then scans. */
  void run(KmerVisitor visitor, Function<SequenceSet, PositionListener> listener) {
    try (SequenceSet set = builder.build("sequences");
        PositionValues values = KmerJoin.run(List.of(set), databases, () -> visitor, job)) {
      values.scan(0, List.of(listener.apply(set)));
    }
  }
}
