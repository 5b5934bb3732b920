package org.merq.report;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Locale;

/**
 * The figures of an assembly that are shown to people. Each is named as its key in summary.json.
 */
public enum Measure {
  QV_ADJUSTED(
      Topic.ACCURACY,
      Unit.QV,
      "Adjusted QV",
      "Base accuracy, corrected for the depth of the reads. 40 is one error in 10,000 bases, and"
          + " each 10 more is ten times fewer."),
  QV_LOWER_BOUND(
      Topic.ACCURACY, Unit.QV, "QV at least", "The lower end of the adjusted QV's 95% interval."),
  QV_UPPER_BOUND(
      Topic.ACCURACY, Unit.QV, "QV at most", "The upper end of the adjusted QV's 95% interval."),
  QV(
      Topic.ACCURACY,
      Unit.QV,
      "Plain QV",
      "Merqury's QV, which takes every k-mer that the reads lack for an error. Compare this one"
          + " with published values."),
  QV_RESOLUTION(
      Topic.ACCURACY,
      Unit.QV,
      "QV limit",
      "The highest QV that these reads could prove for an assembly of this size."),
  ASSEMBLY_ONLY_KMERS(
      Topic.ACCURACY,
      Unit.COUNT,
      "Unsupported k-mers",
      "The assembly's k-mers that are in no read. One wrong base makes about k of them."),
  LOCATED_ERRORS(
      Topic.ACCURACY, Unit.COUNT, "Located errors", "Places with a probable base error."),
  COVERAGE_HOLES(
      Topic.ACCURACY,
      Unit.COUNT,
      "Coverage holes",
      "Places where the reads thin out, so that a missing k-mer is probably no error."),
  TOTAL_KMERS(
      Topic.CONTENT, Unit.BASES, "Size", "The assembly's k-mers: about its length without gaps."),
  COMPLETENESS(
      Topic.CONTENT,
      Unit.PERCENT,
      "Completeness",
      "The share of the reads' reliable k-mers that the assembly holds."),
  MAX_HAPLOTYPE_COMPLETENESS(
      Topic.CONTENT,
      Unit.PERCENT,
      "Most for one haplotype",
      "The completeness of one perfect haplotype, which lacks the other haplotypes' variants."),
  FALSE_DUPLICATION_BASES(
      Topic.CONTENT,
      Unit.BASES,
      "Falsely duplicated",
      "Sequence with more copies in the assembly than the reads support; every copy counts."),
  COLLAPSED_BASES(
      Topic.CONTENT,
      Unit.BASES,
      "Collapsed",
      "Sequence with fewer copies in the assembly than the reads support."),
  HAMMING_ERROR_RATE(
      Topic.PHASING,
      Unit.SHARE,
      "Hamming error",
      "The share of markers that come from the rarer parent of their sequence."),
  SWITCH_ERROR_RATE(
      Topic.PHASING,
      Unit.SHARE,
      "Switch error",
      "The share of markers that come from the other parent than their phase block."),
  BLOCKS(Topic.PHASING, Unit.COUNT, "Phase blocks", "Stretches that follow one parent."),
  BLOCK_N50(
      Topic.PHASING,
      Unit.BASES,
      "Block N50",
      "Blocks this long or longer make up half of all blocks' length."),
  BLOCK_NG50(
      Topic.PHASING,
      Unit.BASES,
      "Block NG50",
      "Blocks this long or longer make up half of the genome."),
  MATERNAL_FOUND(
      Topic.PHASING,
      Unit.COUNT,
      "Maternal markers",
      "The k-mers inherited from the mother alone that the assembly holds."),
  PATERNAL_FOUND(
      Topic.PHASING,
      Unit.COUNT,
      "Paternal markers",
      "The k-mers inherited from the father alone that the assembly holds.");

  /** The few figures that stand for an evaluation where there is room for one table. */
  private static final ImmutableList<Measure> HEADLINE =
      ImmutableList.of(
          QV,
          QV_ADJUSTED,
          QV_LOWER_BOUND,
          COMPLETENESS,
          LOCATED_ERRORS,
          FALSE_DUPLICATION_BASES,
          COLLAPSED_BASES,
          SWITCH_ERROR_RATE,
          HAMMING_ERROR_RATE,
          BLOCK_N50);

  /** The report has a table for each. */
  enum Topic {
    ACCURACY,
    CONTENT,
    PHASING
  }

  private final Topic topic;
  private final Unit unit;
  private final String title;
  private final String meaning;

  Measure(Topic topic, Unit unit, String title, String meaning) {
    this.topic = topic;
    this.unit = unit;
    this.title = title;
    this.meaning = meaning;
  }

  /**
   * The headline figures that exist. The QV's lower bound is one only where it is the QV to quote.
   */
  public static List<Measure> headline(Results results) {
    boolean bounded = results.rows().stream().anyMatch(Row::qvIsBound);
    return HEADLINE.stream()
        .filter(measure -> measure.isIn(results) && (bounded || measure != QV_LOWER_BOUND))
        .toList();
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Unit unit() {
    return unit;
  }

  public String title() {
    return title;
  }

  public String meaning() {
    return meaning;
  }

  /** Whether any row has this figure. */
  boolean isIn(Results results) {
    return results.rows().stream().anyMatch(row -> row.has(this));
  }

  Topic topic() {
    return topic;
  }
}
