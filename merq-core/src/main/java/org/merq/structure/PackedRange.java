package org.merq.structure;

import com.google.common.collect.Range;
import org.merq.sort.LongSpill;

/** The places from {@code start} up to {@code end}, on the forward strand. */
record PackedRange(long start, long end) {
  /** In memory, with its reference. */
  static final int BYTES = 40;

  /** What lies between two signed places. */
  static PackedRange between(long place, long other) {
    long first = Math.abs(place);
    long second = Math.abs(other);
    return new PackedRange(Math.min(first, second), Math.max(first, second));
  }

  static PackedRange at(long place) {
    return between(place, place);
  }

  long length() {
    return end - start;
  }

  long middle() {
    return (start + end) / 2;
  }

  PackedRange widened(long margin) {
    return new PackedRange(start - margin, end + margin);
  }

  PackedRange hull(PackedRange other) {
    return new PackedRange(Math.min(start, other.start), Math.max(end, other.end));
  }

  boolean overlaps(PackedRange other) {
    return start < other.end && other.start < end;
  }

  boolean encloses(PackedRange other) {
    return start <= other.start && other.end <= end;
  }

  Range<Long> asRange() {
    return Range.closedOpen(start, end);
  }

  void write(LongSpill out) {
    out.add(start).add(end);
  }

  static PackedRange read(LongSpill.Reader in) {
    return new PackedRange(in.next(), in.next());
  }
}
