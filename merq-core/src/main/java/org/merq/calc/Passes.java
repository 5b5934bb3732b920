package org.merq.calc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.merq.db.DatabaseWriter;
import org.merq.db.KmerDatabase;
import org.merq.db.Provenance;
import org.merq.kmer.Histogram;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.Workers;

/** Runs plans: each as one parallel pass over the partitions. */
final class Passes {
  /** A cursor and the merge above it. */
  private static final long BYTES_PER_FILE = 600 << 10;

  private final KmerSpec spec;
  private final Job job;

  Passes(KmerSpec spec, Job job) {
    this.spec = spec;
    this.job = job;
  }

  /** Sends the part's k-mers through the plan to its sinks, which the caller commits. */
  void run(Plan plan, KmerRange part) {
    List<Path> files = plan.files();
    Map<Path, KmerDatabase> open = new HashMap<>();
    long affordable = Math.max(1, job.memory() / 2 / (BYTES_PER_FILE * files.size()));
    try (Monitor.Progress progress = job.monitor().begin("Merging", Kmers.PARTITIONS)) {
      files.forEach(file -> open.computeIfAbsent(file, KmerDatabase::open));
      Workers.forEach(
          (int) Math.min(job.threads(), affordable),
          Kmers.PARTITIONS,
          () -> {
            KmerStream stream =
                plan.stream(
                    file -> KmerStream.of(Objects.requireNonNull(open.get(file)), part), spec);
            return partition -> {
              stream.open(partition);
              while (stream.next() > 0) {
                Workers.checkCancelled();
              }
              progress.advance(1);
            };
          });
    } finally {
      open.values().forEach(KmerDatabase::close);
    }
  }

  /** The histogram of a plan's whole result. */
  Histogram histogram(Plan plan) {
    if (plan instanceof Plan.Read stored) {
      try (KmerDatabase database = KmerDatabase.open(stored.file())) {
        return database.histogram();
      }
    }
    List<Histogram> result = new ArrayList<>();
    Sink sink = new HistogramSink(result::add);
    run(new Plan.Tee(sink, plan), KmerRange.WHOLE);
    sink.commit();
    return result.get(0);
  }

  /** Runs a plan into a temporary database, and returns the plan that reads it. */
  Plan store(Plan plan, KmerRange part) {
    Path file = job.scratch().newPath(".kdb");
    try (Sink sink =
        new DatabaseSink(
            DatabaseWriter.create(file, spec, job.memory() / 8),
            Provenance.of("calc", List.of()))) {
      run(new Plan.Tee(sink, plan), part);
      sink.commit();
    }
    return new Plan.Read(file);
  }
}
