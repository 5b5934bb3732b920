package org.merq.lookup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.merq.lookup.ReadLibrary.Layout;
import org.merq.run.Job;
import org.merq.run.WarningCode;
import org.merq.seq.MateReader;
import org.merq.seq.RecordReader;
import org.merq.seq.SequenceFormat;
import org.merq.seq.SequenceInput;
import org.merq.seq.SequenceRecord;

/** Reads a library in batches that depend on nothing but its content. */
final class FragmentReader implements AutoCloseable {
  private static final long BATCH_BYTES = 1 << 20;

  private final SequenceFormat format;
  private final Supplier<@Nullable Fragment> fragments;
  private final Runnable closer;
  private final Path file;
  private final Job job;
  private @Nullable SequenceRecord waiting;
  private boolean loneFirstMate;
  private boolean loneSecondMate;

  FragmentReader(ReadLibrary library, SequenceInput context, Job job) {
    this.job = job;
    file = library.files().get(0);
    Layout layout = library.layout();
    if (layout == Layout.PAIRED || layout == Layout.INTERLEAVED) {
      MateReader reader =
          layout == Layout.PAIRED
              ? MateReader.open(file, library.files().get(1), context)
              : MateReader.interleaved(file, context);
      format = reader.outputFormat();
      fragments = () -> pair(reader.next());
      closer = reader::close;
    } else {
      RecordReader reader = RecordReader.open(file, context);
      format = reader.outputFormat();
      fragments = layout == Layout.MIXED ? () -> readOrPair(reader) : () -> single(reader.next());
      closer = reader::close;
    }
  }

  static boolean areSurelyMates(SequenceRecord one, SequenceRecord other) {
    return isShort(one)
        && isShort(other)
        && one.isMateOf(other)
        && (one.name().equals(other.name()) || mateNumber(one) > 0);
  }

  SequenceFormat format() {
    return format;
  }

  /** The next batch; null at the end. */
  @Nullable List<Fragment> next() {
    List<Fragment> batch = new ArrayList<>();
    long bytes = 0;
    while (bytes < BATCH_BYTES) {
      Fragment fragment = fragments.get();
      if (fragment == null) {
        break;
      }
      batch.add(fragment);
      for (SequenceRecord read : fragment.reads()) {
        bytes += read.footprint();
      }
    }
    return batch.isEmpty() ? null : batch;
  }

  @Override
  public void close() {
    closer.run();
  }

  private @Nullable Fragment readOrPair(RecordReader reader) {
    SequenceRecord read = waiting != null ? waiting : reader.next();
    if (read == null) {
      return null;
    }
    SequenceRecord following = reader.next();
    if (following != null && areSurelyMates(read, following)) {
      waiting = null;
      return new Fragment(List.of(read, following));
    }
    waiting = following;
    watchForMatesApart(read);
    return single(read);
  }

  private void watchForMatesApart(SequenceRecord lone) {
    if (!isShort(lone) || (loneFirstMate && loneSecondMate)) {
      return;
    }
    int number = mateNumber(lone);
    loneFirstMate |= number == 1;
    loneSecondMate |= number == 2;
    if (loneFirstMate && loneSecondMate) {
      job.warn(
          WarningCode.MATES_APART,
          file
              + " has first and second mates that do not stand side by side, so each is judged"
              + " alone. Bring them together with 'samtools collate' or 'seqkit pair'.");
    }
  }

  private static boolean isShort(SequenceRecord read) {
    return read.bases().length <= ReadLibrary.LONGEST_MATE;
  }

  private static int mateNumber(SequenceRecord read) {
    String name = read.name();
    return name.endsWith("/1") ? 1 : name.endsWith("/2") ? 2 : 0;
  }

  private static @Nullable Fragment single(@Nullable SequenceRecord read) {
    return read == null ? null : new Fragment(List.of(read));
  }

  private static @Nullable Fragment pair(MateReader.@Nullable Mates mates) {
    return mates == null ? null : new Fragment(List.of(mates.first(), mates.second()));
  }
}
