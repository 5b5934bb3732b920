package org.merq.report;

import static org.merq.report.Chapter.code;
import static org.merq.report.Chapter.counted;
import static org.merq.summary.AccuracyMetric.COMPLEX_ERRORS;
import static org.merq.summary.AccuracyMetric.HOMOPOLYMER_ERRORS;
import static org.merq.summary.AccuracyMetric.INDEL_ERRORS;
import static org.merq.summary.AccuracyMetric.LOCATED_ERRORS;
import static org.merq.summary.AccuracyMetric.SAFE_EDITS;
import static org.merq.summary.AccuracyMetric.SUBSTITUTION_ERRORS;
import static org.merq.summary.AccuracyMetric.TANDEM_REPEAT_ERRORS;
import static org.merq.summary.AccuracyMetric.TRACTS;
import static org.merq.summary.AccuracyMetric.UNCHECKED_TRACTS;
import static org.merq.summary.AccuracyMetric.UNSEEN_ERRORS;

import java.util.List;
import org.merq.summary.AccuracyMetric;
import org.merq.summary.Fact;
import org.merq.summary.Metric;
import org.merq.summary.Summary;
import org.merq.summary.Unit;

/** What kinds of base errors there are, what to do about them, and which cannot be seen. */
final class ErrorMix {
  /** Fewer errors than this say nothing of their cause. */
  private static final int MIN_ERRORS = 10;

  private record Kind(Metric metric, String title, String meaning) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              HOMOPOLYMER_ERRORS, "Homopolymer", "A run of one base is too long or too short."),
          new Kind(
              TANDEM_REPEAT_ERRORS,
              "Tandem repeat",
              "A repeat of two to six bases has too many units, or too few."),
          new Kind(SUBSTITUTION_ERRORS, "Substitution", "One base is wrong."),
          new Kind(INDEL_ERRORS, "Indel", "Other bases are extra or missing."),
          new Kind(
              COMPLEX_ERRORS,
              "Complex",
              "Several changes lie close together, or no edit was found."));

  private final Summary summary;

  ErrorMix(Summary summary) {
    this.summary = summary;
  }

  /** Whether any error has a type, which compressed reads cannot tell. */
  boolean isKnown() {
    return !summary.is(Fact.COMPRESS) && share(HOMOPOLYMER_ERRORS) >= 0;
  }

  Table table() {
    Table.Builder<Kind> table =
        new Table.Builder<>(KINDS).text("Located errors", "name", Kind::title);
    summary
        .assemblies()
        .forEach(row -> table.number(row.name(), Unit.COUNT, kind -> row.get(kind.metric)));
    return table
        .text("Share", "number", kind -> Math.round(100 * share(kind.metric)) + "%")
        .text("Meaning", "meaning", Kind::meaning)
        .build("Types of error", "");
  }

  /** What the mix suggests; empty if it is unknown. */
  String advice() {
    if (!isKnown() || sum(LOCATED_ERRORS) < MIN_ERRORS) {
      return "";
    }
    if (share(HOMOPOLYMER_ERRORS) + share(TANDEM_REPEAT_ERRORS) > 0.5) {
      return "Most errors are in the length of homopolymers and tandem repeats, as long reads leave"
          + " them. Polish with reads that slip less there, such as PCR-free short reads.";
    }
    if (share(SUBSTITUTION_ERRORS) > 0.5) {
      return "Most errors are substitutions. Check that the reads are of the assembled individual,"
          + " whose variants look the same; if they are, polish.";
    }
    return "Many errors span several bases, as where haplotypes or copies of a repeat were mixed."
        + " Polish with long reads that are assigned to their haplotypes, or assemble again.";
  }

  /** How to apply the edits; empty if none is safe. */
  String remedy() {
    return sum(SAFE_EDITS) > 0
        ? code("merq fix --edits")
            + " applies the "
            + counted(sum(SAFE_EDITS), "edit that is", "edits that are")
            + " safe; judge the result on other reads."
        : "";
  }

  /** What the QV cannot see, in a sentence or two; empty if that is unknown. */
  String blindSpot() {
    return (unverified() + " " + uncheckedTracts()).strip();
  }

  private String unverified() {
    return sum(AccuracyMetric.UNVERIFIED_BASES) > 0
        ? "The reads neither confirm nor contradict "
            + Unit.BASES.show(sum(AccuracyMetric.UNVERIFIED_BASES))
            + "."
        : "";
  }

  private String uncheckedTracts() {
    if (summary.is(Fact.COMPRESS)) {
      return "With compressed reads the QV sees no error in a homopolymer's length, the commonest kind.";
    }
    if (!(sum(UNCHECKED_TRACTS) > 0)) {
      return "";
    }
    double unseen = sum(UNSEEN_ERRORS);
    return "The QV cannot see the length of "
        + Unit.COUNT.show(sum(UNCHECKED_TRACTS))
        + " of "
        + counted(sum(TRACTS), "homopolymer or tandem repeat", "homopolymers and tandem repeats")
        + (unseen > 0
            ? ", and allows for about "
                + counted(Unit.significant(unseen, 2), "error", "errors")
                + " there."
            : "; its interval allows for errors there.")
        + (summary.texts(Fact.CHECK_WITH).isEmpty()
            ? " The option " + code("--check-with") + " measures them."
            : "");
  }

  private double share(Metric type) {
    return sum(type) / sum(LOCATED_ERRORS);
  }

  /** NaN if the figure is missing. */
  private double sum(Metric metric) {
    return summary.assemblies().stream().mapToDouble(row -> row.get(metric)).sum();
  }
}
