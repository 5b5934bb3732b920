package org.merq.report;

import static org.merq.report.Measure.BLOCKS;
import static org.merq.report.Measure.BLOCK_N50;
import static org.merq.report.Measure.COLLAPSED_BASES;
import static org.merq.report.Measure.COMPLETENESS;
import static org.merq.report.Measure.FALSE_DUPLICATION_BASES;
import static org.merq.report.Measure.HAMMING_ERROR_RATE;
import static org.merq.report.Measure.MAX_HAPLOTYPE_COMPLETENESS;
import static org.merq.report.Measure.TOTAL_KMERS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.merq.run.Warning;

/** Grades the assemblies and says what the grades mean. docs/results.md lists the thresholds. */
final class Verdicts {
  private final Results results;
  private final List<Row> assemblies;
  private final boolean graded;

  private Verdicts(Results results) {
    this.results = results;
    this.assemblies = results.assemblies();
    this.graded = Trust.of(results).allowsGrades();
  }

  static List<Verdict> of(Results results) {
    Verdicts verdicts = new Verdicts(results);
    List<Verdict> all = new ArrayList<>();
    all.add(verdicts.accuracy());
    all.add(verdicts.completeness());
    all.add(verdicts.copyNumber());
    if (BLOCKS.isIn(results)) {
      all.add(verdicts.phasing());
    }
    return all;
  }

  private Verdict accuracy() {
    Row worst = Collections.min(assemblies, Comparator.comparingDouble(Row::bestQv));
    double spacing = Math.pow(10, worst.bestQv() / 10);
    String text;
    if (!Double.isFinite(spacing) || spacing < 10) {
      text = "The reads support too little of " + worst.name() + " to count its errors.";
    } else {
      text =
          about(worst)
              + (worst.qvIsBound() ? "at most" : "about")
              + " one base in "
              + Unit.COUNT.show(Unit.significant(spacing, 2))
              + " is wrong."
              + (worst.qvIsBound() ? " The reads cannot tell how many fewer." : "")
              + " Reference genomes aim for QV 40 or more.";
    }
    return verdict(
        "Base accuracy",
        "accuracy",
        row -> (row.qvIsBound() ? "QV ≥ " : "QV ") + Unit.QV.show(row.bestQv()),
        Verdicts::gradeAccuracy,
        text);
  }

  /** As shown, so that a QV that reads 40.0 is good. A low bound does not prove a low QV. */
  private static Grade gradeAccuracy(Row row) {
    Grade grade = Grade.of(-Math.rint(10 * row.bestQv()) / 10, -50, -40, -30);
    return row.qvIsBound() && grade.compareTo(Grade.GOOD) > 0 ? Grade.UNKNOWN : grade;
  }

  private Verdict completeness() {
    Row whole = results.whole();
    String text =
        (assemblies.size() == 1 ? "It holds " : "Together they hold ")
            + whole.show(COMPLETENESS)
            + " of the distinct sequence in the reads.";
    if (results.isHeterozygous() && assemblies.stream().anyMatch(this::isPartOfGenome)) {
      text +=
          " One haplotype can reach only "
              + whole.show(MAX_HAPLOTYPE_COMPLETENESS)
              + ", as it lacks the variants of the rest, and is graded against that.";
    }
    return verdict(
        "Completeness", "content", row -> row.show(COMPLETENESS), this::gradeCompleteness, text);
  }

  /** Whether the assembly is known to lack some haplotype's variants by its nature. */
  private boolean isPartOfGenome(Row row) {
    return row.has(MAX_HAPLOTYPE_COMPLETENESS)
        && row.haplotypes() < results.profile().number("ploidy");
  }

  private Grade gradeCompleteness(Row row) {
    double most = isPartOfGenome(row) ? row.get(MAX_HAPLOTYPE_COMPLETENESS) : 100;
    Grade grade = Grade.of(1 - row.get(COMPLETENESS) / most, 0.01, 0.05, 0.1);
    // Without a fit, what is missing may be just the other haplotype.
    return row.has(MAX_HAPLOTYPE_COMPLETENESS) || grade.compareTo(Grade.GOOD) <= 0
        ? grade
        : Grade.UNKNOWN;
  }

  private Verdict copyNumber() {
    Row worst = Collections.max(assemblies, Comparator.comparingDouble(Verdicts::miscopied));
    String text =
        miscopied(worst) == 0
            ? "No stretch of about 500 bases or more has the wrong number of copies for its reads."
            : about(worst)
                + "the reads point to "
                + worst.show(FALSE_DUPLICATION_BASES)
                + " of false duplications and "
                + worst.show(COLLAPSED_BASES)
                + " of collapsed sequence, taking it to hold "
                + (worst.haplotypes() > 1
                    ? Unit.COUNT.show(worst.haplotypes()) + " haplotypes."
                    : "one haplotype.");
    return verdict(
        "Copy number",
        "content",
        row -> Unit.SHARE.show(miscopied(row)) + " wrong",
        this::gradeCopyNumber,
        text);
  }

  /** Short sequences hide faults, so they can earn blame but no praise. */
  private Grade gradeCopyNumber(Row row) {
    Grade grade = Grade.of(miscopied(row), 0.002, 0.01, 0.05);
    boolean fragmented =
        results.warnings().stream().map(Warning::code).anyMatch("fragmented-assembly"::equals);
    return fragmented && grade.compareTo(Grade.FAIR) < 0 ? Grade.UNKNOWN : grade;
  }

  private static double miscopied(Row row) {
    return (row.get(FALSE_DUPLICATION_BASES) + row.get(COLLAPSED_BASES)) / row.get(TOTAL_KMERS);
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
        "Phasing",
        "trio",
        row -> row.show(HAMMING_ERROR_RATE) + " mixed",
        row -> Grade.of(row.get(HAMMING_ERROR_RATE), 0.005, 0.02, 0.1),
        text);
  }

  private String about(Row worst) {
    return "In " + (assemblies.size() == 1 ? "this assembly" : worst.name()) + ", ";
  }

  private Verdict verdict(
      String topic,
      String section,
      Function<Row, String> value,
      Function<Row, Grade> grade,
      String text) {
    List<Verdict.Score> scores =
        assemblies.stream()
            .map(
                row ->
                    new Verdict.Score(
                        row.name(), value.apply(row), graded ? grade.apply(row) : Grade.UNKNOWN))
            .toList();
    Grade worst = Collections.max(scores.stream().map(Verdict.Score::grade).toList());
    return new Verdict(
        topic,
        section,
        worst,
        scores,
        graded ? text : "This figure says nothing about quality here.");
  }
}
