package org.merq.output.genomescope;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
    List<String> lines = new ArrayList<>();
    double hint = options.coverageHint();
    long cap = options.maxMultiplicity();
    addIf(lines, !namePrefix.isEmpty(), "name prefix = " + namePrefix);
    addIf(lines, hint > 0, "initial kmercov estimate = " + RText.digits(hint, 7));
    addIf(lines, cap < Long.MAX_VALUE, "max_kmercov = " + cap);
    addIfSet(lines, Switch.VERBOSE);
    addIfSet(lines, Switch.NO_UNIQUE_SEQUENCE);
    addIf(lines, options.topology() != 0, "topology = " + options.topology());
    addIfSet(lines, Switch.TESTING);
    addIfSet(lines, Switch.TRACE_FLAG);
    return lines;
  }

  private void addIfSet(List<String> lines, Switch flag) {
    addIf(lines, has(flag), flag + " set to TRUE");
  }

  private static void addIf(List<String> lines, boolean wanted, String line) {
    if (wanted) {
      lines.add(line);
    }
  }
}
