package org.merq.summary;

import java.util.Set;

/** How one topic is graded. It must also hold for the folders of earlier releases. */
interface GradeRule {
  /** A metric that a summary lists exactly if the topic's analysis ran. */
  Metric basis();

  Grade grade(Summary summary, Row row);

  /** The codes of the warnings after which the grade is unknown. */
  default Set<String> doubts() {
    return Set.of();
  }
}
