package org.merq.summary;

import java.util.Locale;

/** What the EBP and the VGP (in 2020) ask of a reference genome. Shares are fractions. */
public enum Criterion {
  CONTIG_N50("Contig N50", Unit.BASES, Bar.AT_LEAST, 1e6, Double.NaN),
  CONTIG_NG50("Contig NG50", Unit.BASES, Bar.AT_LEAST, Double.NaN, 1e7),
  CHROMOSOME_SHARE("In chromosomes", Unit.SHARE, Bar.AT_LEAST, 0.9, 0.95),
  GAPS_PER_GB("Gaps per Gb", Unit.COUNT, Bar.UNDER, Double.NaN, 200),
  QV("QV", Unit.QV, Bar.AT_LEAST, 40, 50),
  COMPLETENESS("K-mer completeness", Unit.SHARE, Bar.AT_LEAST, 0.9, 0.95),
  FALSE_DUPLICATION("False duplication", Unit.SHARE, Bar.UNDER, 0.05, 0.01),
  SINGLE_COPY_GENES("Single-copy genes", Unit.SHARE, Bar.AT_LEAST, 0.9, 0.95),
  PHASE_BLOCK_NG50("Phase block NG50", Unit.BASES, Bar.AT_LEAST, Double.NaN, 1e6);

  /** The Earth BioGenome Project's minimum, and the Vertebrate Genomes Project's goal. */
  public enum Standard {
    EBP,
    VGP
  }

  private enum Bar {
    AT_LEAST,
    UNDER
  }

  private final String title;
  private final Unit unit;
  private final Bar bar;
  private final double ebp;
  private final double vgp;

  Criterion(String title, Unit unit, Bar bar, double ebp, double vgp) {
    this.title = title;
    this.unit = unit;
    this.bar = bar;
    this.ebp = ebp;
    this.vgp = vgp;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return title;
  }

  public Unit unit() {
    return unit;
  }

  /** NaN if the standard does not ask for it. */
  public double threshold(Standard standard) {
    return standard == Standard.EBP ? ebp : vgp;
  }

  /** Such as {@code at least 1 Mb}. */
  public String demand(Standard standard) {
    return (bar == Bar.UNDER ? "under " : "at least ")
        + unit.show(threshold(standard)).replaceFirst("\\.0+\\b", "");
  }

  boolean isMet(Standard standard, double value) {
    return bar == Bar.UNDER ? value < threshold(standard) : value >= threshold(standard);
  }
}
