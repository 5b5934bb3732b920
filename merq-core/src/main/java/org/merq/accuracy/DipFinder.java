package org.merq.accuracy;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.merq.evidence.Evidence;

/** Finds the dips along an assembly, and samples the depth at which errors would lie. */
final class DipFinder implements ScanBuffer.Reader {
  /** Up to this many k-mers in a row are held by the reads by chance, within foreign sequence. */
  private static final int MOST_CHANCE_HITS = 6;

  private static final int SAMPLE_STRIDE = 256;

  private final int k;
  private final DepthScale scale;
  private final DipTally tally;
  private final UnsupportedSequences unsupported;
  private final Consumer<Dip> dips;
  private final int highestCount;
  private @Nullable Dip open;
  private int ceiling;

  /** The latest dip, kept until it is clear that the next is no part of it. */
  private @Nullable Dip closed;

  /** The tally gets the sampled sites only. */
  DipFinder(DipTally tally, UnsupportedSequences unsupported, Consumer<Dip> dips) {
    this.unsupported = unsupported;
    this.k = tally.k;
    this.scale = tally.scale;
    this.tally = tally;
    this.dips = dips;
    highestCount = scale.fold * Math.max(DipTally.HIGHEST_LEVEL, scale.highestNoise());
  }

  @Override
  public void read(ScanBuffer buffer, int from, int to) {
    for (int i = next(buffer, from, to); i < to; i = next(buffer, i + 1, to)) {
      step(buffer, i);
    }
    sample(buffer, from + Math.floorMod(-buffer.position(from), SAMPLE_STRIDE), to);
  }

  @Override
  public void end(ScanBuffer buffer) {
    if (open != null) {
      close(open, Dip.NO_FLANK);
    }
    release();
  }

  /** The next index that can start, extend or end a dip. */
  private int next(ScanBuffer buffer, int from, int to) {
    return open != null ? from : nextLow(buffer.values, from, to, highestCount);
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
  private void sample(ScanBuffer buffer, int from, int to) {
    for (int i = from; i < to; i += SAMPLE_STRIDE) {
      if (buffer.count(i) > 0 && buffer.count(i + k + 1) > 0) {
        tally.addSite(buffer.depth(i, -1), buffer.depth(i + k + 1, 1));
      }
    }
  }

  private void step(ScanBuffer buffer, int index) {
    boolean isKmer = buffer.values[index] != 0;
    int count = buffer.count(index);
    if (count == 0) {
      unsupported.addEmpty(isKmer);
    }
    if (open != null && (!isKmer || count > ceiling)) {
      open.rareRight = buffer.isRare(index);
      close(open, isKmer ? buffer.depth(index, 1) : Dip.NO_FLANK);
    } else if (isKmer && (open == null || count < open.level)) {
      boolean drops = buffer.values[index - 1] == 0 || count < buffer.count(index - 1);
      open = drops ? start(buffer, index) : null;
    }
    if (open != null) {
      open.last = buffer.position(index);
      open.kmers++;
      open.unsupported += count == 0 ? 1 : 0;
      open.support = Math.min(open.support, count);
      open.inTract &= buffer.inTract[index];
      open.exitStart = buffer.coordinate(index);
      open.exitEnd = buffer.coordinate(index + 1);
      open.end = buffer.coordinate(index + k);
    }
  }

  private @Nullable Dip start(ScanBuffer buffer, int index) {
    int count = buffer.count(index);
    int depth = buffer.values[index - 1] == 0 ? Dip.NO_FLANK : buffer.depth(index - 1, -1);
    int noise = depth == Dip.NO_FLANK ? 0 : scale.noise(depth);
    if (count > Math.max(noise, DipTally.HIGHEST_LEVEL)) {
      return null;
    }
    ceiling = Math.max(count, noise);
    Dip dip = new Dip();
    dip.sequence = buffer.sequence();
    dip.level = count <= noise ? 0 : count;
    dip.support = count;
    dip.inTract = true;
    dip.leftDepth = depth;
    dip.rareLeft = buffer.isRare(index - 1);
    dip.first = buffer.position(index);
    dip.start = buffer.coordinate(index);
    dip.entryStart = buffer.coordinate(index + k - 1);
    dip.entryEnd = buffer.coordinate(index + k);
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

  /** A dip above level zero is of use only if it is a step. */
  private void release() {
    if (closed != null && (closed.level == 0 || tally.isTallied(closed))) {
      dips.accept(closed);
    }
    closed = null;
  }
}
