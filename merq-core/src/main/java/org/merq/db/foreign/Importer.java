package org.merq.db.foreign;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.merq.db.Content;
import org.merq.db.DatabaseWriter;
import org.merq.db.KmerAccumulator;
import org.merq.db.Provenance;
import org.merq.io.AtomicFile;
import org.merq.io.StandardStream;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.Stage;
import org.merq.run.Workers;
import org.merq.sort.MemoryPlan;

/** Converts another program's k-mers into a .kdb, within the job's memory. */
public final class Importer {
  /** Fewer k-mers than this may all lack a doubled base by chance. */
  private static final long TELLING_KMERS = 100;

  /** Shorter k-mers without a doubled base number fewer than that. */
  private static final int TELLING_K = 5;

  /** Of plain k-mers, a share 1 - (3/4)^(k-1) have a doubled base. */
  private static final double MAX_DOUBLED_SHARE = 0.001;

  private final Path source;
  private final ForeignFormat format;
  private final Job job;
  private InputStream stdin = InputStream.nullInputStream();
  private boolean statedCompressed;

  public Importer(Path source, ForeignFormat format, Job job) {
    this.source = source;
    this.format = format;
    this.job = job;
  }

  /** Sets what a dump named {@code -} reads. */
  public Importer stdin(InputStream in) {
    stdin = in;
    return this;
  }

  /**
   * States that the k-mers are homopolymer-compressed, for a set too small to show it. None of
   * these formats records it, so it is otherwise told from the lack of doubled bases.
   */
  public Importer compressed(boolean stated) {
    statedCompressed = stated;
    return this;
  }

  /** Writes the database. A k-mer and its reverse complement, if listed apart, are added up. */
  public void writeTo(Path target) {
    // Find an unwritable target now: the writer can be made only once the k-mers have been seen.
    AtomicFile.create(target).close();
    try (KmerSource kmers = open();
        KmerAccumulator accumulator = new KmerAccumulator(kmers.size().k(), job)) {
      MemoryPlan memory = MemoryPlan.of(job);
      KmerSource.Size size = kmers.size();
      String stage = "Reading " + StandardStream.inputName(source);
      job.scratch().require(size.kmers() * Long.BYTES - memory.poolBytes(), stage);
      List<Reader> readers =
          Stage.run(stage, size.pieces(), () -> new Reader(kmers, accumulator), job);
      Histogram counts = counts(readers);
      CountLimits limits = kmers.finish(counts, job);
      long doubled = readers.stream().mapToLong(reader -> reader.doubled).sum();
      KmerSpec spec = spec(size.k(), counts.distinct(), doubled);
      try (DatabaseWriter writer = DatabaseWriter.create(target, spec, memory.streamBytes())) {
        accumulator.writeTo(writer);
        writer.commit(Provenance.of("import", List.of(source), Content.apparent(counts), limits));
      }
    }
  }

  private KmerSource open() {
    return switch (format) {
      case MERYL -> new MerylDatabase(source, source);
      case PACKED_MERYL -> {
        Path folder = job.scratch().newPath(".meryl");
        PackedMeryl.unpack(source, folder, job);
        yield new MerylDatabase(folder, source);
      }
      case FASTK -> new FastkDatabase(FastkDatabase.stub(source));
      case KMC -> new KmcDatabase(KmcDatabase.stem(source));
      case YAK -> new YakDatabase(source);
      case DUMP -> DumpSource.open(source, stdin, job.threads());
    };
  }

  private Histogram counts(List<Reader> readers) {
    Histogram counts = Histogram.sum(readers.stream().map(reader -> reader.counts.build()));
    try {
      counts.total();
    } catch (ArithmeticException e) {
      throw new InputException(source, "its counts add up to 2^63 or more", "check it for damage");
    }
    return counts;
  }

  private KmerSpec spec(int k, long kmers, long doubled) {
    boolean possible = (double) doubled <= MAX_DOUBLED_SHARE * (double) kmers;
    if (statedCompressed && !possible) {
      throw new InputException(
          source, "its k-mers are not homopolymer-compressed", "leave out --compress");
    }
    boolean evident = possible && kmers >= TELLING_KMERS && k >= TELLING_K;
    if (evident) {
      job.monitor().note(source + " is homopolymer-compressed: its k-mers have no doubled bases");
    }
    return new KmerSpec(k, statedCompressed || evident);
  }

  private static final class Reader implements Workers.Worker, KmerSink {
    final Histogram.Builder counts = new Histogram.Builder();
    long doubled;
    private final KmerSource kmers;
    private final KmerAccumulator.Adder adder;
    private final int k;

    /** One bit for each base that another follows. */
    private final long followedInHead;

    private final long followedInTail;

    Reader(KmerSource kmers, KmerAccumulator accumulator) {
      this.kmers = kmers;
      this.adder = accumulator.adder();
      this.k = kmers.size().k();
      this.followedInHead = Kmers.topBits(2 * (k - 1)) & Kmers.LOW_BITS;
      this.followedInTail = Kmers.topBits(2 * (k - 33)) & Kmers.LOW_BITS;
    }

    @Override
    public void run(int piece) {
      kmers.read(piece, this);
    }

    @Override
    public void finish() {
      adder.finish();
    }

    @Override
    public void accept(long head, long tail, long count) {
      if (count == 0) {
        return;
      }
      counts.add(count);
      long repeats =
          (equalBases(head, Kmers.shiftIn(head, tail, 2)) & followedInHead)
              | (equalBases(tail, tail << 2) & followedInTail);
      doubled += (repeats | -repeats) >>> 63;
      long otherHead = Kmers.reverseComplementHead(head, tail, k);
      long otherTail = Kmers.reverseComplementTail(head, k);
      if (Kmers.compare(head, tail, otherHead, otherTail) <= 0) {
        adder.add(head, tail, count);
      } else {
        adder.add(otherHead, otherTail, count);
      }
    }

    private static long equalBases(long word, long other) {
      long differing = word ^ other;
      return ~(differing | (differing >>> 1));
    }
  }
}
