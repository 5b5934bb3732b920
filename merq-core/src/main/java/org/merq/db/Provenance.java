package org.merq.db;

import java.nio.file.Path;
import java.util.List;

/**
 * Where a database came from. It holds nothing that differs between two runs on the same input.
 *
 * @param operation what made it, such as {@code count}
 * @param inputs the names of the input files, without their folders
 * @param floor the counter dropped the k-mers with a lower count than this; 1 if it dropped none
 * @param cap the counter stopped counting here; 0 if it did not
 */
public record Provenance(String operation, List<String> inputs, long floor, long cap) {
  public Provenance {
    inputs = List.copyOf(inputs);
  }

  /** For exact and complete counts. */
  public static Provenance of(String operation, List<Path> inputs) {
    List<String> names = inputs.stream().map(file -> String.valueOf(file.getFileName())).toList();
    return new Provenance(operation, names, 1, 0);
  }

  public Provenance withLimits(long floor, long cap) {
    return new Provenance(operation, inputs, floor, cap);
  }
}
