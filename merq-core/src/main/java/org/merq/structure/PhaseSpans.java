package org.merq.structure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.merq.structure.ReadSpans.Signal;

/**
 * Finds where reads keep to the assembly's alleles or to the others, and where they change over.
 */
final class PhaseSpans {
  private final HetSnps variants;
  private final LongStream.Builder spans = LongStream.builder();

  /** The present read's sites, and whether it has the assembly's allele at each. */
  private long[] places = new long[1 << 8];

  private boolean[] assembled = new boolean[places.length];
  private int size;

  private PhaseSpans(HetSnps variants) {
    this.variants = variants;
  }

  /** The spans of one sequence's reads, for {@link ReadSpans}. */
  static long[] of(List<ReadMismatches> reads) {
    PhaseSpans phase = new PhaseSpans(HetSnps.find(reads));
    reads.forEach(phase::record);
    return phase.spans.build().toArray();
  }

  private void record(ReadMismatches read) {
    size = 0;
    variants.visit(read, this::add);
    int first = 0;
    int last = 0;
    for (int site = 1; site < size; site++) {
      if (!isLone(site)) {
        if (assembled[site] != assembled[last]) {
          span(first, last, Signal.PHASED);
          span(last, site, assembled[last] ? Signal.TO_OTHER : Signal.TO_ASSEMBLED);
          first = site;
        }
        last = site;
      }
    }
    span(first, last, Signal.PHASED);
  }

  private void add(int site, boolean isAssembled) {
    if (size == places.length) {
      places = Arrays.copyOf(places, 2 * size);
      assembled = Arrays.copyOf(assembled, 2 * size);
    }
    places[size] = variants.place(site);
    assembled[size++] = isAssembled;
  }

  /** One site against both its neighbours is a base error, of the read or of the assembly. */
  private boolean isLone(int site) {
    return site + 1 < size
        && assembled[site] != assembled[site - 1]
        && assembled[site] != assembled[site + 1];
  }

  private void span(int first, int last, Signal signal) {
    if (first < last) {
      spans.add(ReadSpans.pack(new PackedRange(places[first], places[last] + 1), signal));
    }
  }
}
