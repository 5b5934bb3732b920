package org.merq.report;

import org.merq.composition.Flag;

/** The figures of one assembly, or of all combined. */
public final class Row {
  private final Values values;

  Row(Values values) {
    this.values = values;
  }

  public String name() {
    return values.text("name");
  }

  /** NaN if the figure does not exist. */
  public double get(Measure measure) {
    return (measure.topic() == Measure.Topic.PHASING ? values.group("phasing") : values)
        .number(measure.key());
  }

  boolean has(Measure measure) {
    return !Double.isNaN(get(measure));
  }

  String show(Measure measure) {
    return measure.unit().show(get(measure));
  }

  /** Whether the reads show only that the QV is at least {@link #bestQv}. */
  boolean qvIsBound() {
    return !has(Measure.QV_ADJUSTED)
        || !has(Measure.QV_UPPER_BOUND)
        || get(Measure.QV_ADJUSTED) > get(Measure.QV_RESOLUTION);
  }

  /** How many of the genome's haplotypes it holds, judging by its copy numbers. */
  double haplotypes() {
    return values.number("haplotypes");
  }

  /** The number and the bases of the sequences with a flag; empty if there are none. */
  Values flagged(Flag flag) {
    return values.group("flagged").group(flag.label());
  }

  /** The QV to quote. */
  double bestQv() {
    return get(qvIsBound() ? Measure.QV_LOWER_BOUND : Measure.QV_ADJUSTED);
  }
}
