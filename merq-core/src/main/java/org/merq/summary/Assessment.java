package org.merq.summary;

import com.google.common.collect.ImmutableSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.merq.run.Warning;

/** The grades of a summary. docs/results.md lists the thresholds. */
public record Assessment(Summary summary) {
  private static final ImmutableSet<String> FATAL =
      ImmutableSet.of("reads-as-assembly", "assembly-as-reads", "unrelated-reads", "k-too-small");

  public Trust trust() {
    if (FATAL.stream().anyMatch(summary::warns)) {
      return Trust.NONE;
    }
    return summary.warnings().isEmpty() ? Trust.FULL : Trust.WITH_CARE;
  }

  /** The graded topics whose analyses ran. */
  public List<Topic> topics() {
    return Stream.of(Topic.values())
        .filter(topic -> topic != Topic.CONTIGUITY)
        .filter(topic -> summary.assemblies().get(0).lists(rule(topic).basis()))
        .toList();
  }

  /** That of the worst assembly; unknown if that of any is. */
  public Grade grade(Topic topic) {
    return Collections.max(summary.assemblies().stream().map(row -> grade(topic, row)).toList());
  }

  public Grade grade(Topic topic, Row row) {
    return trust() == Trust.NONE || !doubts(topic).isEmpty()
        ? Grade.UNKNOWN
        : rule(topic).grade(summary, row);
  }

  /** The warnings that keep a topic from being graded. */
  public List<Warning> doubts(Topic topic) {
    Set<String> codes = rule(topic).doubts();
    return summary.warnings().stream()
        .filter(warning -> FATAL.contains(warning.code()) || codes.contains(warning.code()))
        .toList();
  }

  private static GradeRule rule(Topic topic) {
    return switch (topic) {
      case ACCURACY -> new AccuracyGrade();
      case COMPLETENESS -> new CompletenessGrade();
      case COPY_NUMBER -> new CopyGrade();
      case PHASING -> new PhasingGrade();
      case CONTIGUITY -> throw new IllegalArgumentException(topic + " has no grade");
      case STRUCTURE -> new StructureGrade();
    };
  }
}
