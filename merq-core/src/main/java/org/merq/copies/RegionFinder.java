package org.merq.copies;

import java.util.Iterator;
import org.merq.position.Stretch;
import org.merq.run.Scratch;
import org.merq.sort.LongSpill;

/** Finds the stretches in which k-mers' votes add up to a high score. */
final class RegionFinder implements AutoCloseable {
  /** The score of 400 unanimous bases. */
  private static final double MIN_SCORE = 400.0 / CopyBalance.STRIDE;

  /** A region ends at its best score once it has lost that of 1,000 unanimous bases. */
  private static final double MAX_LOSS = 1000.0 / CopyBalance.STRIDE;

  /** Keeps a few k-mers of a satellite from deciding a region's mean. */
  private static final double HIGHEST_RATIO = 4;

  private final int k;
  private final LongSpill found;
  private int sequence;
  private double score;
  private double ratios;
  private long samples;
  private double bestScore;
  private double bestRatios;
  private long bestSamples;
  private long start;
  private long end;

  RegionFinder(int k, Scratch scratch) {
    this.k = k;
    found = new LongSpill(scratch);
  }

  void begin(int sequence) {
    this.sequence = sequence;
  }

  void add(double vote, double depthRatio, Stretch stretch, int index) {
    if (vote > 0 || score > 0) {
      extend(vote, depthRatio, stretch, index);
    }
  }

  /** Ends the region that is open, if there is one. */
  void end() {
    if (bestScore >= MIN_SCORE) {
      found.add(sequence).add(start).add(end).add(bestSamples);
      found.add(Double.doubleToLongBits(bestRatios / (double) bestSamples));
    }
    score = 0;
    bestScore = 0;
    ratios = 0;
    samples = 0;
  }

  /** In the assembly's order. */
  Iterator<CopyRegion> regions() {
    LongSpill.Reader in = found.reader();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return in.hasNext();
      }

      @Override
      public CopyRegion next() {
        return new CopyRegion(
            (int) in.next(), in.next(), in.next(), in.next(), Double.longBitsToDouble(in.next()));
      }
    };
  }

  @Override
  public void close() {
    found.close();
  }

  private void extend(double vote, double depthRatio, Stretch stretch, int index) {
    if (samples++ == 0) {
      start = stretch.coordinate(index);
    }
    score += vote;
    ratios += Math.min(HIGHEST_RATIO, depthRatio);
    if (score > bestScore) {
      bestScore = score;
      bestRatios = ratios;
      bestSamples = samples;
      end = stretch.coordinate(index + k);
    } else if (score <= 0 || score < bestScore - MAX_LOSS) {
      end();
    }
  }
}
