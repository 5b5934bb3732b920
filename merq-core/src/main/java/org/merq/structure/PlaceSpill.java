package org.merq.structure;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjIntConsumer;
import org.merq.placement.PackedAssemblies;
import org.merq.run.Job;
import org.merq.run.Workers;
import org.merq.sort.SpillFile;

/** Records of a few numbers that threads write in any order, and that come back by sequence. */
final class PlaceSpill implements AutoCloseable {
  private static final int BUFFER_RECORDS = 1 << 11;

  private final PackedAssemblies assemblies;
  private final int width;
  private final LongUnaryOperator placeOfFirst;
  private final SpillFile file;
  private final long mostNumbers;

  /**
   * Creates a spill of records of {@code width} numbers.
   *
   * @param placeOfFirst gives a record's place from its first number
   */
  PlaceSpill(PackedAssemblies assemblies, int width, LongUnaryOperator placeOfFirst, Job job) {
    this.assemblies = assemblies;
    this.width = width;
    this.placeOfFirst = placeOfFirst;
    file = new SpillFile(job.scratch());
    mostNumbers = job.memory() / 8 / Long.BYTES;
  }

  @Override
  public void close() {
    file.delete();
  }

  /** One thread's records. */
  final class Writer {
    private final ByteBuffer buffer = newBuffer();

    void add(long number) {
      buffer.putLong(number);
      if (!buffer.hasRemaining()) {
        flush();
      }
    }

    void flush() {
      file.write(buffer.flip(), file.reserve(buffer.limit()));
      buffer.clear();
    }
  }

  /** One assembly's records. Each pass over the file loads as many sequences as fit in memory. */
  final class Reader {
    private final int assembly;
    private final int[] sizes;
    private long[][] batch = {};
    private int first;

    Reader(int assembly) {
      this.assembly = assembly;
      sizes = new int[assemblies.sets().get(assembly).size()];
      scan(0, sizes.length, (record, sequence) -> sizes[sequence] += width);
    }

    /** A sequence's records, one after the other. Sequences must be taken in order. */
    long[] take(int sequence) {
      if (sequence >= first + batch.length) {
        load(sequence);
      }
      return batch[sequence - first];
    }

    private void load(int from) {
      int to = from + 1;
      for (long held = sizes[from]; to < sizes.length && held + sizes[to] <= mostNumbers; to++) {
        held += sizes[to];
      }
      first = from;
      batch = new long[to - from][];
      for (int sequence = from; sequence < to; sequence++) {
        batch[sequence - from] = new long[sizes[sequence]];
      }
      scan(
          from,
          to,
          (record, sequence) -> {
            sizes[sequence] -= width;
            System.arraycopy(record, 0, batch[sequence - from], sizes[sequence], width);
          });
    }

    private void scan(int from, int to, ObjIntConsumer<long[]> action) {
      long start = assemblies.start(assembly, from);
      long end = assemblies.start(assembly, to);
      long bytes = file.reserve(0);
      ByteBuffer buffer = newBuffer();
      long[] record = new long[width];
      for (long at = 0; at < bytes; at += buffer.capacity()) {
        Workers.checkCancelled();
        file.read(buffer.clear().limit((int) Math.min(buffer.capacity(), bytes - at)), at);
        for (LongBuffer numbers = buffer.flip().asLongBuffer(); numbers.hasRemaining(); ) {
          numbers.get(record);
          long place = Math.abs(placeOfFirst.applyAsLong(record[0]));
          if (start <= place && place < end) {
            action.accept(record, assemblies.sequenceAt(assembly, place));
          }
        }
      }
    }
  }

  private ByteBuffer newBuffer() {
    return ByteBuffer.allocate(BUFFER_RECORDS * width * Long.BYTES);
  }
}
