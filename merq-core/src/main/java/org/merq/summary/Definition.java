package org.merq.summary;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.merq.eval.AssemblyResult;

/**
 * All that is known of a metric.
 *
 * @param group the object that holds it within an assembly's JSON; empty for the assembly's own
 * @param table the file in which it is a column; empty if it is in the JSON alone
 * @param manual its line in docs/columns.md
 * @param value absent if its family did not run; a number that is not finite does not exist
 * @param display absent if people are not shown it
 */
public record Definition(
    String group,
    String table,
    String manual,
    Function<AssemblyResult, Optional<?>> value,
    Optional<Display> display) {

  static <R> Definition of(
      String group,
      String table,
      Function<AssemblyResult, Optional<R>> family,
      Function<R, ?> value,
      String manual) {
    return new Definition(
        group, table, manual, result -> family.apply(result).map(value), Optional.empty());
  }

  Definition shown(Topic topic, int rank, Unit unit, String title, String meaning) {
    return new Definition(
        group, table, manual, value, Optional.of(new Display(topic, rank, unit, title, meaning)));
  }

  /** For a figure that may not exist although its family ran. */
  static Number orNaN(OptionalLong value) {
    return value.isPresent() ? (Number) value.getAsLong() : (Number) Double.NaN;
  }
}
