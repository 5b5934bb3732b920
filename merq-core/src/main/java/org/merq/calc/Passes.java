package org.merq.calc;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.merq.db.Content;
import org.merq.db.CountTally;
import org.merq.db.DatabaseWriter;
import org.merq.db.KmerDatabase;
import org.merq.db.Provenance;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.run.Stage;
import org.merq.run.Workers;

/** Runs plans: each as one parallel pass over the partitions. */
record Passes(KmerSpec spec, Job job) {
  /** A cursor and the merge above it. */
  private static final long BYTES_PER_FILE = 600 << 10;

  /** Sends the part's k-mers through the plan to its sinks, which the caller commits. */
  void run(Plan plan, KmerRange part) {
    List<Path> files = plan.files();
    Map<Path, KmerDatabase> open = new HashMap<>();
    long affordable = Math.max(1, job.memory() / 2 / (BYTES_PER_FILE * files.size()));
    Job share = job.narrowed((int) Math.min(job.threads(), affordable), job.memory());
    try {
      files.forEach(file -> open.computeIfAbsent(file, KmerDatabase::open));
      Function<Path, KmerStream> reader =
          file -> KmerStream.of(Objects.requireNonNull(open.get(file)), part);
      Stage.run("Merging", Kmers.PARTITIONS, () -> draining(plan.builder().apply(reader)), share);
    } finally {
      open.values().forEach(KmerDatabase::close);
    }
  }

  private static Workers.Worker draining(KmerStream stream) {
    return partition -> {
      stream.opener().accept(partition);
      while (stream.blocks().getAsInt() > 0) {
        Workers.checkCancelled();
      }
    };
  }

  /** The histogram of a plan's whole result. */
  Histogram histogram(Plan plan) {
    if (plan.stored()) {
      try (KmerDatabase database = KmerDatabase.open(plan.files().get(0))) {
        return database.histogram();
      }
    }
    CountTally counts = new CountTally();
    run(plan.copiedTo(counts::sink), KmerRange.WHOLE);
    return counts.sum();
  }

  /** Runs a plan into a temporary database, and returns the plan that reads it. */
  Plan store(Plan plan, KmerRange part) {
    Path file = job.scratch().newPath(".kdb");
    try (DatabaseWriter writer = DatabaseWriter.create(file, spec, job.memory() / 8)) {
      run(plan.copiedTo(writer::encoder), part);
      writer.commit(Provenance.of("calc", List.of(), Content.DERIVED, CountLimits.NONE));
    }
    return Plan.reading(file);
  }
}
