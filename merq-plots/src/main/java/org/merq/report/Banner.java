package org.merq.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.merq.accuracy.kmers.Identity;
import org.merq.run.Warning;
import org.merq.summary.Assessment;
import org.merq.summary.Fact;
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
    String identity = identity(summary);
    return switch (new Assessment(summary).trust()) {
      case FULL ->
          new Banner(
              Grade.GOOD,
              "No reason to doubt these numbers"
                  + (summary.text(Fact.IDENTITY).equals(Identity.SAME_INDIVIDUAL.label())
                      ? ""
                      : ", if the reads are this individual's"),
              "The reads passed the checks of their depth, their accuracy and their match with what was assembled. "
                  + identity,
              problems);
      case WITH_CARE -> new Banner(Grade.FAIR, "Read these numbers with care", identity, problems);
      case NONE ->
          new Banner(
              Grade.POOR,
              "Do not use these numbers",
              "The inputs do not suit an evaluation, so nothing is graded.",
              problems);
    };
  }

  /** Empty if a warning says it. */
  static String identity(Summary summary) {
    String found = summary.text(Fact.IDENTITY);
    if (found.equals(Identity.SAME_INDIVIDUAL.label())) {
      return "The genotypes show that the reads are of the assembled individual.";
    }
    return found.equals(Identity.OTHER_INDIVIDUAL.label())
        ? ""
        : "Identity was not checked: it takes both haplotypes of a heterozygous diploid to show that the reads are of the assembled individual.";
  }
}
