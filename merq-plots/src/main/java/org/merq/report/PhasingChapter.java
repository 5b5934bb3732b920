package org.merq.report;

import static org.merq.summary.PhasingMetric.BLOCK_N50;
import static org.merq.summary.PhasingMetric.HAMMING_ERROR_RATE_ADJUSTED;
import static org.merq.summary.PhasingMetric.LONG_SWITCHES;
import static org.merq.summary.PhasingMetric.SWITCH_ERROR_RATE_ADJUSTED;

import org.merq.run.Claim;
import org.merq.summary.Fact;
import org.merq.summary.Metric;
import org.merq.summary.PhasingMetric;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Topic;
import org.merq.summary.Unit;
import org.merq.summary.Values;

/** What the parents' markers say. */
final class PhasingChapter extends Chapter {
  /** The switch error counts stray markers; a Hamming error of this multiple has another cause. */
  private static final double MOSTLY_LONG_SWITCHES = 2;

  private final Metric blockN50;

  PhasingChapter(Summary summary) {
    super(summary, Topic.PHASING, "Phasing");

    blockN50 = hasFalseMarkers() ? PhasingMetric.BLOCK_N50_ADJUSTED : BLOCK_N50;
  }

  private boolean hasFalseMarkers() {
    return summary.withholds(Claim.PARENTAL_SWITCHES, summary.whole());
  }

  @Override
  String score(Row row) {
    return row.show(HAMMING_ERROR_RATE_ADJUSTED) + " mixed";
  }

  @Override
  String explanation() {
    return worst(row -> row.get(HAMMING_ERROR_RATE_ADJUSTED))
        .map(
            row ->
                about(row)
                    + row.show(HAMMING_ERROR_RATE_ADJUSTED)
                    + " of the markers lie in a sequence that is mostly the other parent's"
                    + (hasLongSwitches(row) ? ", mainly through " + longSwitches(row) : "")
                    + ". Phase blocks have an N50 of "
                    + row.show(blockN50)
                    + ".")
        .orElse("Too few of the parents' markers were found.");
  }

  private boolean hasLongSwitches(Row row) {
    return row.get(LONG_SWITCHES) > 0
        && row.get(HAMMING_ERROR_RATE_ADJUSTED)
            > MOSTLY_LONG_SWITCHES * row.get(SWITCH_ERROR_RATE_ADJUSTED);
  }

  private static String longSwitches(Row row) {
    return counted(row.get(LONG_SWITCHES), "long switch", "long switches");
  }

  @Override
  String nextStep() {
    return "If it is meant to be phased, assemble with the parents' k-mers, or sort the reads first"
        + " with "
        + code("merq bin")
        + ".";
  }

  @Override
  void describe(Section section) {
    section.text(
        "A marker, or hap-mer, is a k-mer that the child has from one parent and that the other"
            + " parent lacks. In a phased assembly, each sequence carries the markers of one parent"
            + " only.");
    worst(row -> row.get(HAMMING_ERROR_RATE_ADJUSTED))
        .filter(this::hasLongSwitches)
        .ifPresent(row -> section.text(whyTheRatesDiffer(row)));
    if (hasFalseMarkers()) {
      section.text(
          "Some markers are false: a parent has them, but its reads missed them. The adjusted"
              + " figures leave those out. The other figures, the plots and the tracks do not, and so"
              + " show switches that are not there.");
    }
    section.metrics(topic);
    for (Row assembly : summary.assemblies()) {
      section.picture(
          assembly.name() + ".painted", "The parents along " + assembly.name(), painting(assembly));
    }
    section
        .picture(
            "hapmers.blob",
            "Markers in each sequence",
            "Each circle is a sequence. One on an axis follows a single parent; one between the"
                + " axes mixes the two.")
        .picture("inheritance.stacked", "Where the child's k-mers come from", inheritance());
  }

  private String whyTheRatesDiffer(Row row) {
    return about(row)
        + "the switch error is only "
        + row.show(SWITCH_ERROR_RATE_ADJUSTED)
        + " and the Hamming error "
        + row.show(HAMMING_ERROR_RATE_ADJUSTED)
        + ", because it has "
        + longSwitches(row)
        + ". The switch error counts only stray markers within a phase block. A long switch starts"
        + " a new block, and so adds nothing to it, while every marker of a block from the wrong"
        + " parent counts towards the Hamming error.";
  }

  private String inheritance() {
    Values trio = summary.group(Fact.TRIO);
    return "The mother has "
        + Unit.SHARE.show(trio.group("maternal").number("child_explained"))
        + " of the child's k-mers, and the father "
        + Unit.SHARE.show(trio.group("paternal").number("child_explained"))
        + ". They should give about equal parts of the 1n peak; a peak from neither means a wrong"
        + " parent, or too few of a parent's reads."
        + (trio.group("maternal").has("parent_depth") && trio.group("paternal").has("parent_depth")
            ? " Their k-mer depths are "
                + Unit.DEPTH.show(trio.group("maternal").number("parent_depth"))
                + " and "
                + Unit.DEPTH.show(trio.group("paternal").number("parent_depth"))
                + "."
            : "");
  }

  private static String painting(Row assembly) {
    boolean maternal =
        assembly.get(PhasingMetric.MATERNAL_FOUND) >= assembly.get(PhasingMetric.PATERNAL_FOUND);
    return "Red is maternal and blue paternal. A change of colour within a sequence is a long"
        + " switch; short switches do not show. Most of these markers are the "
        + (maternal ? "mother's." : "father's.");
  }

  @Override
  String methods() {
    return "Phase blocks follow Merqury too; "
        + summary.text(Fact.MAX_SWITCHES)
        + " markers of the other parent in a row, or a run of them over more than "
        + summary.text(Fact.SWITCH_RANGE)
        + " bases, started a new block.";
  }
}
