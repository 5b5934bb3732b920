package org.merq.structure;

/** The places from {@code start} up to {@code end}, on the forward strand. */
record Extent(long start, long end) {
  /** What lies between two signed places. */
  static Extent between(long place, long other) {
    long first = Math.abs(place);
    long second = Math.abs(other);
    return new Extent(Math.min(first, second), Math.max(first, second));
  }

  static Extent at(long place) {
    return between(place, place);
  }

  long length() {
    return end - start;
  }

  long middle() {
    return (start + end) / 2;
  }

  Extent widened(long margin) {
    return new Extent(start - margin, end + margin);
  }

  Extent hull(Extent other) {
    return new Extent(Math.min(start, other.start), Math.max(end, other.end));
  }

  boolean overlaps(Extent other) {
    return start < other.end && other.start < end;
  }

  boolean encloses(Extent other) {
    return start <= other.start && other.end <= end;
  }
}
