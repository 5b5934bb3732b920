package org.merq.accuracy.dips;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.merq.accuracy.kmers.DepthScale;
import org.merq.accuracy.kmers.ScanWindow;
import org.merq.evidence.Evidence;

/** Finds the dips along an assembly, and samples the depth at which errors would lie. */
public final class DipFinder {
  /** Up to this many k-mers in a row are held by the reads by chance, within foreign sequence. */
  private static final int MAX_CHANCE_HITS = 6;

  private static final int SAMPLE_STRIDE = 256;

  private final int k;
  private final DepthScale scale;
  private final DipTally tally;

  private final Consumer<Dip> dips;
  private final int maxCount;
  private @Nullable Dip open;
  private int ceiling;

  /** The latest dip, kept until it is clear that the next is no part of it. */
  private @Nullable Dip closed;

  /** The tally gets the sampled sites only. */
  public DipFinder(DipTally tally, Consumer<Dip> dips) {

    this.k = tally.k;
    this.scale = tally.scale;
    this.tally = tally;
    this.dips = dips;
    maxCount = scale.fold * Math.max(DipTally.MAX_LEVEL, scale.maxNoise());
  }

  /** Samples the depths, and returns the step that finds the dips, which must run in order. */
  public Runnable prepare(ScanWindow part) {
    int[] flanks = sampleFlanks(part);
    return () -> {
      for (int i = next(part, part.from); i < part.to; i = next(part, i + 1)) {
        step(part, i);
      }
      for (int i = 0; i < flanks.length; i += 2) {
        tally.addSite(flanks[i], flanks[i + 1]);
      }
    };
  }

  public void endSequence() {
    if (open != null) {
      close(open, Dip.NO_FLANK);
    }
    release();
  }

  /** The next index that can start, extend or end a dip. */
  private int next(ScanWindow part, int from) {
    return open != null ? from : nextLow(part.stretch.values(), from, part.to, maxCount);
  }

  private static int nextLow(long[] values, int from, int to, int maxCount) {
    for (int i = from; i < to; i++) {
      if (Evidence.readCount(values[i]) <= maxCount) {
        return i;
      }
    }
    return to;
  }

  /** An error's flanks would be the k-mers k + 1 apart. */
  private int[] sampleFlanks(ScanWindow part) {
    IntArrayList depths = new IntArrayList();
    int first = part.stretch.nextSample(part.from, SAMPLE_STRIDE);
    for (int i = first; i < part.to; i += SAMPLE_STRIDE) {
      if (part.count(i) > 0 && part.count(i + k + 1) > 0) {
        depths.add(part.depth(i, -1));
        depths.add(part.depth(i + k + 1, 1));
      }
    }
    return depths.toIntArray();
  }

  private void step(ScanWindow part, int index) {
    boolean isKmer = part.value(index) != 0;
    int count = part.count(index);

    if (open != null && (!isKmer || count > ceiling)) {
      open.rareRight = part.isRare(index);
      close(open, isKmer ? part.depth(index, 1) : Dip.NO_FLANK);
    } else if (isKmer && (open == null || count < open.level)) {
      boolean drops = part.value(index - 1) == 0 || count < part.count(index - 1);
      open = drops ? start(part, index) : null;
    }
    if (open != null) {
      open.last = part.position(index);
      open.kmers++;
      open.unsupported += count == 0 ? 1 : 0;
      open.support = Math.min(open.support, count);
      open.inTract &= part.inTract[index];
      open.exitStart = part.coordinate(index);
      open.exitEnd = part.coordinate(index + 1);
      open.end = part.coordinate(index + k);
    }
  }

  private @Nullable Dip start(ScanWindow part, int index) {
    int count = part.count(index);
    int depth = part.value(index - 1) == 0 ? Dip.NO_FLANK : part.depth(index - 1, -1);
    int noise = depth == Dip.NO_FLANK ? 0 : scale.noise(depth);
    if (count > Math.max(noise, DipTally.MAX_LEVEL)) {
      return null;
    }
    ceiling = Math.max(count, noise);
    Dip dip = new Dip();
    dip.sequence = part.stretch.sequence();
    dip.level = count <= noise ? 0 : count;
    dip.support = count;
    dip.inTract = true;
    dip.leftDepth = depth;
    dip.rareLeft = part.isRare(index - 1);
    dip.first = part.position(index);
    dip.start = part.coordinate(index);
    dip.entryStart = part.coordinate(index + k - 1);
    dip.entryEnd = part.coordinate(index + k);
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
        && (later.last - earlier.first < k || later.first - earlier.last <= MAX_CHANCE_HITS + 1);
  }

  /** A dip above level zero is of use only if it is a step. */
  private void release() {
    if (closed != null && (closed.level == 0 || tally.isTallied(closed))) {
      dips.accept(closed);
    }
    closed = null;
  }
}
