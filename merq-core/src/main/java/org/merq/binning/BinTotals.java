package org.merq.binning;

import java.util.List;
import org.merq.lookup.Fragment;
import org.merq.seq.SequenceRecord;

/**
 * What one bin holds. Each mate counts as a read.
 *
 * @param readsWithBoth reads that, with their mate, hold markers of both parents
 */
public record BinTotals(
    long reads, long bases, long maternalMarkers, long paternalMarkers, long readsWithBoth) {
  static final BinTotals NONE = new BinTotals(0, 0, 0, 0, 0);

  static BinTotals of(List<Fragment> fragments) {
    BinTotals sum = NONE;
    for (Fragment fragment : fragments) {
      long maternal = fragment.hits(0);
      long paternal = fragment.hits(1);
      long reads = fragment.reads().size();
      long both = maternal > 0 && paternal > 0 ? reads : 0;
      sum = sum.plus(new BinTotals(reads, bases(fragment), maternal, paternal, both));
    }
    return sum;
  }

  static long bases(Fragment fragment) {
    long bases = 0;
    for (SequenceRecord read : fragment.reads()) {
      bases += read.bases().length;
    }
    return bases;
  }

  BinTotals plus(BinTotals other) {
    return new BinTotals(
        reads + other.reads,
        bases + other.bases,
        maternalMarkers + other.maternalMarkers,
        paternalMarkers + other.paternalMarkers,
        readsWithBoth + other.readsWithBoth);
  }
}
