package org.merq.cli.stats;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.merq.contiguity.ContiguityOptions;
import org.merq.eval.RequestBuilder;
import picocli.CommandLine.Option;

/** The options on chromosomes that {@code merq stats} and {@code merq eval} share. */
public final class ContiguityFlags {
  @Option(
      names = "--chromosomes",
      paramLabel = "N",
      description = "The haploid number, for the share of an assembly that is in chromosomes.")
  private @Nullable Integer chromosomes;

  @Option(
      names = "--telomere",
      paramLabel = "MOTIF",
      description = "The telomeres' repeat, such as TTAGGG (default: discovered).")
  private @Nullable String telomere;

  public ContiguityOptions options(List<Path> busco, int assemblies) {
    return ContiguityOptions.of(chromosomes, telomere, busco, assemblies);
  }

  public void fill(RequestBuilder request) {
    request.chromosomes = chromosomes;
    request.telomere = telomere;
  }
}
