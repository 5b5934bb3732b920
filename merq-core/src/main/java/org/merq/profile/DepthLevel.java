package org.merq.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A part of the genome that the reads cover more or less deeply than the rest, as for its GC share.
 *
 * @param share of the genome's single-copy loci
 * @param factor its depth as a multiple of the whole genome's mean
 */
public record DepthLevel(double share, double factor) {
  public static final List<DepthLevel> EVEN = List.of(new DepthLevel(1, 1));

  /** Levels within this factor are merged: every one costs the fit a set of peaks. */
  private static final double RESOLUTION = 1.12;

  private static final double MIN_FACTOR = 0.02;

  /**
   * What a GC bias usually does: depth falls on a bell curve to both sides of the commonest GC.
   *
   * @param strength the variance of the genome's GC over that of the bell curve
   */
  static List<DepthLevel> bellShaped(double strength) {
    List<DepthLevel> levels = new ArrayList<>();
    double step = 0.25;
    for (double z = step / 2; z < 4; z += step) {
      double share = 2 * step * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
      levels.add(new DepthLevel(share, Math.sqrt(1 + strength) * Math.exp(-strength * z * z / 2)));
    }
    return merged(levels);
  }

  /** Fewer levels with the same mean, from the shallowest up. */
  static List<DepthLevel> merged(List<DepthLevel> levels) {
    List<DepthLevel> merged = new ArrayList<>();
    double from = 0;
    for (DepthLevel level :
        levels.stream()
            .filter(one -> one.share > 0)
            .sorted(Comparator.comparingDouble(DepthLevel::factor))
            .toList()) {
      double factor = Math.max(MIN_FACTOR, level.factor);
      if (factor > RESOLUTION * from) {
        from = factor;
        merged.add(new DepthLevel(level.share, factor));
      } else {
        DepthLevel last = merged.remove(merged.size() - 1);
        double share = last.share + level.share;
        merged.add(
            new DepthLevel(share, (last.share * last.factor + level.share * factor) / share));
      }
    }
    return merged.isEmpty() ? EVEN : List.copyOf(merged);
  }
}
