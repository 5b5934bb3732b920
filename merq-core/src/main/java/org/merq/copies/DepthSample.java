package org.merq.copies;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.math.RoundingMode;
import java.nio.DoubleBuffer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.merq.evidence.Evidence;
import org.merq.evidence.EvidenceJoin;
import org.merq.kmer.Histogram;
import org.merq.position.SequenceSet;
import org.merq.position.Stretch;
import org.merq.position.StretchListener;
import org.merq.profile.ProfileOptions;

/** Some k-mers of an assembly, from runs that are spread evenly over it, in its order. */
final class DepthSample implements StretchListener {
  /** The windows in which GC is measured, by their reach. Fragment length decides which fits. */
  static final int[] REACHES = {128, 256, 448, 768, GcWindows.MAX_REACH};

  /** A scan's least unit, so that a run is previewed whole. */
  private static final int RUN = 1 << 16;

  private static final int MAX_RUNS = 128;
  static final int STRIDE = 64;

  private final SequenceSet assembly;

  private final long spacing;
  private final int[] sequences;
  private final int[] counts;
  private final int[] copies;
  private final float[][] gc;
  private int size;

  private DepthSample(SequenceSet assembly, long spacing, int runs) {
    this.assembly = assembly;
    this.spacing = spacing;

    sequences = new int[runs * (RUN / STRIDE)];
    counts = new int[sequences.length];
    copies = new int[sequences.length];
    gc = new float[REACHES.length][sequences.length];
  }

  static DepthSample take(EvidenceJoin join, int index, SequenceSet assembly) {
    long positions = assembly.start(assembly.size());
    long spacing = RUN * LongMath.divide(positions, (long) RUN * MAX_RUNS, RoundingMode.UP);
    int runs = (int) LongMath.divide(positions, spacing, RoundingMode.UP);
    DepthSample sample = new DepthSample(assembly, spacing, runs);
    join.preview(index, LongStream.range(0, runs).map(run -> run * spacing), sample);
    return sample;
  }

  @Override
  public Preparer preparer() {
    GcWindows windows = new GcWindows(assembly);
    return stretch -> {
      int[] indexes = sampled(stretch);
      DoubleBuffer shares = stretch.notes(indexes.length * REACHES.length);
      for (int index : indexes) {
        for (int reach : REACHES) {
          shares.put(windows.around(stretch.sequence(), stretch.position(index), reach));
        }
      }
      return () -> add(stretch, indexes, shares.flip());
    };
  }

  private int[] sampled(Stretch stretch) {
    long origin = assembly.start(stretch.sequence()) + stretch.position(0);
    int first = stretch.from() + Math.floorMod(-origin - stretch.from(), STRIDE);
    return IntStream.iterate(first, i -> i < stretch.to(), i -> i + STRIDE)
        .filter(i -> stretch.values()[i] != 0 && (origin + i) % spacing < RUN)
        .toArray();
  }

  private void add(Stretch stretch, int[] indexes, DoubleBuffer shares) {
    for (int index : indexes) {
      long value = stretch.values()[index];
      sequences[size] = stretch.sequence();
      counts[size] = Ints.saturatedCast(Evidence.readCount(value));
      copies[size] = Ints.saturatedCast(Evidence.ownCopies(value));
      for (float[] window : gc) {
        window[size] = (float) shares.get();
      }
      size++;
    }
  }

  int size() {
    return size;
  }

  int sequence(int kmer) {
    return sequences[kmer];
  }

  int readCount(int kmer) {
    return counts[kmer];
  }

  /** The k-mers with the commonest copies: 1, or more if the file holds several haplotypes. */
  int[] ordinary() {
    int[] kmers = new int[ProfileOptions.MAX_PLOIDY + 2];
    for (int i = 0; i < size; i++) {
      kmers[Math.min(kmers.length - 1, copies[i])]++;
    }
    kmers[kmers.length - 1] = 0;
    int usual = Ints.indexOf(kmers, Ints.max(kmers));
    return IntStream.range(0, size).filter(i -> copies[i] == usual).toArray();
  }

  /** The read counts that ordinary k-mers would have at the genome's mean depth. */
  Histogram levelled(GcBias bias) {
    Histogram.Builder levelled = new Histogram.Builder();
    float[] shares = gc[Ints.indexOf(REACHES, bias.reach())];
    for (int kmer : ordinary()) {
      levelled.add(Math.round(counts[kmer] / bias.factor(shares[kmer])));
    }
    return levelled.build();
  }

  /** In the window of that index in {@link #REACHES}. */
  double gc(int window, int kmer) {
    return gc[window][kmer];
  }
}
