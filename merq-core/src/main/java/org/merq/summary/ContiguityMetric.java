package org.merq.summary;

import java.util.function.Function;
import org.merq.contiguity.Contiguity;
import org.merq.eval.AssemblyResult;

/** The lengths of contigs and scaffolds. */
@SuppressWarnings("ImmutableEnumChecker") // A definition holds no state.
public enum ContiguityMetric implements Metric {
  CONTIG_N50(
      of(
              assembly -> Definition.orNaN(assembly.contigs().n50()),
              "Contigs this long or longer make up half of all contigs' length")
          .shown(
              Topic.COMPLETENESS,
              15,
              Unit.BASES,
              "Contig N50",
              "Contigs this long or longer make up half of all contigs' length."));

  private final Definition definition;

  ContiguityMetric(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  private static Definition of(Function<Contiguity, ?> value, String manual) {
    return Definition.of("contiguity", "contiguity.tsv", AssemblyResult::contiguity, value, manual);
  }
}
