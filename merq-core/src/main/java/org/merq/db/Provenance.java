package org.merq.db;

import java.nio.file.Path;
import java.util.List;
import org.merq.kmer.CountLimits;

/**
 * Where a database came from, and what it can vouch for. It holds nothing that differs between two
 * runs on the same input.
 *
 * @param operation what made it, such as {@code count}
 * @param inputs the names of the input files, without their folders
 * @param basis {@link MarkerBasis#NONE}, except for markers that merq made
 */
public record Provenance(
    String operation, List<String> inputs, Content content, CountLimits limits, MarkerBasis basis) {
  public Provenance {
    inputs = List.copyOf(inputs);
  }

  public static Provenance of(
      String operation, List<Path> inputs, Content content, CountLimits limits) {
    return new Provenance(operation, names(inputs), content, limits, MarkerBasis.NONE);
  }

  public static List<String> names(List<Path> files) {
    return files.stream().map(file -> String.valueOf(file.getFileName())).toList();
  }
}
