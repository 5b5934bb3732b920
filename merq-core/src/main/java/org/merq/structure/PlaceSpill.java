package org.merq.structure;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import org.merq.placement.PackedAssemblies;
import org.merq.run.Job;
import org.merq.sort.LongSpill;

/** Records of numbers that threads write in any order, and that come back by sequence. */
final class PlaceSpill implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;

  /** The share of the memory that one batch of sequences may take. */
  private static final int BATCH_SHARE = 6;

  private final PackedAssemblies assemblies;
  private final LongUnaryOperator placeOf;
  private final LongToIntFunction widthOf;
  private final LongSpill[] files;

  /** A record's first number must tell its place, and how many numbers it has. */
  PlaceSpill(
      PackedAssemblies assemblies, LongUnaryOperator placeOf, LongToIntFunction widthOf, Job job) {
    this.assemblies = assemblies;
    this.placeOf = placeOf;
    this.widthOf = widthOf;
    files = new LongSpill[assemblies.sets().size()];
    Arrays.setAll(files, assembly -> new LongSpill(job.scratch()));
  }

  @Override
  public void close() {
    Arrays.stream(files).forEach(LongSpill::close);
  }

  /** One thread's records. */
  final class Writer {
    private final ByteBuffer[] buffers = new ByteBuffer[files.length];

    Writer() {
      Arrays.setAll(buffers, assembly -> ByteBuffer.allocate(BUFFER_BYTES));
    }

    /** Starts a record, and returns the buffer that takes its other numbers. */
    ByteBuffer add(long first) {
      int assembly = assemblies.assemblyAt(placeOf.applyAsLong(first));
      int bytes = widthOf.applyAsInt(first) * Long.BYTES;
      if (buffers[assembly].remaining() < bytes) {
        flush(assembly);
        if (buffers[assembly].capacity() < bytes) {
          buffers[assembly] = ByteBuffer.allocate(bytes);
        }
      }
      return buffers[assembly].putLong(first);
    }

    void flush() {
      for (int assembly = 0; assembly < files.length; assembly++) {
        flush(assembly);
      }
    }

    private void flush(int assembly) {
      files[assembly].addAll(buffers[assembly].flip().asLongBuffer());
      buffers[assembly].clear();
    }
  }

  /** One assembly's records. Each pass over its file loads as many sequences as fit in memory. */
  final class Reader {
    private final int assembly;

    private final long mostNumbers;

    /** For each sequence, its numbers that are not yet loaded. */
    private final int[] sizes;

    private long[][] batch = {};
    private int first;

    Reader(int assembly, Job job) {
      mostNumbers = job.memory() / BATCH_SHARE / Long.BYTES;
      this.assembly = assembly;

      sizes = new int[assemblies.sets().get(assembly).size()];
      for (LongSpill.Reader in = files[assembly].reader(); in.hasNext(); ) {
        long head = in.next();
        int width = widthOf.applyAsInt(head);
        sizes[sequenceOf(head)] = Math.addExact(sizes[sequenceOf(head)], width);
        in.skip(width - 1);
      }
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
      Arrays.setAll(batch, index -> new long[sizes[from + index]]);
      for (LongSpill.Reader in = files[assembly].reader(); in.hasNext(); ) {
        long head = in.next();
        int width = widthOf.applyAsInt(head);
        int sequence = sequenceOf(head);
        if (from <= sequence && sequence < to) {
          sizes[sequence] -= width;
          batch[sequence - from][sizes[sequence]] = head;
          for (int i = 1; i < width; i++) {
            batch[sequence - from][sizes[sequence] + i] = in.next();
          }
        } else {
          in.skip(width - 1);
        }
      }
    }

    private int sequenceOf(long head) {
      return assemblies.sequenceAt(assembly, placeOf.applyAsLong(head));
    }
  }
}
