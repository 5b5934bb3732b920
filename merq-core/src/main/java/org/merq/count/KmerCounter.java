package org.merq.count;

import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.merq.db.Content;
import org.merq.db.DatabaseWriter;
import org.merq.db.KmerAccumulator;
import org.merq.db.Provenance;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.kmer.KmerSpec;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.Stage;
import org.merq.seq.ReadScanner;
import org.merq.seq.SequenceInput;
import org.merq.sort.BinStore;
import org.merq.sort.MemoryPlan;
import org.merq.sort.Packer;
import org.merq.sort.PagePool;

/** Counts the canonical k-mers of sequence files, exactly, into a database. */
public final class KmerCounter {
  private KmerCounter() {}

  /** Writes {@code target} whole or not at all. Its bytes do not depend on the job's resources. */
  public static void count(SequenceInput input, KmerSpec spec, Path target, Job job) {
    MemoryPlan plan = MemoryPlan.of(job);
    PagePool pool = new PagePool(plan.poolBytes());
    SuperKmerFormat format = SuperKmerFormat.of(spec.k());

    try (DatabaseWriter writer = DatabaseWriter.create(target, spec, plan.streamBytes());
        BinStore superKmers = new BinStore(SuperKmerFormat.BINS, pool, job);
        KmerAccumulator kmers = new KmerAccumulator(spec.k(), pool, job)) {
      // The state of this machine's disk is no part of the result, so the job does not keep it.
      job.scratch()
          .forecast(SpillForecast.bytes(input.files(), format, plan.poolBytes()), "counting")
          .ifPresent(job.monitor()::warn);
      Supplier<Packer> packers = () -> new SuperKmerPacker(format, plan.threadBytes());
      ReadScanner.Scanned scanned =
          ReadScanner.scan(
              input,
              spec,
              job,
              () -> new SuperKmerSplitter(format, superKmers.writer(packers.get())));
      if (IntStream.range(0, SuperKmerFormat.BINS).allMatch(bin -> superKmers.words(bin) == 0)) {
        throw new InputException(
            input.files().stream().map(Path::toString).collect(Collectors.joining(", ")),
            "no sequence has " + spec.k() + " bases of A, C, G and T in a row",
            "check the file, or use a smaller -k");
      }
      superKmers.seal(packers);
      countBins(format, superKmers, kmers, job);
      kmers.writeTo(writer);
      writer.commit(
          Provenance.of(
              "count", scanned.files(), content(scanned, writer.histogram()), CountLimits.NONE));
    }
  }

  /** The histogram alone takes thin reads for an assembly, and a repetitive assembly for reads. */
  private static Content content(ReadScanner.Scanned scanned, Histogram counts) {
    if (scanned.readFormat()) {
      return Content.READS;
    }
    return scanned.mostlyContigs() && !counts.hasCoveragePeak()
        ? Content.ASSEMBLY
        : Content.apparent(counts);
  }

  private static void countBins(
      SuperKmerFormat format, BinStore superKmers, KmerAccumulator kmers, Job job) {
    long bytes = MemoryPlan.of(job).threadBytes();
    Stage.run(
        "Counting",
        SuperKmerFormat.BINS,
        () -> new BinCounter(format, superKmers, kmers.adder(), bytes),
        job);
  }
}
