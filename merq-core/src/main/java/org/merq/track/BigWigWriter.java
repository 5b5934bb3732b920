package org.merq.track;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.merq.copies.WindowSink;
import org.merq.run.Scratch;
import org.merq.track.BlockWriter.Level;

/**
 * Writes windowed signals over one set of sequences as bigWig, version 4. Blocks are stored plain,
 * as the format allows: a window takes four bytes, which deflate hardly shrinks.
 */
public final class BigWigWriter {
  /** Coordinates are unsigned 32-bit numbers. Longer sequences are cut here. */
  public static final long LONGEST_SEQUENCE = 0xFFFF_FFFFL;

  private static final int MAGIC = 0x888FFC26;
  private static final int VERSION = 4;
  private static final int HEADER_BYTES = 64;
  private static final int ZOOM_HEADER_BYTES = 24;
  private static final int SUMMARY_BYTES = 40;
  private static final int ZOOM_FACTOR = 10;
  private static final int MAX_REDUCTION = 100_000_000;

  /** Each sequence costs over 100 bytes, so a great many tiny ones would make most of the file. */
  private static final int TINY_BASES = 1000;

  private static final int MAX_TINY = 50_000;

  /** The numbers of the sequences that the file holds, rising. */
  private final int[] kept;

  private final ChromosomeTree chromosomes;
  private final int width;
  private final List<Long> reductions = new ArrayList<>();
  private final Scratch scratch;

  /** For sequences numbered from zero, and windows of at most {@code width} bases. */
  public BigWigWriter(
      int sequences,
      IntFunction<String> names,
      IntToLongFunction lengths,
      int width,
      Scratch scratch) {
    int[] large =
        IntStream.range(0, sequences).filter(i -> lengths.applyAsLong(i) >= TINY_BASES).toArray();
    // A file must hold some sequence.
    kept =
        sequences - large.length <= MAX_TINY
            ? IntStream.range(0, sequences).toArray()
            : large.length == 0 ? IntStream.range(0, MAX_TINY).toArray() : large;
    IntToLongFunction cut = i -> Math.min(LONGEST_SEQUENCE, lengths.applyAsLong(kept[i]));
    this.chromosomes = new ChromosomeTree(kept.length, i -> names.apply(kept[i]), cut);
    this.width = width;
    this.scratch = scratch;
    long finer = Long.MAX_VALUE;
    for (long bases = (long) width * ZOOM_FACTOR; bases <= MAX_REDUCTION; bases *= ZOOM_FACTOR) {
      long records = 0;
      for (int sequence = 0; sequence < kept.length; sequence++) {
        records += TreeShape.divideUp(cut.applyAsLong(sequence), bases);
      }
      if (records <= finer / 2) {
        reductions.add(bases);
        finer = records;
      }
    }
  }

  /** How many sequences the file holds: all, unless a great many are tiny. */
  public int sequences() {
    return kept.length;
  }

  /** Writes one file. {@code signal} is asked for its windows once for each zoom level too. */
  public void write(Path file, Consumer<WindowSink> signal) {
    try (BinaryOutput out = new BinaryOutput(file)) {
      long summaryOffset = HEADER_BYTES + (long) ZOOM_HEADER_BYTES * reductions.size();
      out.seek(summaryOffset + SUMMARY_BYTES);
      chromosomes.write(out);
      Consumer<WindowSink> held = sink -> signal.accept(withinReach(sink));
      Level windows;
      SignalSummary total;
      try (SectionWriter sections = new SectionWriter(out, width, scratch)) {
        windows = sections.write(held);
        total = sections.total;
      }
      List<Level> zooms = new ArrayList<>();
      for (long bases : reductions) {
        try (ZoomWriter zoom = new ZoomWriter(out, bases, scratch)) {
          zooms.add(zoom.write(held));
        }
      }
      out.int32(MAGIC);

      out.seek(0);
      out.int32(MAGIC).int16(VERSION).int16(zooms.size());
      out.int64(summaryOffset + SUMMARY_BYTES).int64(windows.data()).int64(windows.index());
      // The zeros stand for bigBed's fields, the inflated size of a block, and extensions.
      out.int16(0).int16(0).int64(0).int64(summaryOffset).int32(0).int64(0);
      for (int level = 0; level < zooms.size(); level++) {
        out.int32(reductions.get(level)).int32(0);
        out.int64(zooms.get(level).data()).int64(zooms.get(level).index());
      }
      out.int64(total.bases).float64(total.min).float64(total.max);
      out.float64(total.sum).float64(total.squares);
      out.seek(windows.data());
      out.int64(windows.count());
      for (Level zoom : zooms) {
        out.seek(zoom.data());
        out.int32(zoom.count());
      }
    }
  }

  private WindowSink withinReach(WindowSink sink) {
    return (sequence, start, end, value) -> {
      int number =
          sequence < kept.length && kept[sequence] == sequence
              ? sequence
              : Arrays.binarySearch(kept, sequence);
      if (number >= 0 && start < LONGEST_SEQUENCE) {
        sink.add(number, start, Math.min(end, LONGEST_SEQUENCE), value);
      }
    };
  }
}
