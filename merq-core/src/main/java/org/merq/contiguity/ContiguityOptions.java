package org.merq.contiguity;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.merq.run.UsageException;

/**
 * What the user knows beyond the assemblies' letters.
 *
 * @param chromosomes the haploid number
 * @param telomere in place of the discovered motif
 * @param genes one for each assembly, or none
 */
public record ContiguityOptions(
    OptionalInt chromosomes, Optional<Motif> telomere, List<GeneContent> genes) {
  public static final ContiguityOptions NONE =
      new ContiguityOptions(OptionalInt.empty(), Optional.empty(), List.of());

  /**
   * Checks the options of the command line, each of which may be absent, and reads the summaries.
   */
  public static ContiguityOptions of(
      @Nullable Integer chromosomes, @Nullable String telomere, List<Path> busco, int assemblies) {
    if (chromosomes != null) {
      UsageException.requireRange("--chromosomes", chromosomes, 1, 100_000);
    }
    if (!busco.isEmpty() && busco.size() != assemblies) {
      throw new UsageException(
          "give --busco once for each assembly, in their order; found %s for %s"
              .formatted(busco.size(), assemblies));
    }

    return new ContiguityOptions(
        chromosomes == null ? OptionalInt.empty() : OptionalInt.of(chromosomes),
        Optional.ofNullable(telomere).map(Motif::parse),
        busco.stream().map(GeneContent::read).toList());
  }

  public AssemblyStats statsOf(int assembly, Contiguity measured, OptionalLong genomeSize) {
    return new AssemblyStats(
        measured, genomeSize, chromosomes, genes.stream().skip(assembly).findFirst());
  }
}
