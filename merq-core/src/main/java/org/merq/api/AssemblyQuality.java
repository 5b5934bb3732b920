package org.merq.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.merq.eval.AssemblyResult;
import org.merq.summary.AccuracyMetric;
import org.merq.summary.Assessment;
import org.merq.summary.Grade;
import org.merq.summary.KmerMetric;
import org.merq.summary.Metric;
import org.merq.summary.Metrics;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Topic;

/** The figures of one assembly, or of several together. One that a warning withholds is NaN. */
public final class AssemblyQuality {
  private final AssemblyResult result;
  private final Summary summary;
  private final Row row;

  AssemblyQuality(AssemblyResult result, Summary summary, Row row) {
    this.result = result;
    this.summary = summary;
    this.row = row;
  }

  /** Returns the file's name less its endings, or {@code combined}. */
  public String name() {
    return result.name();
  }

  /** Returns the assembly's k-mers that the reads lack, each as often as it occurs. */
  public long assemblyOnlyKmers() {
    return result.support().unsupported();
  }

  /** Returns the assembly's k-mers, each as often as it occurs. */
  public long totalKmers() {
    return result.support().total();
  }

  /** Returns the QV, which is infinite if the reads hold every k-mer. */
  public double qv() {
    return value(KmerMetric.QV);
  }

  /** Returns the chance that a base is wrong. */
  public double errorRate() {
    return value(KmerMetric.ERROR_RATE);
  }

  /** Returns the percentage of the reads' reliable k-mers that the assembly holds. */
  public double completeness() {
    return value(KmerMetric.COMPLETENESS);
  }

  /** Returns the one QV to publish; NaN if the adjusted QV was left out. */
  public double quotedQv() {
    return row.get(AccuracyMetric.QV_QUOTED);
  }

  /** Returns whether the reads show only that the QV is at least {@link #quotedQv}. */
  public boolean isQuotedQvBound() {
    return row.is(AccuracyMetric.QV_QUOTED_IS_BOUND);
  }

  /** Returns the grade of each topic that was evaluated; for several together, the worst one's. */
  public Map<String, String> grades() {
    Assessment assessment = new Assessment(summary);
    return grades(
        summary,
        topic -> summary.isCombined(row) ? assessment.grade(topic) : assessment.grade(topic, row));
  }

  /** Returns the keys of the figures that were measured, in the order of summary.json. */
  public List<String> keys() {
    return Metrics.ALL.stream()
        .filter(metric -> metric.of(result).isPresent())
        .map(Metric::key)
        .toList();
  }

  /**
   * Returns a number by its key in summary.json, such as {@code qv_adjusted} or {@code block_n50}.
   * Where the JSON has null, it is infinite for a QV without a limit, and else NaN. True is 1.
   *
   * @throws IllegalArgumentException if no figure has that key
   */
  public double value(String key) {
    return value(metric(key));
  }

  private double value(Metric metric) {
    // JSON has no infinity.
    Object value =
        metric
            .of(result)
            .filter(
                found ->
                    row.has(metric)
                        || (found.equals(Double.POSITIVE_INFINITY)
                            && !summary.withholds(metric.claim(), row)))
            .orElse(null);
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    return value instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /**
   * Returns any figure as text, and one that is an object as JSON; empty if it does not exist.
   *
   * @throws IllegalArgumentException if no figure has that key
   */
  public Optional<String> text(String key) {
    Metric metric = metric(key);
    return metric.of(result).filter(unused -> row.has(metric)).map(String::valueOf);
  }

  static Map<String, String> grades(Summary summary, Function<Topic, Grade> grade) {
    Map<String, String> grades = new LinkedHashMap<>();
    new Assessment(summary)
        .topics()
        .forEach(topic -> grades.put(topic.key(), grade.apply(topic).toString()));
    return grades;
  }

  private static Metric metric(String key) {
    return Metrics.byKey(key)
        .orElseThrow(() -> new IllegalArgumentException("no figure has the key '" + key + "'"));
  }
}
