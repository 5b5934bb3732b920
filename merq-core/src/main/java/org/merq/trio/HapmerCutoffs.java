package org.merq.trio;

import java.util.OptionalLong;

/**
 * The counts up to which k-mers are dropped as errors. One that is absent is found from the valley
 * of the histogram that it applies to.
 *
 * @param maternal for the k-mers that only the mother has, by her counts
 * @param paternal likewise for the father
 * @param child for those that the child inherited, by its counts
 */
public record HapmerCutoffs(OptionalLong maternal, OptionalLong paternal, OptionalLong child) {
  public static final HapmerCutoffs AUTOMATIC =
      new HapmerCutoffs(OptionalLong.empty(), OptionalLong.empty(), OptionalLong.empty());

  OptionalLong of(Parent parent) {
    return parent == Parent.MATERNAL ? maternal : paternal;
  }
}
