package org.merq.copies;

import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.merq.evidence.Evidence;
import org.merq.position.SequenceSet;
import org.merq.position.Stretch;
import org.merq.position.StretchListener;
import org.merq.run.Scratch;
import org.merq.sort.LongSpill;

/** Averages read count, copies and K* over the k-mers that start in each window of an assembly. */
public final class SignalWindows implements StretchListener, AutoCloseable {
  private static final long MAX_FINELY_CUT_BASES = 10_000_000;
  private static final int FINE_BASES = 100;
  private static final int COARSE_BASES = 1000;
  private static final long NO_VALUE = mean(0, 0);

  private final SequenceSet assembly;
  private final CopyBalance balance;
  private final Coverage coverage;
  private final int width;
  private final LongSpill windows;

  /** The signals, in the order in which a window stores them. */
  public enum Signal {
    READ_DEPTH,
    COPY_NUMBER,
    K_STAR
  }

  public SignalWindows(SequenceSet assembly, Coverage coverage, Scratch scratch) {
    this.assembly = assembly;
    balance = new CopyBalance(coverage);
    this.coverage = coverage;
    width = assembly.totalLength() <= MAX_FINELY_CUT_BASES ? FINE_BASES : COARSE_BASES;
    windows = new LongSpill(scratch);
  }

  /** The bases in every window but a sequence's last. */
  public int width() {
    return width;
  }

  @Override
  public int lookBack() {
    return width;
  }

  /** A window belongs to the stretch in which it ends. */
  @Override
  public Preparer preparer() {
    LocalDepth local = coverage.bias().along(assembly);
    return stretch -> {
      LongStream.Builder words = LongStream.builder();
      for (int from = startOfWindow(stretch), to; from < stretch.to(); from = to) {
        long start = stretch.coordinate(from) / width * width;
        to = endOfWindow(stretch, from, start + width);
        if (stretch.coordinate(to) >= start + width || stretch.endsSequence()) {
          describe(stretch, from, to, local, words);
        }
      }
      return () -> words.build().forEach(windows::add);
    };
  }

  /** After the scan, passes on the windows in which a signal has a value. */
  public void forEach(Signal signal, WindowSink sink) {
    for (LongSpill.Reader in = windows.reader(); in.hasNext(); ) {
      long windowStart = in.next();
      long depthAndCopies = in.next();
      long sequenceAndKStar = in.next();
      int owner = (int) (sequenceAndKStar >>> Integer.SIZE);
      long bits =
          switch (signal) {
            case READ_DEPTH -> depthAndCopies >>> Integer.SIZE;
            case COPY_NUMBER -> depthAndCopies;
            case K_STAR -> sequenceAndKStar;
          };
      float value = Float.intBitsToFloat((int) bits);
      if (!Float.isNaN(value)) {
        sink.add(owner, windowStart, Math.min(windowStart + width, assembly.length(owner)), value);
      }
    }
  }

  @Override
  public void close() {
    windows.close();
  }

  private int startOfWindow(Stretch stretch) {
    long start = stretch.coordinate(stretch.from()) / width * width;
    int from = stretch.from();
    while (stretch.position(from) > 0 && stretch.coordinate(from - 1) >= start) {
      from--;
    }
    return from;
  }

  /** A position is at least one base, so only compression makes this step back. */
  private static int endOfWindow(Stretch stretch, int from, long end) {
    int to = (int) Math.min(stretch.to(), from + end - stretch.coordinate(from));
    while (stretch.coordinate(to - 1) >= end) {
      to--;
    }
    return to;
  }

  private void describe(Stretch stretch, int from, int to, LocalDepth local, LongConsumer words) {
    long[] values = stretch.values();
    long kmers = 0;
    long readCounts = 0;
    long copies = 0;
    for (int i = from; i < to; i++) {
      kmers += -values[i] >>> 63;
      readCounts += Evidence.readCount(values[i]);
      copies += Evidence.ownCopies(values[i]);
    }
    if (kmers > 0) {
      words.accept(stretch.coordinate(from) / width * width);
      boolean known =
          coverage.limits().cap() == 0
              || Arrays.stream(values, from, to).noneMatch(coverage::isCapped);
      words.accept(
          ((known ? mean((double) readCounts, kmers) : NO_VALUE) << Integer.SIZE)
              | mean((double) copies, kmers));
      words.accept(
          ((long) stretch.sequence() << Integer.SIZE)
              | (known ? meanKStar(stretch, from, to, local) : NO_VALUE));
    }
  }

  private long meanKStar(Stretch stretch, int from, int to, LocalDepth local) {
    long[] values = stretch.values();
    double sum = 0;
    int samples = 0;
    for (int i = stretch.nextSample(from, CopyBalance.STRIDE); i < to; i += CopyBalance.STRIDE) {
      if (Evidence.readCount(values[i]) > 0) {
        double factor = local.factor(stretch.sequence(), stretch.position(i));
        sum += balance.kStar(values[i], balance.depth(values[i], factor));
        samples++;
      }
    }
    return mean(sum, samples);
  }

  /** The bits of a float, which is NaN for no terms. */
  private static long mean(double sum, long terms) {
    return Integer.toUnsignedLong(Float.floatToIntBits((float) (sum / (double) terms)));
  }
}
