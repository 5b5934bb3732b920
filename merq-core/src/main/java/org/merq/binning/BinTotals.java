package org.merq.binning;

import java.util.List;
import java.util.stream.IntStream;
import org.merq.lookup.ReadHits;
import org.merq.seq.ReadBatch;

/**
 * What one bin holds. Each mate counts as a read.
 *
 * @param readsWithBoth reads that, with their mate, hold markers of both parents
 */
public record BinTotals(
    long reads, long bases, long maternalMarkers, long paternalMarkers, long readsWithBoth) {
  static final BinTotals NONE = new BinTotals(0, 0, 0, 0, 0);

  /** One for each pair, and for each read without a mate, in order. */
  static List<BinTotals> ofFragments(ReadHits hits) {
    return IntStream.range(0, hits.reads().size())
        .filter(read -> !hits.reads().isSecondMate(read))
        .mapToObj(first -> of(hits, first))
        .toList();
  }

  private static BinTotals of(ReadHits hits, int first) {
    ReadBatch batch = hits.reads();
    int reads = batch.isSecondMate(first + 1) ? 2 : 1;
    long bases = batch.length(first) + (reads == 2 ? batch.length(first + 1) : 0L);
    long maternal = hits.of(first, 0);
    long paternal = hits.of(first, 1);
    return new BinTotals(
        reads, bases, maternal, paternal, maternal > 0 && paternal > 0 ? reads : 0);
  }

  long markers() {
    return maternalMarkers + paternalMarkers;
  }

  /** Of the mother for 0, and of the father for 1. */
  long markers(int parent) {
    return parent == 0 ? maternalMarkers : paternalMarkers;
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
