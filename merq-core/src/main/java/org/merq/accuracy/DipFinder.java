package org.merq.accuracy;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.merq.evidence.Evidence;
import org.merq.position.PositionListener;
import org.merq.position.Stretch;

/** Finds the dips along an assembly, and samples the depth at which errors would lie. */
final class DipFinder implements PositionListener {
  /** Up to this many k-mers in a row are held by the reads by chance, within foreign sequence. */
  private static final int MOST_CHANCE_HITS = 6;

  private static final int SAMPLE_STRIDE = 128;

  private final int k;
  private final DepthScale scale;
  private final DipTally tally;
  private final Consumer<Dip> unsupported;
  private final int highestCount;
  private int sequence;
  private long previous;
  private @Nullable Dip open;
  private int ceiling;

  /** The latest dip, kept until it is clear that the next is no part of it. */
  private @Nullable Dip closed;

  /** All dips go into the tally, and those of level zero also to {@code unsupported}. */
  DipFinder(int k, DepthScale scale, DipTally tally, Consumer<Dip> unsupported) {
    this.k = k;
    this.scale = scale;
    this.tally = tally;
    this.unsupported = unsupported;
    highestCount = Math.max(DipTally.HIGHEST_LEVEL, scale.highestNoise());
  }

  @Override
  public void begin(int sequence) {
    this.sequence = sequence;
    previous = 0;
  }

  @Override
  public void accept(Stretch stretch) {
    long[] values = stretch.values();
    int from = stretch.from();
    int to = stretch.to();
    for (int i = next(values, from, to); i < to; i = next(values, i + 1, to)) {
      step(stretch, i, i == from ? previous : values[i - 1]);
    }
    previous = values[to - 1];
    sample(values, from + Math.floorMod(-stretch.position(from), SAMPLE_STRIDE), to);
  }

  @Override
  public void end(int sequence) {
    if (open != null) {
      close(open, Dip.NO_FLANK);
    }
    release();
  }

  /** The next index that can start, extend or end a dip. */
  private int next(long[] values, int from, int to) {
    return open != null ? from : nextLow(values, from, to, highestCount);
  }

  private static int nextLow(long[] values, int from, int to, int highest) {
    for (int i = from; i < to; i++) {
      if (Evidence.readCount(values[i]) <= highest) {
        return i;
      }
    }
    return to;
  }

  /** An error's flanks would be the k-mers k + 1 apart. */
  private void sample(long[] values, int from, int to) {
    for (int i = from; i < to; i += SAMPLE_STRIDE) {
      long across = values[Math.min(to - 1, i + k + 1)];
      int left = scale.depth(values[i]);
      int right = across == 0 ? left : scale.depth(across);
      if (left > 0 && right > 0) {
        tally.addSite(left, right);
      }
    }
  }

  private void step(Stretch stretch, int index, long before) {
    long value = stretch.values()[index];
    long count = Evidence.readCount(value);
    if (open != null && (value == 0 || count > ceiling)) {
      close(open, value == 0 ? Dip.NO_FLANK : scale.depth(value));
    } else if (value != 0 && (open == null || count < open.level)) {
      open =
          before == 0 || count < Evidence.readCount(before) ? start(stretch, index, before) : null;
    }
    if (open != null) {
      open.last = stretch.position(index);
      open.kmers++;
      open.unsupported += count == 0 ? 1 : 0;
      open.exitStart = stretch.coordinate(index);
      open.exitEnd = stretch.coordinate(index + 1);
      open.end = stretch.coordinate(index + k);
    }
  }

  private @Nullable Dip start(Stretch stretch, int index, long before) {
    int count = (int) Evidence.readCount(stretch.values()[index]);
    int noise = scale.noise(scale.depth(before));
    if (count > Math.max(noise, DipTally.HIGHEST_LEVEL)) {
      return null;
    }
    ceiling = Math.max(count, noise);
    Dip dip = new Dip();
    dip.sequence = sequence;
    dip.level = count <= noise ? 0 : count;
    dip.leftDepth = before == 0 ? Dip.NO_FLANK : scale.depth(before);
    dip.first = stretch.position(index);
    dip.start = stretch.coordinate(index);
    dip.entryStart = stretch.coordinate(index + k - 1);
    dip.entryEnd = stretch.coordinate(index + k);
    return dip;
  }

  private void close(Dip dip, int rightDepth) {
    dip.rightDepth = rightDepth;
    open = null;
    if (closed != null && isContinued(closed, dip)) {
      closed.append(dip);
    } else {
      release();
      closed = dip;
    }
  }

  private boolean isContinued(Dip earlier, Dip later) {
    return earlier.level == later.level
        && earlier.rightDepth != Dip.NO_FLANK
        && later.leftDepth != Dip.NO_FLANK
        && (later.last - earlier.first < k || later.first - earlier.last <= MOST_CHANCE_HITS + 1);
  }

  private void release() {
    if (closed != null) {
      tally.add(closed);
      if (closed.level == 0) {
        unsupported.accept(closed);
      }
    }
    closed = null;
  }
}
