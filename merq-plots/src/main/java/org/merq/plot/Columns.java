package org.merq.plot;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.merq.io.TsvReader;

/** Columns of numbers from a table. A missing value is NaN. */
public final class Columns {
  private final Map<String, double[]> columns = new HashMap<>();

  /** Reads the named columns of the wanted rows. */
  public Columns(Path table, Predicate<TsvReader> wanted, String... names) {
    Map<String, DoubleStream.Builder> cells =
        Maps.toMap(List.of(names), name -> DoubleStream.builder());
    try (TsvReader rows = TsvReader.open(table, names)) {
      while (rows.next()) {
        if (wanted.test(rows)) {
          cells.forEach((name, column) -> column.add(rows.number(name)));
        }
      }
    }
    cells.forEach((name, column) -> columns.put(name, column.build().toArray()));
  }

  public double[] get(String name) {
    return Objects.requireNonNull(columns.get(name));
  }
}
