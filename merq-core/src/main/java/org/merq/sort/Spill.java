package org.merq.sort;

import com.google.common.collect.AbstractIterator;
import java.io.Closeable;
import java.util.Iterator;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.merq.run.Scratch;

/** Records that one thread appends to a temporary file, and reads back in order at will. */
public final class Spill<T> implements Iterable<T>, Closeable {
  private final LongSpill numbers;
  private final BiConsumer<T, LongSpill> writer;
  private final Function<LongSpill.Reader, T> reader;
  private long size;

  public Spill(
      Scratch scratch, BiConsumer<T, LongSpill> writer, Function<LongSpill.Reader, T> reader) {
    numbers = new LongSpill(scratch);
    this.writer = writer;
    this.reader = reader;
  }

  public void add(T record) {
    writer.accept(record, numbers);
    size++;
  }

  public long size() {
    return size;
  }

  /** Nothing may be added while it is in use. */
  @Override
  public Iterator<T> iterator() {
    LongSpill.Reader in = numbers.reader();
    return new AbstractIterator<>() {
      @Override
      protected @Nullable T computeNext() {
        return in.hasNext() ? reader.apply(in) : endOfData();
      }
    };
  }

  @Override
  public void close() {
    numbers.close();
  }
}
