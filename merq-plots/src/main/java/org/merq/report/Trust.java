package org.merq.report;

import java.util.List;
import java.util.Set;
import org.merq.run.Warning;

/** How far the warnings let the numbers be trusted. */
record Trust(Grade grade, String headline, String explanation) {
  /** After these, the numbers do not measure an assembly's quality at all. */
  private static final Set<String> FATAL =
      Set.of("reads-as-assembly", "assembly-as-reads", "unrelated-reads", "k-too-small");

  static Trust of(Results results) {
    List<Warning> warnings = results.warnings();
    if (warnings.isEmpty()) {
      return new Trust(
          Grade.GOOD,
          "No reason to doubt these numbers",
          "The reads passed the checks of their depth, their accuracy and their match with what was assembled.");
    }
    if (warnings.stream().anyMatch(warning -> FATAL.contains(warning.code()))) {
      return new Trust(
          Grade.POOR,
          "Do not use these numbers",
          "The inputs do not suit an evaluation, so nothing is graded. The warnings say what to change.");
    }
    return new Trust(
        Grade.FAIR,
        "Read these numbers with care",
        warnings.size() == 1
            ? "One warning says why, and what to do about it."
            : warnings.size() + " warnings say why, and what to do about it.");
  }

  boolean allowsGrades() {
    return grade != Grade.POOR;
  }
}
