package org.merq.structure;

/** The places from {@code start} up to {@code end}, on the forward strand. */
record PackedRange(long start, long end) {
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
}
