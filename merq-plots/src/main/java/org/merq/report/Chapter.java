package org.merq.report;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.merq.run.Claim;
import org.merq.run.Doubt;
import org.merq.summary.Assessment;
import org.merq.summary.ContiguityMetric;
import org.merq.summary.Grade;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Topic;
import org.merq.summary.Unit;

/** All that the report says on one topic: its card, its section and its methods. */
abstract class Chapter {
  /** Stands for a figure that a warning withholds. */
  static final String WITHHELD = "withheld";

  final Summary summary;
  final Topic topic;

  /** Heads the card and the section. */
  final String title;

  Chapter(Summary summary, Topic topic, String title) {
    this.summary = summary;
    this.topic = topic;
    this.title = title;
  }

  /** The chapters of the analyses that ran, in the page's order. */
  static List<Chapter> of(Summary summary) {
    List<Chapter> chapters = new ArrayList<>();
    for (Topic topic : new Assessment(summary).topics()) {
      chapters.add(of(summary, topic));
    }
    if (summary.has(ContiguityMetric.TOTAL_LENGTH)) {
      chapters.add(of(summary, Topic.CONTIGUITY));
    }
    return chapters;
  }

  /** The card of each chapter, and then that of the standards. */
  static List<Verdict> verdicts(Summary summary) {
    List<Verdict> verdicts = new ArrayList<>(Lists.transform(of(summary), Chapter::verdict));
    if (summary.has(ContiguityMetric.TOTAL_LENGTH)) {
      verdicts.add(new Standards(summary).verdict());
    }
    return verdicts;
  }

  private static Chapter of(Summary summary, Topic topic) {
    return switch (topic) {
      case ACCURACY -> new AccuracyChapter(summary);
      case COMPLETENESS -> new CompletenessChapter(summary);
      case COPY_NUMBER -> new CopyChapter(summary);
      case PHASING -> new PhasingChapter(summary);
      case STRUCTURE -> new StructureChapter(summary);
      case CONTIGUITY -> new ContiguityChapter(summary);
    };
  }

  /** One assembly's figure on the card. */
  abstract String score(Row assembly);

  /** What the card's figures mean, in a sentence or two. */
  abstract String explanation();

  /** What to do about a fair or poor grade. */
  abstract String nextStep();

  /** Fills the section, which the reader opens for detail. */
  abstract void describe(Section section);

  /** Sentences for the methods; may be empty. */
  String methods() {
    return "";
  }

  /** The codes of this run's warnings that put these figures in doubt. */
  final List<String> doubts() {
    return summary.causes(topic.claims(), Doubt.LOWERED, summary.whole());
  }

  final boolean isWithheld(Row row) {
    return summary.withholds(topic.claims().get(0), row);
  }

  /** Whether no assembly has the figures that the chapter speaks of. */
  final boolean isWithheld() {
    return summary.assemblies().stream().allMatch(this::isWithheld);
  }

  /** Says why figures are missing; empty if none is. */
  final String withholding() {
    String figure =
        topic == Topic.ACCURACY
            ? "the adjusted QV"
            : "the " + Ascii.toLowerCase(title) + " figures";
    String whose = isWithheld() ? "" : " of " + names(this::isWithheld);
    return withholding(summary, topic.claims().get(0), figure + whose);
  }

  static String withholding(Summary summary, Claim claim, String figure) {
    List<String> codes = summary.causes(List.of(claim), Doubt.WITHHELD, summary.whole());
    String subject = codes.size() == 1 ? "The warning %s withholds " : "The warnings %s withhold ";
    return codes.isEmpty() ? "" : subject.replace("%s", String.join(" and ", codes)) + figure + ".";
  }

  /** The names of some assemblies; empty if none is chosen. */
  final String names(Predicate<Row> chosen) {
    return summary.assemblies().stream()
        .filter(chosen)
        .map(Row::name)
        .collect(Collectors.joining(" and "));
  }

  /** The section, which has only the cause and what is left if the main figure is withheld. */
  final Section.Content section(Section section) {
    section.text(withholding());
    if (isWithheld()) {
      section.metrics(topic);
    } else {
      describe(section);
    }
    return section.finish(topic.key(), title, doubts());
  }

  /** One assembly's figure on the card, or that it has none. */
  final String shown(Row row) {
    return isWithheld(row) ? WITHHELD : score(row);
  }

  Verdict verdict() {
    Assessment assessment = new Assessment(summary);
    Grade grade = assessment.grade(topic);
    List<Verdict.Score> scores =
        summary.assemblies().stream()
            .map(row -> new Verdict.Score(row.name(), shown(row), assessment.grade(topic, row)))
            .toList();
    return new Verdict(
        title,
        topic.key(),
        grade,
        topic == Topic.CONTIGUITY ? "" : grade == Grade.UNKNOWN ? "not graded" : grade.toString(),
        scores,
        (isWithheld() ? withholding() : explanation() + " " + withholding()).strip(),
        scores.stream().anyMatch(Verdict.Score::isWanting) ? nextStep() : "",
        doubts());
  }

  /** The assembly with the highest of a figure, of those that have it. */
  final Optional<Row> worst(ToDoubleFunction<Row> faults) {
    return summary.assemblies().stream()
        .filter(row -> !Double.isNaN(faults.applyAsDouble(row)))
        .max(Comparator.comparingDouble(faults));
  }

  /** Opens a sentence on one assembly. */
  final String about(Row assembly) {
    return "In " + (summary.assemblies().size() == 1 ? "this assembly" : assembly.name()) + ", ";
  }

  /** Marks a file or an option within any text of the page, by a character that no name holds. */
  static String code(String text) {
    return '\1' + text + '\1';
  }

  /** Such as {@code 1 gap} or {@code 1,200 gaps}. */
  static String counted(double number, String one, String several) {
    return Unit.COUNT.show(number) + " " + (number == 1 ? one : several);
  }
}
