package org.merq.report;

import java.util.List;
import org.merq.summary.Grade;

/**
 * A card: the answer to one question about the assemblies.
 *
 * @param section the id of the report's section with the details
 * @param grade that of the worst assembly
 * @param nextStep empty if none is called for
 * @param doubts the codes of the warnings that put it in doubt
 */
record Verdict(
    String topic,
    String section,
    Grade grade,
    String badge,
    List<Score> scores,
    String explanation,
    String nextStep,
    List<String> doubts) {

  /** One assembly's figure. */
  record Score(String name, String value, Grade grade) {
    boolean isWanting() {
      return grade == Grade.FAIR || grade == Grade.POOR;
    }
  }
}
