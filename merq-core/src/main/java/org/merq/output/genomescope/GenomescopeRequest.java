package org.merq.output.genomescope;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.merq.profile.ProfileOptions;

/**
 * What a call of genomescope.R asks for beyond the fit.
 *
 * @param input as typed, for summary.txt to repeat; so is {@code output}
 * @param namePrefix empty if there is none
 */
public record GenomescopeRequest(
    String input, String output, String namePrefix, Set<Switch> switches) {
  /** The flags that take no value. */
  public enum Switch {
    FITTED_HIST,
    JSON_REPORT,
    VERBOSE,
    NO_UNIQUE_SEQUENCE,
    TESTING,
    TRACE_FLAG
  }

  public boolean has(Switch wanted) {
    return switches.contains(wanted);
  }

  public String prefixed(String name) {
    return namePrefix.isEmpty() ? name : namePrefix + "_" + name;
  }

  /** The lines in which summary.txt repeats the optional flags. */
  List<String> echo(ProfileOptions options) {

    double hint = options.coverageHint();
    long cap = options.maxMultiplicity();
    return Stream.of(
            namePrefix.isEmpty() ? "" : "name prefix = " + namePrefix,
            hint > 0 ? "initial kmercov estimate = " + RText.digits(hint, 7) : "",
            cap < Long.MAX_VALUE ? "max_kmercov = " + cap : "",
            echo(Switch.VERBOSE),
            echo(Switch.NO_UNIQUE_SEQUENCE),
            options.topology() != 0 ? "topology = " + options.topology() : "",
            echo(Switch.TESTING),
            echo(Switch.TRACE_FLAG))
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private String echo(Switch flag) {
    return has(flag) ? flag + " set to TRUE" : "";
  }
}
