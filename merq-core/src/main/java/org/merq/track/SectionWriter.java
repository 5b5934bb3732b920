package org.merq.track;

import org.merq.run.Scratch;

/** Writes a bigWig's windows in sections, each within one sequence. */
final class SectionWriter extends BlockWriter {
  private static final int WINDOWS_PER_SECTION = 512;

  private static final int BED_GRAPH = 1;
  private static final int FIXED_STEP = 3;

  private final int width;
  private final long[] starts = new long[WINDOWS_PER_SECTION];
  private final long[] ends = new long[WINDOWS_PER_SECTION];
  private final float[] values = new float[WINDOWS_PER_SECTION];
  final SignalSummary total = new SignalSummary();
  private int sequence;
  private int size;

  SectionWriter(BinaryOutput out, int width, Scratch scratch) {
    super(out, Long.BYTES, WINDOWS_PER_SECTION, scratch);
    this.width = width;
  }

  @Override
  public void add(int sequence, long start, long end, float value) {
    if (sequence != this.sequence || size == WINDOWS_PER_SECTION) {
      flush();
      this.sequence = sequence;
    }
    starts[size] = start;
    ends[size] = end;
    values[size++] = value;
    total.add(end - start, value);
  }

  @Override
  long endBlocks() {
    flush();
    return count;
  }

  private void flush() {
    if (size == 0) {
      return;
    }
    long end = ends[size - 1];
    boolean regular = starts[size - 1] + width == end && end - starts[0] == (long) size * width;
    int step = regular ? width : 0;
    out.int32(sequence).int32(starts[0]).int32(end).int32(step).int32(step);
    out.int8(regular ? FIXED_STEP : BED_GRAPH).int8(0).int16(size);
    for (int i = 0; i < size; i++) {
      if (!regular) {
        out.int32(starts[i]).int32(ends[i]);
      }
      out.float32(values[i]);
    }
    endBlock(place(sequence, starts[0]), place(sequence, end));
    size = 0;
  }
}
