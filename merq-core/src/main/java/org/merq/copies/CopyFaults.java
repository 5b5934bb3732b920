package org.merq.copies;

import com.google.common.collect.Iterables;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.merq.composition.SequenceClasses;
import org.merq.copies.RegionFinder.Region;
import org.merq.position.Interval;

/**
 * One assembly's false duplications and collapses. They can be read any number of times, in the
 * assembly's order. Only nuclear sequences have any.
 *
 * @param duplicated the candidates for false duplications
 * @param collapsed those for collapses
 */
record CopyFaults(
    SequenceClasses classes,
    DepthNoise noise,
    Iterable<Region> duplicated,
    Iterable<Region> collapsed) {
  /** A region's depth must be off by this many standard deviations of ordinary sequence. */
  static final double MIN_Z_SCORE = 3.5;

  /** From this {@link DepthNoise#unevenness} on, chance often halves or doubles the depth. */
  private static final double MIN_UNEVENNESS = 0.2;

  boolean isUneven() {
    return noise.unevenness() >= MIN_UNEVENNESS;
  }

  /** Every copy of what is there too often. */
  Iterable<Interval> falseDuplications() {
    return significant(duplicated, ratio -> 1 / ratio);
  }

  /** What is there too seldom. */
  Iterable<Interval> collapses() {
    return significant(collapsed, ratio -> ratio);
  }

  private Iterable<Interval> significant(Iterable<Region> regions, DoubleUnaryOperator factor) {
    boolean uneven = isUneven();
    Predicate<Region> significant =
        region -> {
          double off = factor.applyAsDouble(region.depthRatio());
          // Amplification multiplies, so its high outliers lie far out on a linear scale.
          return (uneven ? Math.log(off) : off - 1) > MIN_Z_SCORE * noise.of(region.samples());
        };
    return Iterables.transform(Iterables.filter(regions, significant::test), Region::place);
  }
}
