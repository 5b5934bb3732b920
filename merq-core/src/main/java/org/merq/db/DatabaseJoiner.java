package org.merq.db;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.merq.io.AtomicFile;
import org.merq.kmer.Histogram;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;
import org.merq.run.MerqException;

/** Joins databases that hold separate ranges of partitions, by copying their blocks undecoded. */
public final class DatabaseJoiner {
  private static final int BUFFER_BYTES = 1 << 20;

  private record Range(Path file, int first, int last) {}

  private final List<Range> ranges;
  private final long[] partitionBytes = new long[Kmers.PARTITIONS];
  private final long[] partitionKmers = new long[Kmers.PARTITIONS];
  private final Histogram.Builder histogram = new Histogram.Builder();
  private final byte[] block = new byte[BlockLayout.MAX_BYTES + Bits.SLACK];

  private DatabaseJoiner(List<Range> ranges) {
    this.ranges = ranges;
  }

  /** A joiner for these databases of one spec, in any order, unless their ranges overlap. */
  public static Optional<DatabaseJoiner> of(List<Path> files) {
    List<Range> ranges = new ArrayList<>();
    for (Path file : files) {
      try (KmerDatabase database = KmerDatabase.open(file)) {
        int[] held =
            IntStream.range(0, Kmers.PARTITIONS).filter(p -> database.kmersIn(p) > 0).toArray();
        if (held.length > 0) {
          Range range = new Range(file, held[0], held[held.length - 1]);
          if (ranges.stream()
              .anyMatch(r -> r.first() <= range.last() && range.first() <= r.last())) {
            return Optional.empty();
          }
          ranges.add(range);
        }
      }
    }
    ranges.sort(Comparator.comparingInt(Range::first));
    return Optional.of(new DatabaseJoiner(ranges));
  }

  /** Writes the joined database; call it once. */
  public void writeTo(Path target, KmerSpec spec, Provenance provenance) {
    try (AtomicFile file = AtomicFile.create(target)) {
      try (OutputStream out =
          new BufferedOutputStream(Files.newOutputStream(file.staged()), BUFFER_BYTES)) {
        out.write(Header.encode(spec));
        for (Range range : ranges) {
          append(range, out);
        }
        out.write(
            new Footer(partitionBytes, partitionKmers, histogram.build(), provenance).encode());
      } catch (IOException e) {
        throw MerqException.io("write", target, e);
      }
      file.commit();
    }
  }

  private void append(Range range, OutputStream out) throws IOException {
    try (KmerDatabase database = KmerDatabase.open(range.file())) {
      histogram.addAll(database.histogram());
      for (int partition = range.first(); partition <= range.last(); partition++) {
        long start = database.start(partition);
        long end = database.start(partition + 1);
        partitionBytes[partition] = end - start;
        partitionKmers[partition] = database.kmersIn(partition);
        for (long position = start; position < end; ) {
          int length = readBlock(database, position, end);
          out.write(block, 0, length);
          position += length;
        }
      }
    }
  }

  private int readBlock(KmerDatabase database, long position, long end) {
    try {
      database.read(position, ByteBuffer.wrap(block, 0, BlockLayout.HEADER_BYTES));
      int checked = BlockLayout.read(block, 0).checksumAt(database.spec().k());
      int length = checked + BlockLayout.CHECKSUM_BYTES;
      DamageException.require(
          length <= Math.min(BlockLayout.MAX_BYTES, end - position),
          "a block runs past its partition");
      database.read(position, ByteBuffer.wrap(block, 0, length));
      DamageException.require(
          Bits.checksum(block, 0, checked) == (int) Bits.word(block, checked),
          "a block does not match its checksum");
      return length;
    } catch (DamageException e) {
      throw e.at(database.file(), position);
    }
  }
}
