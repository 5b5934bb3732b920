package org.merq.evidence;

import java.util.List;
import java.util.Optional;

/** A result for each assembly and, where it has a meaning, one for all of them together. */
public record PerAssembly<R>(List<R> each, Optional<R> combined) {
  /** The result of an analysis that did not run. */
  public static <R> PerAssembly<R> none() {
    return separate(List.of());
  }

  public static <R> PerAssembly<R> separate(List<R> each) {
    return new PerAssembly<>(each, Optional.empty());
  }

  /** From a result for each of {@link KmerTotals#rows}. */
  public static <R> PerAssembly<R> ofRows(List<R> rows) {
    int last = rows.size() - 1;
    return last == 0
        ? separate(rows)
        : new PerAssembly<>(rows.subList(0, last), Optional.of(rows.get(last)));
  }

  /** By an assembly's index; the index after the last stands for all together. */
  public Optional<R> row(int row) {
    return row < each.size() ? Optional.of(each.get(row)) : combined;
  }
}
