package org.merq.copies;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.merq.evidence.Evidence;
import org.merq.evidence.EvidenceJoin;
import org.merq.kmer.Histogram;
import org.merq.position.SequenceSet;
import org.merq.position.StretchListener;
import org.merq.profile.ProfileOptions;

/** Some k-mers of an assembly, from runs that are spread evenly over it, in its order. */
final class DepthSample implements StretchListener {
  /** The windows in which GC is measured, by their reach. Fragment length decides which fits. */
  static final int[] REACHES = {128, 256, 448, 768, GcWindows.MAX_REACH_BASES};

  /** A scan's least unit, so that a run is previewed whole. */
  private static final int RUN_BASES = 1 << 16;

  private static final int MAX_RUNS = 128;
  static final int STRIDE = 64;

  private final SequenceSet assembly;

  private final long spacing;
  private final List<Site> sites = new ArrayList<>();

  /** A sampled k-mer, with the share of G and C in each window of {@link #REACHES}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Site(int sequence, int readCount, int copies, float[] gc) {}

  private DepthSample(SequenceSet assembly, long spacing) {
    this.assembly = assembly;
    this.spacing = spacing;
  }

  static DepthSample take(EvidenceJoin join, int index, SequenceSet assembly) {
    long positions = assembly.start(assembly.size());
    long spacing =
        RUN_BASES * LongMath.divide(positions, (long) RUN_BASES * MAX_RUNS, RoundingMode.UP);
    DepthSample sample = new DepthSample(assembly, spacing);
    join.preview(index, LongStream.iterate(0, at -> at < positions, at -> at + spacing), sample);
    return sample;
  }

  @Override
  public Preparer preparer() {
    GcWindows windows = new GcWindows(assembly);
    return stretch -> {
      List<Site> found = new ArrayList<>();
      long origin = assembly.start(stretch.sequence()) + stretch.position(0);
      int first = stretch.from() + Math.floorMod(-origin - stretch.from(), STRIDE);
      for (int i = first; i < stretch.to(); i += STRIDE) {
        long value = stretch.values()[i];
        if (value != 0 && (origin + i) % spacing < RUN_BASES) {
          float[] gc = new float[REACHES.length];
          for (int window = 0; window < gc.length; window++) {
            gc[window] =
                (float) windows.around(stretch.sequence(), stretch.position(i), REACHES[window]);
          }
          int readCount = Ints.saturatedCast(Evidence.readCount(value));
          int copies = Ints.saturatedCast(Evidence.ownCopies(value));
          found.add(new Site(stretch.sequence(), readCount, copies, gc));
        }
      }
      return () -> sites.addAll(found);
    };
  }

  List<Site> all() {
    return sites;
  }

  /** The k-mers with the commonest copies: 1, or more if the file holds several haplotypes. */
  List<Site> ordinary() {
    int[] kmers = new int[ProfileOptions.MAX_PLOIDY + 2];
    sites.forEach(site -> kmers[Math.min(kmers.length - 1, site.copies)]++);
    kmers[kmers.length - 1] = 0;
    int usual = Ints.indexOf(kmers, Ints.max(kmers));
    return sites.stream().filter(site -> site.copies == usual).toList();
  }

  /** The read counts that ordinary k-mers would have at the genome's mean depth. */
  Histogram levelled(GcBias bias) {
    Histogram.Builder levelled = new Histogram.Builder();
    int window = Ints.indexOf(REACHES, bias.reach());
    ordinary()
        .forEach(site -> levelled.add(Math.round(site.readCount / bias.factor(site.gc[window]))));
    return levelled.build();
  }
}
