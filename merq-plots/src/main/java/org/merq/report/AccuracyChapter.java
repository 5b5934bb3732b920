package org.merq.report;

import static org.merq.summary.AccuracyMetric.QV_LOWER_BOUND;
import static org.merq.summary.AccuracyMetric.QV_QUOTED;
import static org.merq.summary.AccuracyMetric.QV_QUOTED_IS_BOUND;
import static org.merq.summary.AccuracyMetric.QV_UPPER_BOUND;

import java.util.List;
import java.util.stream.Collectors;
import org.merq.summary.AccuracyMetric;
import org.merq.summary.Fact;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Topic;
import org.merq.summary.Unit;

/** The QV, and the kinds of base error. */
final class AccuracyChapter extends Chapter {
  private record Bar(int qv, String between) {}

  private static final List<Bar> BARS =
      List.of(
          new Bar(30, "poor and fair"),
          new Bar(40, "fair and good"),
          new Bar(50, "good and excellent"));

  private final ErrorMix mix;

  AccuracyChapter(Summary summary) {
    super(summary, Topic.ACCURACY, "Base accuracy");
    mix = new ErrorMix(summary);
  }

  /** The one sentence that says which QV to publish; empty if none should be. */
  String quote() {
    List<Row> assemblies = summary.assemblies().stream().filter(row -> row.has(QV_QUOTED)).toList();
    if (assemblies.isEmpty()) {
      return "";
    }
    return assemblies.stream()
            .map(row -> score(row) + " for " + row.name() + " (" + interval(row) + ")")
            .collect(Collectors.joining("; ", "Quote the adjusted ", "."))
        + BARS.stream().map(this::crossing).collect(Collectors.joining())
        + (mix.blindSpot().isEmpty() ? "" : " " + mix.blindSpot());
  }

  private static String interval(Row row) {
    return row.is(QV_QUOTED_IS_BOUND)
        ? "a lower bound, as the reads show too few errors to count"
        : "95% interval " + row.show(QV_LOWER_BOUND) + " to " + row.show(QV_UPPER_BOUND);
  }

  private String crossing(Bar bar) {
    String names =
        names(
            row ->
                !row.is(QV_QUOTED_IS_BOUND)
                    && row.get(QV_LOWER_BOUND) < bar.qv()
                    && bar.qv() < row.get(QV_UPPER_BOUND));
    return names.isEmpty()
        ? ""
        : " For "
            + names
            + ", the interval crosses "
            + bar.qv()
            + ", the bar between "
            + bar.between()
            + ".";
  }

  @Override
  String score(Row row) {
    return (row.is(QV_QUOTED_IS_BOUND) ? "QV ≥ " : "QV ") + Unit.QV.show(row.get(QV_QUOTED));
  }

  @Override
  String explanation() {
    Row worst = worst(row -> -row.get(QV_QUOTED)).orElse(summary.whole());
    double spacing = Math.pow(10, worst.get(QV_QUOTED) / 10);
    if (!Double.isFinite(spacing) || spacing < 10) {
      return "The reads support too little of " + worst.name() + " to count its errors.";
    }
    return about(worst)
        + (worst.is(QV_QUOTED_IS_BOUND) ? "at most" : "about")
        + " one base in "
        + Unit.COUNT.show(Unit.significant(spacing, 2))
        + " is wrong."
        + (worst.is(QV_QUOTED_IS_BOUND) ? " The reads cannot tell how many fewer." : "")
        + " Reference genomes aim for QV 40 or more.";
  }

  @Override
  String nextStep() {
    return mix.remedy().isEmpty()
        ? "Polish with accurate reads of the same individual, and evaluate again."
        : mix.remedy();
  }

  @Override
  void describe(Section section) {
    section
        .text(
            "A k-mer is a stretch of "
                + summary.text(Fact.K)
                + " bases. The reads hold nearly every k-mer of the genome many times, so an"
                + " assembled k-mer that is in no read points to a wrong base. The QV puts the rate"
                + " of wrong bases on a logarithmic scale: 30 is one in a thousand, 40 one in ten"
                + " thousand and 60 one in a million.")
        .metrics(topic);
    if (mix.isKnown()) {
      section.table(mix.table()).text((mix.advice() + " " + mix.remedy()).strip());
    }
    section
        .text(
            "Only long reads show an error whose k-mers all occur elsewhere, as in a near-identical repeat. Nothing shows one that most reads share.")
        .text(
            code("errors.tsv")
                + " lists every error, with its correction where the reads show one, and "
                + code("worst-windows.tsv")
                + " where they crowd.");
  }

  @Override
  String methods() {
    return "The adjusted QV also allows for true k-mers that the reads missed"
        + (summary.has(AccuracyMetric.TRACTS)
            ? ", and for errors in the length of homopolymers and tandem repeats, extrapolated by tract length to those that could not be checked."
            : ".");
  }
}
