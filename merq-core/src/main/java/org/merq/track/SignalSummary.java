package org.merq.track;

/** The statistics that a bigWig keeps of a stretch of its signal, weighted by bases. */
final class SignalSummary {
  long bases;
  double least;
  double most;
  double sum;
  double squares;

  void add(long length, float value) {
    least = bases == 0 ? value : Math.min(least, value);
    most = bases == 0 ? value : Math.max(most, value);
    bases += length;
    sum += (double) length * value;
    squares += (double) length * value * value;
  }
}
