package org.merq.structure;

import java.util.Optional;
import java.util.OptionalLong;
import org.merq.fault.FaultKind;
import org.merq.placement.PackedAssemblies;

/** Tells whether a stretch that no read spans is one sequence twice in a row. */
final class TandemCopies {
  private static final int PROBES = 7;

  /** Other repeats may lengthen the stretch, so a copy may be as little as this share of it. */
  private static final double MIN_SHARE = 0.2;

  /** The two copies end where no 64 bases of them agree for this long. */
  private static final int MAX_DIVERGED_BASES = 1000;

  private final PackedAssemblies assemblies;

  TandemCopies(PackedAssemblies assemblies) {
    this.assemblies = assemblies;
  }

  /** The duplication, over both its copies, if the stretch holds one. */
  Optional<PackedCall> call(PackedRange stretch) {
    int contig = assemblies.contigAt(stretch.start() + stretch.length() / 2);
    if (contig < 0) {
      return Optional.empty();
    }
    PackedRange within =
        new PackedRange(assemblies.contigStart(contig), assemblies.contigEnd(contig));
    for (int probe = 1; probe <= PROBES; probe++) {
      long place = stretch.start() + stretch.length() * probe / (PROBES + 1);
      for (int direction : new int[] {1, -1}) {
        Optional<PackedCall> call = callFrom(direction * place, stretch.length(), within);
        if (call.isPresent()) {
          return call;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<PackedCall> callFrom(long place, long length, PackedRange contig) {
    if (!contig.encloses(PackedRange.between(place, place + Long.SIZE))) {
      return Optional.empty();
    }
    long limit = assemblies.contigLimit(place);
    long period = (long) (MIN_SHARE * (double) length);
    long maxPeriod = Math.min(length, limit - place - Long.SIZE);
    while (period <= maxPeriod && assemblies.differences(place, place + period) != 0) {
      period++;
    }
    if (period > maxPeriod) {
      return Optional.empty();
    }
    long end = endOfRepeat(place + period, period);
    long start = -endOfRepeat(-place, period);
    // Copies that are not next to each other are alike for less than their distance.
    return end - start + MAX_DIVERGED_BASES < 2 * period
        ? Optional.empty()
        : Optional.of(
            new PackedCall(
                PackedRange.between(start, end),
                FaultKind.DUPLICATION,
                OptionalLong.of(period),
                0,
                0));
  }

  /** Up to where the sequence repeats what lies a period back, allowing small indels. */
  private long endOfRepeat(long from, long period) {
    long limit = assemblies.contigLimit(from);
    long last = from;
    long back = period;
    for (long at = from;
        at + Long.SIZE <= limit && at - last < MAX_DIVERGED_BASES;
        at += Long.SIZE) {
      for (int step = 0; step < Long.SIZE; step++) {
        long tried = back + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
        if (assemblies.differences(at, at - tried) == 0) {
          back = tried;
          last = at + Long.SIZE;
          break;
        }
      }
    }
    return last
        + Math.min(
            limit - last, Long.numberOfTrailingZeros(assemblies.differences(last, last - back)));
  }
}
