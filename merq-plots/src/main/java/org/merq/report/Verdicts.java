package org.merq.report;

import static org.merq.summary.AccuracyMetric.QV_QUOTED;
import static org.merq.summary.AccuracyMetric.QV_QUOTED_IS_BOUND;
import static org.merq.summary.CopyMetric.COLLAPSED_BASES;
import static org.merq.summary.CopyMetric.FALSE_DUPLICATION_BASES;
import static org.merq.summary.CopyMetric.HAPLOTYPES;
import static org.merq.summary.CopyMetric.MAX_HAPLOTYPE_COMPLETENESS;
import static org.merq.summary.KmerMetric.COMPLETENESS;
import static org.merq.summary.PhasingMetric.BLOCK_N50;
import static org.merq.summary.PhasingMetric.HAMMING_ERROR_RATE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.merq.summary.Assessment;
import org.merq.summary.CompletenessGrade;
import org.merq.summary.CopyGrade;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Topic;
import org.merq.summary.Trust;
import org.merq.summary.Unit;

/** Says in words what the grades mean. */
final class Verdicts {
  private final Summary summary;
  private final List<Row> assemblies;
  private final Assessment assessment;

  private Verdicts(Summary summary) {
    this.summary = summary;
    this.assemblies = summary.assemblies();
    this.assessment = new Assessment(summary);
  }

  static List<Verdict> of(Summary summary) {
    Verdicts verdicts = new Verdicts(summary);
    return verdicts.assessment.topics().stream().map(verdicts::of).toList();
  }

  private Verdict of(Topic topic) {
    return switch (topic) {
      case ACCURACY -> accuracy();
      case COMPLETENESS -> completeness();
      case COPY_NUMBER -> copyNumber();
      case PHASING -> phasing();
    };
  }

  private Verdict accuracy() {
    Row worst = Collections.min(assemblies, Comparator.comparingDouble(row -> row.get(QV_QUOTED)));
    double spacing = Math.pow(10, worst.get(QV_QUOTED) / 10);
    String text;
    if (!Double.isFinite(spacing) || spacing < 10) {
      text = "The reads support too little of " + worst.name() + " to count its errors.";
    } else {
      text =
          about(worst)
              + (worst.is(QV_QUOTED_IS_BOUND) ? "at most" : "about")
              + " one base in "
              + Unit.COUNT.show(Unit.significant(spacing, 2))
              + " is wrong."
              + (worst.is(QV_QUOTED_IS_BOUND) ? " The reads cannot tell how many fewer." : "")
              + " Reference genomes aim for QV 40 or more.";
    }
    return verdict(
        "Base accuracy",
        "accuracy",
        row -> (row.is(QV_QUOTED_IS_BOUND) ? "QV ≥ " : "QV ") + Unit.QV.show(row.get(QV_QUOTED)),
        Topic.ACCURACY,
        text);
  }

  private Verdict completeness() {
    Row whole = summary.whole();
    String text =
        (assemblies.size() == 1 ? "It holds " : "Together they hold ")
            + whole.show(COMPLETENESS)
            + " of the distinct sequence in the reads.";
    if (summary.isHeterozygous()
        && assemblies.stream().anyMatch(row -> CompletenessGrade.isPartOfGenome(summary, row))) {
      text +=
          " One haplotype can reach only "
              + whole.show(MAX_HAPLOTYPE_COMPLETENESS)
              + ", as it lacks the variants of the rest, and is graded against that.";
    }
    return verdict(
        "Completeness", "content", row -> row.show(COMPLETENESS), Topic.COMPLETENESS, text);
  }

  private Verdict copyNumber() {
    Row worst = Collections.max(assemblies, Comparator.comparingDouble(CopyGrade::miscopied));
    String text =
        CopyGrade.miscopied(worst) == 0
            ? "No stretch of about 500 bases or more has the wrong number of copies for its reads."
            : about(worst)
                + "the reads point to "
                + worst.show(FALSE_DUPLICATION_BASES)
                + " of false duplications and "
                + worst.show(COLLAPSED_BASES)
                + " of collapsed sequence, taking it to hold "
                + (worst.get(HAPLOTYPES) > 1
                    ? Unit.COUNT.show(worst.get(HAPLOTYPES)) + " haplotypes."
                    : "one haplotype.");
    return verdict(
        "Copy number",
        "content",
        row -> Unit.SHARE.show(CopyGrade.miscopied(row)) + " wrong",
        Topic.COPY_NUMBER,
        text);
  }

  private Verdict phasing() {
    Optional<Row> worst =
        assemblies.stream()
            .filter(row -> row.has(HAMMING_ERROR_RATE))
            .max(Comparator.comparingDouble(row -> row.get(HAMMING_ERROR_RATE)));
    String text =
        worst
            .map(
                row ->
                    about(row)
                        + row.show(HAMMING_ERROR_RATE)
                        + " of the parents' markers lie in a sequence that is mostly the other parent's. Stretches that follow one parent have an N50 of "
                        + row.show(BLOCK_N50)
                        + ".")
            .orElse("None of the parents' markers was found.");
    return verdict(
        "Phasing", "trio", row -> row.show(HAMMING_ERROR_RATE) + " mixed", Topic.PHASING, text);
  }

  private String about(Row worst) {
    return "In " + (assemblies.size() == 1 ? "this assembly" : worst.name()) + ", ";
  }

  private Verdict verdict(
      String title, String section, Function<Row, String> value, Topic topic, String text) {
    List<Verdict.Score> scores =
        assemblies.stream()
            .map(
                row ->
                    new Verdict.Score(row.name(), value.apply(row), assessment.grade(topic, row)))
            .toList();
    return new Verdict(
        title,
        section,
        assessment.grade(topic),
        scores,
        assessment.trust() != Trust.NONE ? text : "This figure says nothing about quality here.");
  }
}
