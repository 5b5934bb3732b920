package org.merq.placement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.merq.run.Job;
import org.merq.sort.Spill;

/** Records that threads add in any order, and that come back by sequence. */
public final class SequenceSpill<T> implements AutoCloseable {
  /** One batch of sequences may take the memory divided by this, as four are held at once. */
  private static final int BATCH_SHARE = 8;

  /** What a sequence takes in a batch, even without records. */
  private static final int LIST_BYTES = 80;

  private final PackedAssemblies assemblies;
  private final ToLongFunction<T> placeOf;
  private final ToIntFunction<T> bytesOf;

  /** These two are by assembly: its records, and the memory that those of each sequence take. */
  private final List<Spill<T>> files;

  private final long[][] bytes;

  public SequenceSpill(
      PackedAssemblies assemblies,
      Supplier<Spill<T>> file,
      ToLongFunction<T> placeOf,
      ToIntFunction<T> bytesOf) {
    this.assemblies = assemblies;
    this.placeOf = placeOf;
    this.bytesOf = bytesOf;
    bytes = assemblies.sets().stream().map(set -> new long[set.size()]).toArray(long[][]::new);
    files = Stream.generate(file).limit(bytes.length).toList();
  }

  /** A long read makes only a few records, so one lock for each assembly is enough. */
  public void add(T record) {
    long place = placeOf.applyAsLong(record);
    int assembly = assemblies.assemblyAt(place);
    int sequence = assemblies.sequenceAt(assembly, place);
    synchronized (files.get(assembly)) {
      files.get(assembly).add(record);
      bytes[assembly][sequence] += bytesOf.applyAsInt(record);
    }
  }

  /**
   * Gives the records of each of an assembly's sequences, which must be asked for in order. Each
   * pass over the file loads as many sequences as fit in memory.
   */
  public IntFunction<List<T>> reader(int assembly, Job job) {
    Map<Integer, List<T>> batch = new HashMap<>();
    return sequence -> {
      if (batch.isEmpty()) {
        load(assembly, sequence, job.memory() / BATCH_SHARE, batch);
      }
      return requireNonNull(batch.remove(sequence));
    };
  }

  @Override
  public void close() {
    files.forEach(Spill::close);
  }

  private void load(int assembly, int from, long maxBytes, Map<Integer, List<T>> batch) {
    long held = 0;
    for (int sequence = from; sequence < bytes[assembly].length; sequence++) {
      held += bytes[assembly][sequence] + LIST_BYTES;
      if (sequence > from && held > maxBytes) {
        break;
      }
      batch.put(sequence, new ArrayList<>());
    }
    for (T record : files.get(assembly)) {
      List<T> records = batch.get(assemblies.sequenceAt(assembly, placeOf.applyAsLong(record)));
      if (records != null) {
        records.add(record);
      }
    }
  }
}
