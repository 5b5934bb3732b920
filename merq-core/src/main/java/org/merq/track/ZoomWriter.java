package org.merq.track;

import org.merq.run.Scratch;

/** Writes one of a bigWig's zoom levels: a summary of each stretch of {@code reduction} bases. */
final class ZoomWriter extends BlockWriter {
  private static final int RECORDS_PER_BLOCK = 256;

  private final long reduction;
  private SignalSummary summary = new SignalSummary();
  private int sequence;
  private long start;
  private long end;
  private long blockStart;
  private long records;

  ZoomWriter(BinaryOutput out, long reduction, Scratch scratch) {
    super(out, Integer.BYTES, RECORDS_PER_BLOCK, scratch);
    this.reduction = reduction;
  }

  @Override
  public void add(int sequence, long start, long end, float value) {
    if (summary.bases > 0 && (sequence != this.sequence || end > this.start + reduction)) {
      writeRecord(false);
    }
    if (summary.bases == 0) {
      this.sequence = sequence;
      this.start = start;
    }
    this.end = end;
    summary.add(end - start, value);
  }

  @Override
  long endBlocks() {
    if (summary.bases > 0) {
      writeRecord(true);
    }
    return records;
  }

  private void writeRecord(boolean last) {
    if (records++ % RECORDS_PER_BLOCK == 0) {
      blockStart = place(sequence, start);
    }
    out.int32(sequence).int32(start).int32(end).int32(summary.bases);
    out.float32(summary.min).float32(summary.max).float32(summary.sum).float32(summary.squares);
    summary = new SignalSummary();
    if (last || records % RECORDS_PER_BLOCK == 0) {
      endBlock(blockStart, place(sequence, end));
    }
  }
}
