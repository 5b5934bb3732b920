package org.merq.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.merq.run.Warning;
import org.merq.summary.Assessment;
import org.merq.summary.Grade;
import org.merq.summary.Summary;

/**
 * Says how far the warnings let the numbers be trusted. The grade gives its colour.
 *
 * @param problems each warning's first sentence, once for each code
 */
record Banner(Grade grade, String headline, String explanation, List<Warning> problems) {
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.) (?=[A-Z])");

  static Banner of(Summary summary) {
    Map<String, Warning> byCode = new LinkedHashMap<>();
    for (Warning warning : summary.warnings()) {
      String first = SENTENCE_END.split(warning.message(), 2)[0];
      byCode.putIfAbsent(warning.code(), new Warning(warning.code(), first));
    }
    List<Warning> problems = List.copyOf(byCode.values());
    return switch (new Assessment(summary).trust()) {
      case FULL ->
          new Banner(
              Grade.GOOD,
              "No reason to doubt these numbers",
              "The reads passed the checks of their depth, their accuracy and their match with what was assembled.",
              problems);
      case WITH_CARE -> new Banner(Grade.FAIR, "Read these numbers with care", "", problems);
      case NONE ->
          new Banner(
              Grade.POOR,
              "Do not use these numbers",
              "The inputs do not suit an evaluation, so nothing is graded.",
              problems);
    };
  }
}
