package org.merq.db;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.merq.kmer.Histogram;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;
import org.merq.run.InputException;
import org.merq.run.Io;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.Stage;

/** An open .kdb file. Any number of threads may read it, each through its own cursor. */
public final class KmerDatabase implements AutoCloseable {
  /** Room for tens of millions of histogram rows. */
  private static final int MAX_FOOTER_BYTES = 1 << 28;

  private final Path file;
  private final FileChannel channel;
  private final KmerSpec spec;
  private final int version;
  private final Footer footer;
  private final long[] starts = new long[Kmers.PARTITIONS + 1];
  private final BlockDirectory directory = new BlockDirectory(this);

  private KmerDatabase(Path file, FileChannel channel) throws IOException {
    this.file = file;
    this.channel = channel;
    long size = channel.size();
    long position = 0;
    try {
      DamageException.require(size >= Header.BYTES + Footer.TRAILER_BYTES, "it is cut short");
      byte[] header = read(0, Header.BYTES);
      spec = Header.decode(header, file);
      version = Header.version(header);
      position = size - Footer.TRAILER_BYTES;
      ByteBuffer trailer =
          ByteBuffer.wrap(read(position, Footer.TRAILER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
      DamageException.require(trailer.getLong(8) == Header.MAGIC, "its end is missing");
      int length = trailer.getInt(0);
      DamageException.require(
          length >= 0 && length <= Math.min(MAX_FOOTER_BYTES, position - Header.BYTES),
          "the index has an impossible size");
      position -= length;
      byte[] bytes = read(position, length);
      DamageException.require(
          Bits.checksum(bytes, 0, length) == trailer.getInt(4),
          "the index does not match its checksum");
      footer = Footer.decode(ByteBuffer.wrap(bytes), position - Header.BYTES, version);
    } catch (DamageException e) {
      throw e.at(file, position);
    }
    starts[0] = Header.BYTES;
    for (int partition = 0; partition < Kmers.PARTITIONS; partition++) {
      starts[partition + 1] = starts[partition] + footer.partitionBytes()[partition];
    }
  }

  /** Opens a database and checks its header and index. Blocks are checked as they are read. */
  public static KmerDatabase open(Path file) {
    try {
      FileChannel channel = FileChannel.open(file);
      try {
        if (!isDatabase(file)) {
          throw new InputException(file, "not a merq database", "make one with merq count");
        }
        return new KmerDatabase(file, channel);
      } catch (IOException | RuntimeException e) {
        channel.close();
        throw e;
      }
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
  }

  /** Whether this is a regular file that starts as a .kdb does. */
  public static boolean isDatabase(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return isDatabaseStart(in.readNBytes(Long.BYTES));
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
  }

  /** Whether a .kdb starts with these bytes, of which it takes eight to tell. */
  public static boolean isDatabaseStart(byte[] start) {
    return start.length >= Long.BYTES && Bits.word(start, 0) == Header.MAGIC;
  }

  public Path file() {
    return file;
  }

  public int formatVersion() {
    return version;
  }

  public KmerSpec spec() {
    return spec;
  }

  public Histogram histogram() {
    return footer.histogram();
  }

  public Provenance provenance() {
    return footer.provenance();
  }

  /** The number of distinct k-mers in one of the {@link Kmers#PARTITIONS}. */
  public long kmersIn(int partition) {
    return footer.partitionKmers()[partition];
  }

  /** A cursor for one thread. It takes about 400 KB. */
  public KmerCursor cursor() {
    return new KmerCursor(this);
  }

  /** A lookup of single k-mers for one thread. It takes about 130 KB. */
  public PointLookup pointLookup() {
    return new PointLookup(this);
  }

  /** Reads every block, and checks the stored histogram against the counts. */
  public void verify(Job job) {
    CountTally counts = new CountTally();
    Stage.run("Verifying", Kmers.PARTITIONS, () -> cursor().feeding(counts.sink()), job);
    if (!counts.sum().equals(histogram())) {
      throw new DamageException("the histogram does not match the counts")
          .at(file, starts[Kmers.PARTITIONS]);
    }
  }

  @Override
  public void close() {
    Io.run("close", file, channel::close);
  }

  BlockDirectory.Blocks blocks(int partition) {
    return directory.of(partition);
  }

  /** Reads one of a partition's blocks, undecoded, and checks its checksum. */
  BlockLayout readBlock(BlockDirectory.Blocks blocks, int block, byte[] into) {
    long start = blocks.starts()[block];
    try {
      int length = (int) (blocks.starts()[block + 1] - start);
      read(start, ByteBuffer.wrap(into, 0, length));
      BlockLayout.requireChecksum(into, 0, length);
      return BlockLayout.read(into, 0);
    } catch (DamageException e) {
      throw e.at(file, start);
    }
  }

  long start(int partition) {
    return starts[partition];
  }

  void read(long position, ByteBuffer into) throws DamageException {
    try {
      long offset = position - into.position();
      while (into.hasRemaining()) {
        DamageException.require(
            channel.read(into, offset + into.position()) >= 0, "it is cut short");
      }
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
  }

  private byte[] read(long position, int length) throws DamageException {
    byte[] bytes = new byte[length];
    read(position, ByteBuffer.wrap(bytes));
    return bytes;
  }
}
