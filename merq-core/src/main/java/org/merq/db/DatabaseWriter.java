package org.merq.db;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.merq.io.AtomicFile;
import org.merq.io.OrderedOutput;
import org.merq.kmer.Histogram;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;
import org.merq.run.Background;
import org.merq.run.MerqException;

/**
 * Writes a .kdb from many threads. Every one of the {@link Kmers#PARTITIONS} must be begun, in
 * rising order, and ended by some {@link PartitionEncoder}; {@code Workers.forEach} hands them out
 * so. The file appears only on {@link #commit}.
 */
public final class DatabaseWriter implements AutoCloseable {
  /** The disk takes these while the last eighth is encoded, so that the commit waits for little. */
  private static final int EARLY_PARTITIONS = Kmers.PARTITIONS * 7 / 8;

  private final Path target;
  private final int k;
  private final AtomicFile file;
  private final OutputStream out;
  private final OrderedOutput ordered;
  private final long[] partitionBytes = new long[Kmers.PARTITIONS];
  private final long[] partitionKmers = new long[Kmers.PARTITIONS];
  private final AtomicInteger ended = new AtomicInteger();
  private final CountTally counts = new CountTally();

  private volatile Supplier<?> forced = () -> true;

  private DatabaseWriter(Path target, KmerSpec spec, AtomicFile file, long bufferBytes)
      throws IOException {
    this.target = target;
    this.k = spec.k();
    this.file = file;
    this.out = new BufferedOutputStream(Files.newOutputStream(file.staged()), 1 << 18);
    this.ordered = new OrderedOutput(out, target.toString(), bufferBytes);
    out.write(Header.encode(spec));
  }

  /**
   * Fails at once if the target cannot be written.
   *
   * @param bufferBytes memory for partitions that are finished before their turn
   */
  public static DatabaseWriter create(Path target, KmerSpec spec, long bufferBytes) {
    AtomicFile file = AtomicFile.create(target);
    try {
      return new DatabaseWriter(target, spec, file, bufferBytes);
    } catch (IOException e) {
      file.close();
      throw MerqException.io("write", target, e);
    }
  }

  /** An encoder for one thread. It takes about 400 KB. */
  public PartitionEncoder encoder() {
    return new PartitionEncoder(this, k, ordered.lane(), counts.part());
  }

  /** Of the k-mers written so far. */
  public Histogram histogram() {
    return counts.sum();
  }

  /** Writes the index, and gives the file its name. */
  public synchronized void commit(Provenance provenance) {
    if (ended.get() != Kmers.PARTITIONS) {
      throw new IllegalStateException("only " + ended + " partitions were written");
    }
    try (out) {
      out.write(new Footer(partitionBytes, partitionKmers, counts.sum(), provenance).encode());
    } catch (IOException e) {
      throw MerqException.io("write", target, e);
    } catch (ArithmeticException e) {
      throw new MerqException(
          "cannot write " + target + ": its counts add up to 2^63 or more; use smaller counts", e);
    }
    var unused = forced.get();
    file.commit();
  }

  @Override
  public void close() {
    try (file) {
      out.close();
    } catch (IOException e) {
      // Only an uncommitted file can fail here, and it is being discarded.
    }
  }

  void ended(int partition, long bytes, long kmers) {
    partitionBytes[partition] = bytes;
    partitionKmers[partition] = kmers;
    if (ended.incrementAndGet() == EARLY_PARTITIONS) {
      forced =
          Background.compute(
              () -> {
                file.force();
                return true;
              });
    }
  }
}
