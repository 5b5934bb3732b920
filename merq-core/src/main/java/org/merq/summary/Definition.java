package org.merq.summary;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.merq.eval.AssemblyResult;

/**
 * All that is known of a metric. Each has a unit, so each can be shown.
 *
 * @param group the object that holds it within an assembly's JSON; empty for the assembly's own
 * @param table the file in which it is a column; empty if it is in the JSON alone
 * @param manual its line in docs/columns.md
 * @param value absent if its family did not run; a number that is not finite does not exist
 * @param listing absent if the report's tables leave it out
 */
public record Definition(
    String group,
    String table,
    Unit unit,
    String manual,
    Function<AssemblyResult, Optional<?>> value,
    Optional<Listing> listing) {

  /** A metric's line in its topic's table, where the lowest rank comes first. */
  record Listing(Topic topic, int rank, String title, String meaning) {}

  static <R> Definition of(
      String group,
      String table,
      Unit unit,
      Function<AssemblyResult, Optional<R>> family,
      Function<R, ?> value,
      String manual) {
    return new Definition(
        group, table, unit, manual, result -> family.apply(result).map(value), Optional.empty());
  }

  Definition listed(Topic topic, int rank, String title, String meaning) {
    return new Definition(
        group, table, unit, manual, value, Optional.of(new Listing(topic, rank, title, meaning)));
  }

  /** For a figure that may not exist although its family ran. */
  static Number orNaN(OptionalLong value) {
    return value.isPresent() ? (Number) value.getAsLong() : (Number) Double.NaN;
  }
}
