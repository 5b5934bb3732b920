package org.merq.copies;

import com.google.common.collect.Iterables;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.merq.composition.SequenceClass;
import org.merq.composition.SequenceClasses;
import org.merq.copies.RegionFinder.Region;
import org.merq.position.Interval;

/**
 * One assembly's false duplications and collapses. They can be read any number of times, in the
 * assembly's order. Only nuclear sequences have any.
 */
final class CopyFaults {
  /** A region's depth must be off by this many standard deviations of ordinary sequence. */
  static final double MIN_Z_SCORE = 3.5;

  /** From this {@link #unevenness} on, chance often halves or doubles the depth. */
  private static final double MIN_UNEVENNESS = 0.2;

  private final SequenceClasses classes;
  private final DepthNoise noise;
  private final Finders duplications;
  private final Finders collapses;

  /** The candidates for one fault, for the sequences that {@code classes} gives either class. */
  record Finders(SequenceClasses classes, RegionFinder autosomal, RegionFinder oneCopy) {
    Iterable<Region> regions() {
      return Iterables.mergeSorted(
          List.of(
              within(autosomal, SequenceClass.AUTOSOMAL), within(oneCopy, SequenceClass.ONE_COPY)),
          Comparator.comparingInt(region -> region.place().sequence()));
    }

    private Iterable<Region> within(RegionFinder finder, SequenceClass kind) {
      return Iterables.filter(
          finder.regions(), region -> classes.classOf(region.place().sequence()) == kind);
    }
  }

  CopyFaults(SequenceClasses classes, DepthNoise noise, Finders duplications, Finders collapses) {
    this.classes = classes;
    this.noise = noise;
    this.duplications = duplications;
    this.collapses = collapses;
  }

  SequenceClasses classes() {
    return classes;
  }

  /**
   * The standard deviation of depth that neither chance nor GC explains, as a share of the mean.
   */
  double unevenness() {
    return noise.unevenness();
  }

  boolean isUneven() {
    return unevenness() >= MIN_UNEVENNESS;
  }

  /** Every copy of what is there too often. */
  Iterable<Interval> falseDuplications() {
    return regions(duplications, ratio -> 1 / ratio);
  }

  /** What is there too seldom. */
  Iterable<Interval> collapses() {
    return regions(collapses, ratio -> ratio);
  }

  private Iterable<Interval> regions(Finders finders, DoubleUnaryOperator factor) {
    boolean uneven = isUneven();
    Iterable<Region> significant =
        Iterables.filter(
            finders.regions(),
            region -> {
              double off = factor.applyAsDouble(region.depthRatio());
              // Amplification multiplies, so its high outliers lie far out on a linear scale.
              return (uneven ? Math.log(off) : off - 1) > MIN_Z_SCORE * noise.of(region.samples());
            });
    return Iterables.transform(significant, Region::place);
  }
}
