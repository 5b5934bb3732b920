package org.merq.report;

import org.merq.summary.Assessment;
import org.merq.summary.Grade;
import org.merq.summary.Summary;

/** Says how far the warnings let the numbers be trusted. The grade gives its colour. */
record Banner(Grade grade, String headline, String explanation) {
  static Banner of(Summary summary) {
    int warnings = summary.warnings().size();
    return switch (new Assessment(summary).trust()) {
      case FULL ->
          new Banner(
              Grade.GOOD,
              "No reason to doubt these numbers",
              "The reads passed the checks of their depth, their accuracy and their match with what was assembled.");
      case WITH_CARE ->
          new Banner(
              Grade.FAIR,
              "Read these numbers with care",
              (warnings == 1 ? "One warning says" : warnings + " warnings say")
                  + " why, and what to do about it.");
      case NONE ->
          new Banner(
              Grade.POOR,
              "Do not use these numbers",
              "The inputs do not suit an evaluation, so nothing is graded. The warnings say what to change.");
    };
  }
}
