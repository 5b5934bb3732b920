package org.merq.copies;

import org.merq.evidence.Evidence;
import org.merq.position.PositionListener;
import org.merq.position.SequenceSet;
import org.merq.position.Stretch;
import org.merq.run.Scratch;
import org.merq.sort.LongSpill;

/** Averages read count, copies and K* over the k-mers that start in each window of an assembly. */
public final class SignalWindows implements PositionListener, AutoCloseable {
  private static final long MOST_FINELY_CUT_BASES = 10_000_000;
  private static final int FINE_WIDTH = 100;
  private static final int COARSE_WIDTH = 1000;

  private final SequenceSet assembly;
  private final CopyBalance balance;
  private final LocalDepth local;
  private final int width;
  private final LongSpill windows;
  private int sequence;
  private long start;
  private long kmers;
  private long readCounts;
  private long copies;
  private int samples;
  private double kStars;

  /** The signals, in the order in which a window stores them. */
  public enum Signal {
    READ_DEPTH,
    COPY_NUMBER,
    K_STAR
  }

  public SignalWindows(SequenceSet assembly, Coverage coverage, Scratch scratch) {
    this.assembly = assembly;
    balance = new CopyBalance(coverage);
    local = coverage.bias().along(assembly);
    width = assembly.totalLength() <= MOST_FINELY_CUT_BASES ? FINE_WIDTH : COARSE_WIDTH;
    windows = new LongSpill(scratch);
  }

  /** The bases in every window but a sequence's last. */
  public int width() {
    return width;
  }

  @Override
  public void begin(int sequence) {
    this.sequence = sequence;
    start = 0;
  }

  @Override
  public void accept(Stretch stretch) {
    int from = stretch.from();
    while (from < stretch.to()) {
      if (stretch.coordinate(from) >= start + width) {
        store();
        start = stretch.coordinate(from) / width * width;
      }
      int to = endOfWindow(stretch, from);
      sum(stretch.values(), from, to);
      sample(stretch, CopyBalance.firstSample(stretch, from), to);
      from = to;
    }
  }

  @Override
  public void end(int sequence) {
    store();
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

  /** A position is at least one base, so only compression makes this step back. */
  private int endOfWindow(Stretch stretch, int from) {
    long end = start + width;
    int to = (int) Math.min(stretch.to(), from + end - stretch.coordinate(from));
    while (stretch.coordinate(to - 1) >= end) {
      to--;
    }
    return to;
  }

  private void sum(long[] values, int from, int to) {
    long present = 0;
    long counts = 0;
    long own = 0;
    for (int i = from; i < to; i++) {
      present += -values[i] >>> 63;
      counts += Evidence.readCount(values[i]);
      own += Evidence.ownCopies(values[i]);
    }
    kmers += present;
    readCounts += counts;
    copies += own;
  }

  private void sample(Stretch stretch, int from, int to) {
    long[] values = stretch.values();
    for (int i = from; i < to; i += CopyBalance.STRIDE) {
      if (Evidence.readCount(values[i]) > 0) {
        double factor = local.factor(sequence, stretch.position(i));
        kStars += balance.kStar(values[i], balance.depth(values[i], factor));
        samples++;
      }
    }
  }

  private void store() {
    if (kmers > 0) {
      windows.add(start);
      windows.add(
          (mean((double) readCounts, kmers) << Integer.SIZE) | mean((double) copies, kmers));
      windows.add(((long) sequence << Integer.SIZE) | mean(kStars, samples));
    }
    kmers = 0;
    readCounts = 0;
    copies = 0;
    samples = 0;
    kStars = 0;
  }

  /** The bits of a float, which is NaN for no terms. */
  private static long mean(double sum, long terms) {
    return Integer.toUnsignedLong(Float.floatToIntBits((float) (sum / (double) terms)));
  }
}
