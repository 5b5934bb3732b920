package org.merq.copies;

import com.google.common.collect.Iterables;
import org.merq.composition.SequenceClass;
import org.merq.composition.SequenceClasses;
import org.merq.position.Interval;
import org.merq.position.Stretch;
import org.merq.run.Scratch;
import org.merq.sort.LongSpill;
import org.merq.sort.Spill;

/** Finds the high-scoring segments of k-mers' votes, by X-drop extension. */
final class RegionFinder implements AutoCloseable {
  /** The score of 400 unanimous bases. */
  private static final double MIN_SCORE = 400.0 / CopyBalance.STRIDE;

  /** A region ends at its best score once it has lost that of 1,000 unanimous bases. */
  private static final double X_DROP = 1000.0 / CopyBalance.STRIDE;

  /** Keeps a few k-mers of a satellite from deciding a region's mean. */
  private static final double MAX_DEPTH_RATIO = 4;

  private final int k;
  private final Spill<Region> found;
  private int sequence;
  private double score;
  private double ratios;
  private long samples;
  private double bestScore;
  private double bestRatios;
  private long bestSamples;
  private long start;
  private long end;

  /**
   * A stretch with too many or too few copies.
   *
   * @param samples how many of its k-mers were weighed
   * @param depthRatio their mean depth, as a multiple of what their copies lead one to expect
   */
  record Region(Interval place, long samples, double depthRatio) {
    private void write(LongSpill out) {
      place.write(out);
      out.add(samples).add(Double.doubleToLongBits(depthRatio));
    }

    private static Region read(LongSpill.Reader in) {
      return new Region(Interval.read(in), in.next(), Double.longBitsToDouble(in.next()));
    }
  }

  RegionFinder(int k, Scratch scratch) {
    this.k = k;
    found = new Spill<>(scratch, Region::write, Region::read);
  }

  void add(double vote, double depthRatio, Stretch stretch, int index) {
    if (vote > 0 || score > 0) {
      extend(vote, depthRatio, stretch, index);
    }
  }

  /** Ends the region that is open, if there is one. */
  void end() {
    if (bestScore >= MIN_SCORE) {
      found.add(
          new Region(
              new Interval(sequence, start, end), bestSamples, bestRatios / (double) bestSamples));
    }
    score = 0;
    bestScore = 0;
    ratios = 0;
    samples = 0;
  }

  /** Those in the sequences of one class, in the assembly's order. */
  Iterable<Region> regions(SequenceClasses classes, SequenceClass kind) {
    return Iterables.filter(found, region -> classes.classOf(region.place().sequence()) == kind);
  }

  @Override
  public void close() {
    found.close();
  }

  private void extend(double vote, double depthRatio, Stretch stretch, int index) {
    if (samples++ == 0) {
      sequence = stretch.sequence();
      start = stretch.coordinate(index);
    }
    score += vote;
    ratios += Math.min(MAX_DEPTH_RATIO, depthRatio);
    if (score > bestScore) {
      bestScore = score;
      bestRatios = ratios;
      bestSamples = samples;
      end = stretch.coordinate(index + k);
    } else if (score <= 0 || score < bestScore - X_DROP) {
      end();
    }
  }
}
