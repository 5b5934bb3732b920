package org.merq.evidence;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.merq.kmer.Histogram;
import org.merq.kmer.KmerSpec;

/**
 * The totals of an evaluation.
 *
 * @param combined all assemblies as one
 * @param sharing the reads' k-mers by which assemblies hold them: none, each assembly alone, then
 *     two, three and so on
 */
public record KmerTotals(
    KmerSpec spec,
    Histogram reads,
    List<AssemblyKmers> assemblies,
    AssemblyKmers combined,
    Map<String, Histogram> sharing) {

  /** The assemblies, and then the combined result if there are several. */
  public List<AssemblyKmers> rows() {
    return assemblies.size() == 1
        ? assemblies
        : Stream.concat(assemblies.stream(), Stream.of(combined)).toList();
  }
}
