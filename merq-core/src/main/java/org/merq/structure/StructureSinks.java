package org.merq.structure;

import java.util.List;
import java.util.Optional;

/** Where the places go that an analysis of structure finds. */
public interface StructureSinks {
  StructureSinks NONE = (calls, junctions) -> {};

  /**
   * Takes all assemblies' places, each in its assembly's order.
   *
   * @param calls for each assembly, what long reads show; absent if none were placed
   */
  void write(List<Optional<StructureCalls>> calls, List<Iterable<Finding>> junctions);
}
