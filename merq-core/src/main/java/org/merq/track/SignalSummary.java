package org.merq.track;

/** The statistics that a bigWig keeps of a stretch of its signal, weighted by bases. */
final class SignalSummary {
  long bases;
  double min;
  double max;
  double sum;
  double squares;

  void add(long length, float value) {
    min = bases == 0 ? value : Math.min(min, value);
    max = bases == 0 ? value : Math.max(max, value);
    bases += length;
    sum += (double) length * value;
    squares += (double) length * value * value;
  }
}
