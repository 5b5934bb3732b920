package org.merq.api;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.merq.eval.EvalResult;
import org.merq.io.Json;
import org.merq.run.Warning;
import org.merq.summary.Assessment;
import org.merq.summary.Summary;

/** All that one evaluation found. */
public final class Evaluation {
  private final EvalResult result;
  private final Summary summary;

  Evaluation(EvalResult result) {
    this.result = result;
    this.summary = Summary.of(result);
  }

  /**
   * Returns a result for each assembly, and then one named {@code combined} if there are several.
   */
  public List<AssemblyQuality> assemblies() {
    return IntStream.range(0, result.rows().size())
        .mapToObj(
            row -> new AssemblyQuality(result.rows().get(row), summary, summary.rows().get(row)))
        .toList();
  }

  /** Returns what the reads say about the genome. */
  public GenomeEstimate genome() {
    return new GenomeEstimate(summary.profile());
  }

  /** Returns the worst assembly's grade for each topic that was evaluated, as in summary.json. */
  public Map<String, String> grades() {
    return AssemblyQuality.grades(summary, new Assessment(summary)::grade);
  }

  /** Returns the reasons to doubt this evaluation. */
  public List<Warning> warnings() {
    return result.warnings();
  }

  /**
   * Returns the text of summary.json, which also holds the figures of the reads and of the trio.
   */
  public String json() {
    return Json.text(summary.json());
  }
}
