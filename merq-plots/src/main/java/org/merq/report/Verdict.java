package org.merq.report;

import java.util.List;
import org.merq.summary.Grade;

/**
 * The answer to one question about the assemblies.
 *
 * @param section the id of the report's section with the details
 * @param grade that of the worst assembly
 */
record Verdict(String topic, String section, Grade grade, List<Score> scores, String explanation) {
  /** One assembly's figure. */
  record Score(String name, String value, Grade grade) {}
}
